import { expect, test } from 'vitest';
import { dot } from '../../numerics/dot';
import { toAfidOutput } from './afid-output';
import { ChannelFlow } from './flow';
import { atCentres, gridOfBox } from './grid';
import { averageMoments } from './moments';
import { wallStatistics } from './profiles';
import { formulasOf, laminar, snapshotFrom } from './starts';

const still = () => 0;
const PARABOLA = { u: (_, y) => laminar(y), v: still, w: still, temperature: (_, y) => (1 - y) / 2 };
const box = (cells, length = 2 * Math.PI) => gridOfBox({ cells, length, width: Math.PI, stretch: 1.5 });

/** A smooth flow with all three components, which vanish at the walls. */
const SWIRL = {
  u: (x, y, z) => laminar(y) * (1 + 0.3 * Math.cos(x + 2 * z + y) + 0.2 * Math.sin(2 * x + y)),
  v: (x, y, z) => 0.1 * laminar(y) ** 2 * (Math.cos(x + 2 * z) + Math.sin(x - 2 * z)),
  w: (x, y, z) => 0.2 * laminar(y) * Math.sin(x - 2 * z + 2 * y),
};

test('the parabola has Re_τ = √(3 Re_b), a straight viscous stress and no turbulence', () => {
  const flow = new ChannelFlow(snapshotFrom(box([2, 128, 2]), PARABOLA), { reynolds: 12 });
  for (let n = 0; n < 100; n++) flow.step(0.01);
  const { reTau, columns } = wallStatistics(flow.moments(), flow.grid, 12);
  expect(reTau).toBeCloseTo(6, 2);
  columns.dUdy.forEach((stress, j) => expect(stress).toBeCloseTo(1 - columns.y[j], 2));
  for (const name of ['uu', 'uv', 'production', 'dissipation', 'viscousTransport']) {
    for (const value of columns[name]) expect(value, name).toBeCloseTo(0, 10);
  }
});

test('the terms of the budget add up to ∂k/∂t at every height, to second order', () => {
  const [reynolds, dt] = [200, 1e-4];
  const [coarse, fine] = [48, 96].map((ny) => {
    const flow = new ChannelFlow(snapshotFrom(box([16, ny, 16]), SWIRL), { reynolds });
    flow.advance(1);
    const samples = [0, 1, 2].map(() => (flow.step(dt), flow.moments()));
    const [before, , after] = samples.map(({ U, UU, VV, WW }) =>
      atCentres(VV).map((vv, j) => (UU[j] - U[j] ** 2 + vv + WW[j]) / 2),
    );
    const { reTau, columns: c } = wallStatistics(averageMoments(samples), flow.grid, reynolds);
    const rate = reTau ** 4 / reynolds ** 3;
    const errors = c.y.map((_, j) => {
      const tendency = (after[j] - before[j] + after[ny - 1 - j] - before[ny - 1 - j]) / (4 * dt * rate);
      const transport = c.turbulentTransport[j] + c.pressureTransport[j] + c.viscousTransport[j];
      return Math.abs(c.production[j] - c.dissipation[j] + transport - tendency);
    });
    return Math.max(...errors) / Math.max(...c.pressureTransport.map(Math.abs));
  });
  expect(fine).toBeLessThan(0.02);
  expect(coarse / fine).toBeGreaterThan(3);
});

test.each([0, 0.3])('in AFiD’s units, a laminar run at Ri = %d keeps its known numbers', (richardson) => {
  const numbers = { reynolds: 100, richardson, prandtl: 2 };
  const flow = new ChannelFlow(snapshotFrom(box([2, 128, 4]), PARABOLA), numbers);
  const { settings, xc, means } = toAfidOutput({
    label: '',
    grid: flow.grid,
    numbers,
    interval: 3,
    samples: [flow.moments()],
  });
  const heights = flow.grid.dy.map((dy) => dy / 2);
  const bulk = dot(means.vzbar[0], heights);
  const reynolds = Math.sqrt(settings.RAYT / settings.PRAT);

  expect(xc.at(-1)).toBeCloseTo(1, 14);
  expect(bulk * reynolds).toBeCloseTo(200, 9);
  expect(settings.active_T / bulk ** 2).toBeCloseTo(richardson, 12);
  // In 3 h/U_b the bulk moves one and a half heights.
  expect(settings.TOUT * bulk).toBeCloseTo(1.5, 12);
  // Conduction has a Nusselt number of 1, and a parabola dissipates 12 ν U_b²/H².
  expect(dot(means.chiT[0], heights) * reynolds * settings.PRAT).toBeCloseTo(1, 10);
  expect((dot(means.epsilon[0], heights) * reynolds) / bulk ** 2).toBeCloseTo(12, 1);
});

test('a field laid over a box twice as long repeats itself', () => {
  const small = snapshotFrom(box([8, 6, 4]), SWIRL);
  const large = snapshotFrom(box([16, 6, 4], 4 * Math.PI), formulasOf(small));
  for (const name of ['u', 'v', 'w']) {
    large[name].forEach((value, at) =>
      expect(value).toBeCloseTo(small[name][8 * Math.floor(at / 16) + (at % 8)], 12),
    );
  }
});
