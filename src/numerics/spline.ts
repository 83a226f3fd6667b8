import { tabulate } from './arrays';
import { BandedMatrix } from './banded';

/**
 * The not-a-knot cubic spline through four or more points with rising x, at the rising points `at`. Its
 * first two pieces are one cubic, and so are its last two.
 */
export function spline(x: ArrayLike<number>, y: ArrayLike<number>, at: Float64Array): Float64Array {
  const n = x.length;
  const h = tabulate(n - 1, (i) => x[i + 1] - x[i]);
  const slope = h.map((step, i) => (y[i + 1] - y[i]) / step);

  // The unknowns are the second derivatives. Inner rows make the first derivative continuous, and the two
  // end rows the third.
  const matrix = new BandedMatrix(n, 2, 2);
  const bend = new Float64Array(n);
  for (let row = 0; row < n; row++) {
    const i = Math.min(Math.max(row, 1), n - 2);
    const [below, above] = [h[i - 1], h[i]];
    const entries = i === row ? [below, 2 * (below + above), above] : [above, -(below + above), below];
    entries.forEach((entry, offset) => matrix.add(row, i - 1 + offset, entry));
    if (i === row) bend[row] = 6 * (slope[i] - slope[i - 1]);
  }
  matrix.solve(bend);

  let i = 0;
  return at.map((point) => {
    while (i < n - 2 && point > x[i + 1]) i++;
    const [a, b] = [point - x[i], x[i + 1] - point];
    return y[i] + a * slope[i] - (a * b * ((h[i] + b) * bend[i] + (h[i] + a) * bend[i + 1])) / (6 * h[i]);
  });
}
