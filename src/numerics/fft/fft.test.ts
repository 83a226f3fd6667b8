import { expect, test } from 'vitest';
import { tabulate } from '../arrays';
import { seededRandom } from '../random';
import { Workspace } from '../workspace';
import { fft, inverseFft, inverseRealFft, realFft } from './fft';
import { fastFftLength } from './lengths';
import { PlaneFft } from './plane';

const random = seededRandom(1);
const noise = (n) => tabulate(n, () => random.normal());
const LENGTHS = [...tabulate(130, (i) => i + 1), 343, 625, 1001, 2 * 439, 4001, 4096, 7200];

function directSum(re, im) {
  const n = re.length;
  const [cos, sin] = [Math.cos, Math.sin].map((f) => tabulate(n, (k) => f((-2 * Math.PI * k) / n)));
  const result = { re: new Float64Array(n), im: new Float64Array(n) };
  for (let k = 0; k < n; k++) {
    for (let j = 0, turn = 0; j < n; j++, turn = (turn + k) % n) {
      result.re[k] += re[j] * cos[turn] - im[j] * sin[turn];
      result.im[k] += re[j] * sin[turn] + im[j] * cos[turn];
    }
  }
  return result;
}

const worst = (found, expected) => found.reduce((most, x, i) => Math.max(most, Math.abs(x - expected[i])), 0);

test('the complex transform equals the direct sum at every length, and its inverse undoes it', () => {
  for (const n of LENGTHS) {
    const [re, im] = [noise(n), noise(n)];
    const [found, expected] = [fft(re, im), directSum(re, im)];
    expect((worst(found.re, expected.re) + worst(found.im, expected.im)) / Math.sqrt(n), `${n}`).toBeLessThan(
      1e-13,
    );
    const back = inverseFft(found.re, found.im);
    expect(worst(back.re, re) + worst(back.im, im), `${n}`).toBeLessThan(1e-13);
  }
});

test('the real transform is half of the complex one, and its inverse undoes it', () => {
  for (const n of [...LENGTHS, 17999, 36000, 2 * 4001]) {
    const values = noise(n);
    const [found, whole] = [realFft(values), fft(values)];
    expect(found.re).toHaveLength(Math.floor(n / 2) + 1);
    expect((worst(found.re, whole.re) + worst(found.im, whole.im)) / Math.sqrt(n), `${n}`).toBeLessThan(
      1e-13,
    );
    const back = inverseRealFft(found.re, found.im, n);
    expect(back).toHaveLength(n);
    expect(worst(back, values), `${n}`).toBeLessThan(1e-13);
  }
});

test('a transform of NaN leaves no trace in the next', () => {
  for (const n of [6, 15, 77, 101, 202]) {
    const values = noise(n);
    const before = realFft(values);
    const spoilt = realFft(values.map(() => NaN));
    inverseRealFft(spoilt.re, spoilt.im, n);
    expect(realFft(values)).toEqual(before);
  }
});

test('results stay right when the kept plans are dropped', () => {
  for (const n of [2 ** 20, 12, 2 ** 20]) expect(fft(new Float64Array(n).fill(1)).re[0]).toBe(n);
});

test('lengths that do not fit are refused', () => {
  expect(() => fft([])).toThrow('at least one');
  expect(() => realFft([])).toThrow('at least one');
  expect(() => fft([1, 2], [1])).toThrow('got 2 and 1');
  expect(() => inverseRealFft([1, 2], [0, 0], 8)).toThrow('needs 5');
});

test('a fast length is the next even one made of 2, 3 and 5', () => {
  expect([0, 2, 7, 13, 8001, 35997].map(fastFftLength)).toEqual([2, 2, 8, 16, 8100, 36000]);
});

test.each([
  [1, 1],
  [1, 6],
  [6, 1],
  [2, 2],
  [3, 5],
  [8, 4],
  [12, 10],
  [29, 26],
  [89, 3],
  [5, 97],
])('a plane of %i × %i equals the direct sum, keeps its mean square, and comes back', (nx, nz) => {
  const space = new Workspace();
  const plane = new PlaneFft(space, nx, nz);
  const values = noise(nx * nz);
  const [field, back] = [space.copyOf(values), space.allocate(nx * nz)];
  const [re, im] = [space.allocate(plane.modes), space.allocate(plane.modes)];
  plane.forward(field.address, re.address, im.address);

  let power = 0;
  plane.weights.forEach((weight, mode) => {
    if (weight === 0) return;
    const angle = (at) =>
      -2 *
      Math.PI *
      ((plane.wavesX[mode] * (at % nx)) / nx + (plane.wavesZ[mode] * Math.floor(at / nx)) / nz);
    const direct = (f) => values.reduce((total, value, at) => total + value * f(angle(at)), 0);
    expect(Math.hypot(re.values[mode] - direct(Math.cos), im.values[mode] - direct(Math.sin))).toBeLessThan(
      1e-11,
    );
    power += (weight * (re.values[mode] ** 2 + im.values[mode] ** 2)) / (nx * nz);
  });
  expect(power).toBeCloseTo(
    values.reduce((total, value) => total + value ** 2, 0),
    9,
  );

  plane.inverse(re.address, im.address, back.address);
  expect(worst(back.values, values)).toBeLessThan(1e-13);
});
