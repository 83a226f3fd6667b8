import { expect, test } from 'vitest';
import { linspace, tabulate } from '../numerics/arrays';
import { seededRandom } from '../numerics/random';
import { parseFigures } from '../runtime/run/result';
import { isosurface, MAX_TRIANGLES } from './isosurface';

function field(x, y, z, f) {
  const [nx, ny] = [x.length, y.length];
  return tabulate(nx * ny * z.length, (p) =>
    f(x[p % nx], y[Math.floor(p / nx) % ny], z[Math.floor(p / nx / ny)]),
  );
}

/** A sphere of radius 0.8 about (0.03, 0.01, −0.02), on a grid that is stretched in y and differs along each axis. */
function sphere(cells, more = () => ({})) {
  const [x, z] = [linspace(-1, 1, cells + 1), linspace(-1, 1, 1.5 * cells + 1)];
  const y = linspace(-1, 1, 1.25 * cells + 1).map((s) => Math.tanh(s) / Math.tanh(1));
  const values = field(x, y, z, (a, b, c) => -Math.hypot(a - 0.03, b - 0.01, c + 0.02));
  return isosurface({ name: 'r', x, y, z, values, level: -0.8, ...more(x, y, z) });
}

/** The area, and the enclosed volume by the divergence theorem, which is positive if the triangles face outwards. */
function measure({ x, y, z, triangles }) {
  let [area, volume] = [0, 0];
  for (let t = 0; t < triangles.length; t += 3) {
    const [a, b, c] = [0, 1, 2].map((n) => [x, y, z].map((along) => along[triangles[t + n]]));
    const [u, v] = [b, c].map((corner) => corner.map((at, i) => at - a[i]));
    const normal = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
    area += Math.hypot(...normal) / 2;
    volume += (normal[0] * a[0] + normal[1] * a[1] + normal[2] * a[2]) / 6;
  }
  return { area, volume };
}

/** The edges that are not crossed as often in one direction as in the other. A closed surface has none. */
function openEdges({ triangles }) {
  const balance = new Map();
  triangles.forEach((from, n) => {
    const to = triangles[n % 3 === 2 ? n - 2 : n + 1];
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    balance.set(key, (balance.get(key) ?? 0) + Math.sign(to - from));
  });
  return [...balance].filter(([, count]) => count !== 0);
}

test('a sphere has the area 4πr² and the volume 4πr³/3, to second order in the spacing', () => {
  const [coarse, fine] = [16, 32].map((cells) => {
    const { area, volume } = measure(sphere(cells));
    return [area / (4 * Math.PI * 0.8 ** 2) - 1, volume / ((4 / 3) * Math.PI * 0.8 ** 3) - 1];
  });
  for (const i of [0, 1]) {
    expect(Math.abs(fine[i])).toBeLessThan(0.004);
    expect(Math.log2(coarse[i] / fine[i])).toBeCloseTo(2, 0.6);
  }
});

test('a sphere’s triangles share their vertices, with Euler’s V − E + F = 2', () => {
  const { x, triangles } = sphere(16);
  expect(x.length - triangles.length / 2 + triangles.length / 3).toBe(2);
});

test('the surface of noise, which meets every case of a cube, is closed', () => {
  const random = seededRandom(1);
  const x = linspace(-1, 1, 20);
  const values = field(x, x, x, (...at) => (at.some((s) => Math.abs(s) === 1) ? -1 : random.normal()));
  const surface = isosurface({ name: 'noise', x, y: x, z: x, values, level: 0 });
  expect(surface.triangles.length).toBeGreaterThan(50_000);
  expect(openEdges(surface)).toEqual([]);
});

test('a linear colour is exact at the vertices, and the slice is the middle plane', () => {
  const linear = (a, b, c) => a + 2 * b + 3 * c;
  const { x, y, z, colouring, slice } = sphere(8, (...grid) => ({
    colour: { name: 'c', values: field(...grid, linear) },
  }));
  colouring.values.forEach((value, v) => expect(value).toBeCloseTo(linear(x[v], y[v], z[v]), 12));
  expect(slice.at).toBe(0);
  expect(slice.map.z[0][8]).toBeCloseTo(-Math.hypot(0.97, 1.01, 0.02), 12);
});

test('a surface that is too large is coarsened, and keeps its box', () => {
  const x = linspace(0, 1, 48);
  const random = seededRandom(2);
  const surface = isosurface({
    name: 'noise',
    x,
    y: x,
    z: x,
    values: field(x, x, x, () => random.normal()),
    level: 0,
  });
  expect(surface).toMatchObject({ stride: 2, box: { x: [0, 1], y: [0, 1], z: [0, 1] } });
  expect(surface.triangles.length / 3).toBeLessThan(MAX_TRIANGLES);
});

const CUBE = { name: 'f', x: [0, 1], y: [0, 1], z: [0, 1], values: [1, 0, 0, 0, 0, 0, 0, 0], level: 0.5 };

test('a cell with a missing corner is left out, and so is a level that the field never reaches', () => {
  expect(isosurface(CUBE).triangles).toHaveLength(3);
  expect(isosurface({ ...CUBE, values: [1, 0, 0, 0, 0, 0, 0, NaN] }).triangles).toHaveLength(0);
  expect(isosurface({ ...CUBE, level: 2 }).triangles).toHaveLength(0);
});

test.each([
  [{ y: [1, 0] }, 'coordinates in y'],
  [{ z: undefined }, 'coordinates in z'],
  [{ values: [1, 2] }, '2 × 2 × 2 = 8 numbers in values'],
  [{ colour: { name: 'c', values: [1] } }, 'in colour.values'],
  [{ level: NaN }, 'a number as its level'],
])('isosurface refuses %j', (change, message) => {
  expect(() => isosurface({ ...CUBE, ...change })).toThrow(message);
});

const axis = { label: '' };
const parse = (change, ofFigure = {}) =>
  parseFigures([
    {
      id: '',
      title: '',
      description: '',
      x: axis,
      y: axis,
      z: axis,
      series: [{ ...isosurface(CUBE), ...change }],
      ...ofFigure,
    },
  ]);

test('a result keeps all of a surface', () => {
  expect(parse({})[0].series[0]).toMatchObject({ triangles: Float64Array.of(0, 1, 2), slice: { at: 1 } });
});

test.each([
  ['an index past the end', { triangles: [0, 1, 3] }, {}, 'indices of vertices'],
  ['a negative index', { triangles: [0, 1, -1] }, {}, 'indices of vertices'],
  ['a fraction as an index', { triangles: [0, 1, 1.5] }, {}, 'indices of vertices'],
  ['half a triangle', { triangles: [0, 1] }, {}, 'indices of vertices'],
  [
    'too many triangles',
    { triangles: new Float64Array(3 * MAX_TRIANGLES + 3) },
    {},
    'at most 250,000 triangles',
  ],
  ['a vertex that is nowhere', { z: [0, 0, NaN] }, {}, 'finite'],
  ['too few colours', { colouring: { name: '', values: [1] } }, {}, 'differ in length'],
  ['no z axis', {}, { z: undefined }, 'needs a z axis'],
  ['a logarithmic axis', {}, { y: { label: '', scale: 'log' } }, 'linear axes'],
  ['a curve in the box', {}, { series: [{ name: '', x: [0], y: [0] }] }, 'only surfaces'],
])('a result with %s is refused', (_, change, ofFigure, message) => {
  expect(() => parse(change, ofFigure)).toThrow(message);
});
