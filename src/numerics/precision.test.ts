import { expect, test } from 'vitest';
import { tabulate } from './arrays';
import { roundToBits } from './precision';
import { seededRandom } from './random';

test.each([4, 10, 20])(
  'rounding to %i bits errs by at most half of the last, and clears the rest',
  (bits) => {
    const random = seededRandom(bits);
    const values = tabulate(500, () => Math.fround(random.normal() * 10 ** random.integer(-8, 8)));
    const rounded = roundToBits(values, bits);
    expect(rounded.every((value, i) => Math.abs(value / values[i] - 1) <= 2 ** -(bits + 1))).toBe(true);
    expect(new Uint32Array(rounded.buffer).every((word) => word % 2 ** (23 - bits) === 0)).toBe(true);
  },
);

test('what is not a finite number stays so', () => {
  expect([...roundToBits([NaN, -Infinity, 0], 5)]).toEqual([NaN, -Infinity, 0]);
});
