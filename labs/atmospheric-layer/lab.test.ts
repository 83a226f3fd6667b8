import { expect, test } from 'vitest';
import { integral, interpolate } from '../../src/numerics/calculus';
import { defaultRun, run } from '../../test/labs';
import { isSweep } from '../../test/sweep';

const solve = (params) => run('atmospheric-layer', { params });
const error = (value, exact) => Math.abs(value / exact - 1);
const gabls = await defaultRun('atmospheric-layer');

test.each([
  [1.39e-4, 5],
  [-5e-5, 0.1],
])('with f = %f and K = %f the steady layer is Ekman’s', async (coriolis, viscosity) => {
  const { values, tables } = await solve({ layer: 'ekman', coriolis, viscosity });
  const { z, U, V } = tables.profile;
  const [side, scale] = [Math.sign(coriolis), Math.sqrt((2 * viscosity) / Math.abs(coriolis))];
  const misses = z.map((height, i) => {
    const s = height / scale;
    return Math.hypot(
      U[i] - 8 + 8 * Math.exp(-s) * Math.cos(s),
      V[i] - side * 8 * Math.exp(-s) * Math.sin(s),
    );
  });
  expect(Math.max(...misses)).toBeLessThan(1e-3);
  expect(values.turningAngle).toBeCloseTo(45 * side, 2);
  expect(error(values.frictionVelocity ** 2, 8 * Math.sqrt(viscosity * Math.abs(coriolis)))).toBeLessThan(
    1e-4,
  );
});

test('GABLS1 agrees with a separate solution of the same equations', () => {
  const separate = {
    frictionVelocity: 0.27412,
    surfaceHeatFlux: -0.0106,
    turningAngle: 35.77,
    depth: 180.6,
    jetSpeed: 9.815,
  };
  for (const [name, value] of Object.entries(separate))
    expect(error(gabls.values[name], value), name).toBeLessThan(1e-3);
});

test('the night’s column loses just the heat that goes into the ground', () => {
  const { profile, history } = gabls.tables;
  const change = profile.theta.map((theta, i) => theta - 265 - 0.01 * Math.max(profile.z[i] - 100, 0));
  const flux = 3600 * integral([0, ...history.time], [0, ...history.surfaceHeatFlux]);
  expect(error(integral(profile.z, change), flux)).toBeLessThan(2e-3);
});

test('the wind alone gives the stress, since the column keeps its momentum', () => {
  const [x, y, fromWindX, fromWindY] = gabls.figures.find(({ id }) => id === 'stress').series;
  for (const [own, inferred] of [
    [x, fromWindX],
    [y, fromWindY],
  ])
    for (const z of [0, 60, 160])
      expect(interpolate(inferred.y, inferred.x, z)).toBeCloseTo(interpolate(own.y, own.x, z), 3);
});

test('the southern night is the mirror image of the northern', async () => {
  const { U, V } = (await solve({ coriolis: -1.39e-4 })).tables.profile;
  const north = gabls.tables.profile;
  expect(Math.max(...U.map((u, i) => Math.hypot(u - north.U[i], V[i] + north.V[i])))).toBeLessThan(1e-4);
});

test('the night converges at the second order, as cells and steps shrink together', async () => {
  // In eight hours a whole number of each mesh's longest steps fits between two kept moments.
  const frictions = [];
  for (const cells of [60, 120, 240])
    frictions.push(
      (await solve({ cells, hours: 8, stabilityFunction: 'long-tail' })).values.frictionVelocity,
    );
  expect(Math.log2((frictions[0] - frictions[1]) / (frictions[1] - frictions[2]))).toBeCloseTo(2, 0);
});

test.each([0, 0.2, 1])(
  'with A = %f the slab follows its law, and holds the heat that it was given',
  async (entrainment) => {
    const { depth, warming } = (await solve({ layer: 'day', entrainment, hours: 6 })).values;
    const heat = 0.1 * 6 * 3600;
    expect(error(depth ** 2, 100 ** 2 + (2 * (1 + 2 * entrainment) * heat) / 0.005)).toBeLessThan(1e-7);
    const firstJump = (entrainment * 0.5) / (1 + 2 * entrainment);
    const gained = warming * depth - firstJump * (depth - 100) - (0.005 * (depth - 100) ** 2) / 2;
    expect(error(gained, heat)).toBeLessThan(1e-7);
  },
);

test('a layer that cannot exist is refused, and one that dies says so', async () => {
  await expect(solve({ layer: 'ekman', coriolis: 0 })).rejects.toThrow('no steady state');
  const { values, warnings } = await solve({
    coriolis: 0,
    cooling: 3,
    geostrophicWind: 4,
    hours: 72,
    cells: 60,
  });
  expect(values).toMatchObject({ depth: 0, turningAngle: null });
  expect(warnings.join()).toContain('has died');
});

test.skipIf(!isSweep).each(['sharp', 'long-tail'])(
  'the %s night runs to its end at the edges of every range',
  async (stabilityFunction) => {
    for (const geostrophicWind of [0.5, 40])
      for (const cooling of [0, 3])
        for (const coriolis of [-1e-3, 0, 1e-4]) {
          const params = { stabilityFunction, geostrophicWind, cooling, coriolis, hours: 24 };
          expect((await solve(params)).tables.history.time.at(-1), JSON.stringify(params)).toBe(24);
        }
  },
  120_000,
);
