// The matrix of the proper orthogonal decomposition. Row a ny + j stands for the component a at the height j.
import { dot, gramMatrix, tabulate } from 'turbulence-lab/numerics';
import type { Channel, Instant } from './channel';

/** Large data are taken in parts, between which progress is reported. */
const LINES_AT_ONCE = 2500;

/** C = √(wⱼ wₗ) ⟨u_a(yⱼ) u_b(yₗ)⟩. Its trace is the mean of u² + v² + w² over the channel. */
export function correlationMatrix(
  { x, y, z, weights, instants }: Channel,
  progress: (share: number) => void,
): Float64Array[] {
  const [ny, size] = [y.length, x.length * z.length];
  const scales = tabulate(3 * ny, (row) => Math.sqrt(weights[row % ny] / (size * instants.length)));
  const C = Array.from(scales, () => new Float64Array(3 * ny));
  for (const [n, { fluctuations }] of instants.entries())
    for (let from = 0; from < size; from += LINES_AT_ONCE) {
      progress((n + from / size) / instants.length);
      const to = Math.min(from + LINES_AT_ONCE, size);
      const rows = fluctuations.flatMap((field) =>
        Array.from(y, (_, j) => field.subarray(j * size + from, j * size + to)),
      );
      for (const [row, sums] of gramMatrix(rows).entries())
        for (let column = 0; column < sums.length; column++)
          C[row][column] += scales[row] * scales[column] * sums[column];
    }
  return C;
}

/** u in the plane across the flow at the first x, projected on these modes, or whole if none are given. */
export function rebuiltPlane(
  { x, y, z, weights }: Channel,
  { fluctuations }: Instant,
  modes?: Float64Array[],
): Float64Array[] {
  const ny = y.length;
  const lines = Array.from(z, (_, k) => {
    const line = tabulate(3 * ny, (row) => {
      const j = row % ny;
      return Math.sqrt(weights[j]) * fluctuations[(row - j) / ny][(j * z.length + k) * x.length];
    });
    if (!modes) return line;
    const amplitudes = modes.map((mode) => dot(mode, line));
    return tabulate(ny, (j) => modes.reduce((total, mode, m) => total + amplitudes[m] * mode[j], 0));
  });
  return Array.from(y, (_, j) => tabulate(z.length, (k) => lines[k][j] / Math.sqrt(weights[j])));
}
