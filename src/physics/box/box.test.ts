import { expect, test } from 'vitest';
import { tabulate } from '../../numerics/arrays';
import { dot } from '../../numerics/dot';
import { seededRandom } from '../../numerics/random';
import { mean, sum } from '../../numerics/statistics';
import { PeriodicBox } from './box';

const arrays = ({ re, im }) => [...re, ...im];
const product = (a, b) => sum(arrays(a).map((values, i) => dot(values, arrays(b)[i])));
const gap = (a, b) =>
  Math.max(
    ...arrays(a).flatMap((values, i) => [...values.map((value, m) => Math.abs(value - arrays(b)[i][m]))]),
  );

/** Each coefficient less its part along k. */
function solenoidal({ modes: { k }, kSquared }, field) {
  const across = (vector) =>
    vector.map((values, c) =>
      values.map(
        (value, m) => value - (k[c][m] * sum(k.map((part, j) => part[m] * vector[j][m]))) / kSquared[m],
      ),
    );
  return { re: across(field.re), im: across(field.im) };
}

function randomFlow(box) {
  const random = seededRandom(box.cells);
  const draw = () => box.modes.k.map((k) => k.map(() => random.normal(0, 0.05)));
  return solenoidal(box, { re: draw(), im: draw() });
}

test.each([
  [8, 2],
  [9, 4],
  [10, 3],
  [11, 3],
  [16, 5],
  [89, 2],
])('on %d cells with %d shells, the values are the sum of the modes, and give them back', (n, shells) => {
  const box = new PeriodicBox(n, 3, shells);
  const { k } = box.modes;
  const flow = randomFlow(box);
  const grid = [0, 1, 2].map((c) => box.toGrid(flow, c));
  const slope = box.toGrid(flow, 0, 2);
  for (let at = 0; at < n ** 3; at += Math.ceil(n ** 3 / 200)) {
    const phase = k[0].map((_, m) =>
      sum(k.map((part, axis) => (part[m] * 3 * (Math.floor(at / n ** axis) % n)) / n)),
    );
    const wave = (shift) =>
      phase.map(
        (angle, m) => 2 * (flow.re[0][m] * Math.cos(angle + shift) - flow.im[0][m] * Math.sin(angle + shift)),
      );
    expect(grid[0][at]).toBeCloseTo(sum(wave(0)), 12);
    expect(slope[at]).toBeCloseTo(dot(k[2], wave(Math.PI / 2)), 11);
  }
  expect(gap(box.fromGrid(grid), flow)).toBeLessThan(1e-15);
});

test.each([12, 13, 18])(
  'on %d cells the advection is −u·∇u on a far finer grid, so it has no aliasing and does no work',
  (n) => {
    const box = new PeriodicBox(n);
    const fine = new PeriodicBox(32, box.side, box.modes.shells);
    const flow = randomFlow(box);
    const u = [0, 1, 2].map((c) => fine.toGrid(flow, c));
    const slow = [0, 1, 2].map((c) => {
      const [x, y, z] = [0, 1, 2].map((axis) => fine.toGrid(flow, c, axis));
      return x.map((_, at) => -(u[0][at] * x[at] + u[1][at] * y[at] + u[2][at] * z[at]));
    });
    expect(gap(solenoidal(box, box.advection(flow)), solenoidal(box, fine.fromGrid(slow)))).toBeLessThan(
      1e-14,
    );
    expect(Math.abs(product(flow, box.advection(flow)))).toBeLessThan(1e-14);
  },
);

test('Smagorinsky’s model takes ℓ² ⟨|S|³⟩', () => {
  const box = new PeriodicBox(16);
  const flow = randomFlow(box);
  const gradient = [0, 1, 2].map((c) => [0, 1, 2].map((axis) => box.toGrid(flow, c, axis)));
  const squared = tabulate(16 ** 3, (at) =>
    sum(gradient.flatMap((row, i) => row.map((part, j) => (part[at] + gradient[j][i][at]) ** 2 / 2))),
  );
  expect(-2 * product(flow, box.advection(flow, 0.1))).toBeCloseTo(
    0.01 * mean(squared.map((value) => value ** 1.5)),
    11,
  );
});

test('a step is of fourth order, and its viscous decay is exact', () => {
  const box = new PeriodicBox(12);
  const start = randomFlow(box);
  const after = (steps, rate = (now) => solenoidal(box, box.advection(now))) =>
    Array.from({ length: steps }).reduce((flow) => box.step(flow, 0.4 / steps, 0.1, rate), start);
  expect(Math.log2(gap(after(8), after(16)) / gap(after(16), after(32)))).toBeCloseTo(4, 0.7);
  const scaled = (factor) => ({
    re: start.re.map((v) => v.map((x, m) => x * factor(m))),
    im: start.im.map((v) => v.map((x, m) => x * factor(m))),
  });
  expect(
    gap(
      after(1, () => scaled(() => 0)),
      scaled((m) => Math.exp(-0.04 * box.kSquared[m])),
    ),
  ).toBeLessThan(1e-16);
});

test('a field keeps its modes in a larger box, and a box that cannot hold its shells is refused', () => {
  const [small, large] = [new PeriodicBox(12), new PeriodicBox(24)];
  const flow = randomFlow(small);
  expect(large.toGrid(large.fromBox(small, flow), 1)[2]).toBeCloseTo(small.toGrid(flow, 1)[1], 13);
  expect(() => new PeriodicBox(12, 1, 6)).toThrow('cannot hold 6 shells');
});
