// All is in wall units. A[a][b] is ∂u_a/∂x_b, where 0, 1 and 2 stand for x, y and z.
// In a field, the point i along x, j along y and k along z has the index (j nz + k) nx + i.
import type { Inputs } from 'turbulence-lab';
import { dot, tabulate } from 'turbulence-lab/numerics';
import type { Tensor } from 'turbulence-lab/snapshots';
import { analyse, type Structures } from './analysis';
import type { Place, Sampling } from './ejections';
import type lab from './lab';

/** The sums of squares of the strain S and of the rotation Ω, and the invariants Q and R. */
export function invariants(A: Tensor): { strain: number; rotation: number; Q: number; R: number } {
  // #region solution
  let strain = 0;
  let rotation = 0;
  let determinant = 0;
  for (let a = 0; a < 3; a++) {
    for (let b = 0; b < 3; b++) {
      strain += ((A[a][b] + A[b][a]) / 2) ** 2;
      rotation += ((A[a][b] - A[b][a]) / 2) ** 2;
    }
    const b = (a + 1) % 3;
    const c = (a + 2) % 3;
    determinant += A[0][a] * (A[1][b] * A[2][c] - A[1][c] * A[2][b]);
  }
  return { strain, rotation, Q: (rotation - strain) / 2, R: -determinant };
  // #endregion
}

/** The middle eigenvalue of S² + Ω². */
export function lambda2(A: Tensor): number {
  // #region solution
  // S² + Ω² is the symmetric part of A².
  const square = (a: number, b: number) => A[a][0] * A[0][b] + A[a][1] * A[1][b] + A[a][2] * A[2][b];
  const mean = (square(0, 0) + square(1, 1) + square(2, 2)) / 3;
  const xx = square(0, 0) - mean;
  const yy = square(1, 1) - mean;
  const zz = square(2, 2) - mean;
  const xy = (square(0, 1) + square(1, 0)) / 2;
  const xz = (square(0, 2) + square(2, 0)) / 2;
  const yz = (square(1, 2) + square(2, 1)) / 2;
  const p = Math.sqrt((xx * xx + yy * yy + zz * zz + 2 * (xy * xy + xz * xz + yz * yz)) / 6);
  if (p === 0) return mean;
  const determinant = xx * yy * zz + 2 * xy * xz * yz - xx * yz * yz - yy * xz * xz - zz * xy * xy;
  const sine = Math.max(-1, Math.min(1, determinant / (2 * p * p * p)));
  return mean - 2 * p * Math.sin(Math.asin(sine) / 3);
  // #endregion
}

/** The mean of a field round these events, in a window of 2 reachX + 1 by 2 reachZ + 1 points in each plane. */
export function conditionalAverage(field: Float64Array, events: Place[], sampling: Sampling): Float64Array {
  const { nx, ny, nz, reachX, reachZ } = sampling;
  // #region solution
  const total = new Float64Array(ny * (2 * reachZ + 1) * (2 * reachX + 1));
  for (const { i, k } of events) {
    const columns = Int32Array.from({ length: 2 * reachX + 1 }, (_, n) => (i + n - reachX + nx) % nx);
    let at = 0;
    for (let j = 0; j < ny; j++) {
      for (let dk = -reachZ; dk <= reachZ; dk++) {
        const row = (j * nz + ((k + dk + nz) % nz)) * nx;
        for (let n = 0; n < columns.length; n++) total[at++] += field[row + columns[n]];
      }
    }
  }
  for (let at = 0; at < total.length; at++) total[at] /= events.length;
  return total;
  // #endregion
}

/** The `count` largest eigenvalues of a correlation matrix, largest first, and their unit eigenvectors. */
export function leadingModes(
  C: Float64Array[],
  count: number,
): { energies: number[]; modes: Float64Array[] } {
  const start = tabulate(C.length, (n) => Math.cos(n * n));
  // #region solution
  const rest = C.map((row) => row.slice());
  const energies: number[] = [];
  const modes: Float64Array[] = [];
  while (modes.length < count) {
    const mode = start.slice();
    const product = new Float64Array(C.length);
    let energy = 0;
    for (let step = 0, moved = Infinity; step < 1000 && moved > 1e-5; step++) {
      for (let n = 0; n < C.length; n++) product[n] = dot(rest[n], mode);
      energy = Math.sqrt(dot(product, product));
      let squares = 0;
      for (let n = 0; n < C.length; n++) {
        squares += (product[n] / energy - mode[n]) ** 2;
        mode[n] = product[n] / energy;
      }
      moved = Math.sqrt(squares);
    }
    for (let m = 0; m < C.length; m++) {
      for (let n = 0; n < C.length; n++) rest[m][n] -= energy * mode[m] * mode[n];
    }
    const greatest = mode.reduce((best, value) => (Math.abs(value) > Math.abs(best) ? value : best));
    energies.push(energy);
    modes.push(mode.map((value) => value * Math.sign(greatest)));
  }
  return { energies, modes };
  // #endregion
}

/** The imaginary part of the complex roots of λ³ + Qλ + R = 0, or 0 if all three roots are real. */
export function swirlingStrength(Q: number, R: number): number {
  // #region solution
  const discriminant = (R * R) / 4 + (Q * Q * Q) / 27;
  if (discriminant <= 0) return 0;
  const s = Math.cbrt(-R / 2 + Math.sqrt(discriminant));
  const t = Math.cbrt(-R / 2 - Math.sqrt(discriminant));
  return (Math.sqrt(3) / 2) * (s - t);
  // #endregion
}

/** Q and R at a point, and the four criteria. Each is σ² in a fluid that turns as a solid body at the rate σ. */
function classify(A: Tensor) {
  const { rotation, Q, R } = invariants(A);
  return { R, q: Q, lambda2: -lambda2(A), vorticity: rotation / 2, swirl: swirlingStrength(Q, R) ** 2 };
}

export function run(inputs: Inputs<typeof lab>): Structures {
  return analyse(inputs, { classify, conditionalAverage, leadingModes });
}
