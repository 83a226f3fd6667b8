import { expect, test } from 'vitest';
import { linspace } from './arrays';
import { spline } from './spline';

test('a not-a-knot spline through points of a cubic is that cubic', () => {
  const cubic = (x) => 2 - x + 3 * x ** 2 - 1.5 * x ** 3;
  const at = linspace(0, 2, 23);
  for (const x of [
    [0, 0.3, 1.5, 2],
    [0, 0.5, 1, 1.5, 2],
    [0, 0.01, 0.2, 0.9, 1.7, 1.95, 2],
  ]) {
    spline(x, x.map(cubic), at).forEach((value, i) => expect(value).toBeCloseTo(cubic(at[i]), 11));
  }
});

test('it agrees with CubicSpline of scipy', () => {
  const values = spline([0, 1, 2.5, 3, 5, 6], [1, -1, 4, 0, 2, 3], Float64Array.of(0.5, 2, 2.75, 5.5));
  [-2.148228488792, 4.496456977585, 2.116996565437, 3.380242227043].forEach((expected, i) =>
    expect(values[i]).toBeCloseTo(expected, 10),
  );
});
