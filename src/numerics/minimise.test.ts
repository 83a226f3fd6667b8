import { expect, test } from 'vitest';
import { minimise } from './minimise';

test('x ln x is least at 1/e', () => {
  expect(minimise((x) => x * Math.log(x), 0.01, 5)).toBeCloseTo(1 / Math.E, 7);
});

test('the deepest of several valleys is found', () => {
  expect(minimise((x) => Math.cos(x) + 0.01 * (x - 3 * Math.PI) ** 2, 0, 30)).toBeCloseTo(3 * Math.PI, 6);
});

test('a slope ends at its lower limit', () => {
  expect(minimise((x) => -x, 2, 3)).toBeCloseTo(3, 9);
});
