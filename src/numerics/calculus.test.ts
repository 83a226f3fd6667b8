import { expect, test } from 'vitest';
import { linspace } from './arrays';
import { cumulativeIntegral, derivative, integral, interpolate } from './calculus';

const uneven = (count) => linspace(0, 1, count).map((s) => s + s * s);

test('the derivative of a parabola is exact, at the ends too', () => {
  const x = uneven(7);
  const slopes = derivative(
    x,
    x.map((at) => 3 * at * at - at),
  );
  slopes.forEach((slope, i) => expect(slope).toBeCloseTo(6 * x[i] - 1, 12));
});

test('two points give the slope of their line', () => {
  expect([...derivative([1, 3], [2, 8])]).toEqual([3, 3]);
});

test('the integral converges at second order', () => {
  const error = (count) => integral(uneven(count), uneven(count).map(Math.cos)) - Math.sin(2);
  expect(error(41) / error(81)).toBeCloseTo(4, 1);
});

test('the running integral of a line is exact', () => {
  const x = uneven(6);
  cumulativeIntegral(x, x).forEach((area, i) => expect(area).toBeCloseTo(x[i] ** 2 / 2, 12));
});

test('interpolation joins the points, and holds the end values', () => {
  const found = [-1, 0, 0.5, 1, 2.5, 4, 9].map((at) => interpolate([0, 1, 4], [2, 4, 1], at));
  expect(found).toEqual([2, 2, 3, 4, 2.5, 1, 1]);
});
