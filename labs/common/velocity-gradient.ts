// The velocity gradient A[a][b] = ∂u_a/∂x_b, where the indices 0, 1 and 2 stand for x, y and z.
import type { Snapshot, Tensor } from 'turbulence-lab/snapshots';

/** Q = −½ A_ab A_ba. Where it is positive, rotation outweighs strain. */
export function secondInvariant(A: Tensor): number {
  const squares = A[0][0] ** 2 + A[1][1] ** 2 + A[2][2] ** 2;
  return -squares / 2 - A[0][1] * A[1][0] - A[0][2] * A[2][0] - A[1][2] * A[2][1];
}

/** The weights that give the slope at `at` of the parabola through three points. */
function slopeWeights([a, b, c]: Float64Array, at: number): number[] {
  const weight = (own: number, p: number, q: number): number => (2 * at - p - q) / ((own - p) * (own - q));
  return [weight(a, b, c), weight(b, a, c), weight(c, a, b)];
}

/**
 * Calls `visit` with the gradient at each point of the lowest `planes` planes, by differences of second order.
 * The velocities must lie at the points, and repeat along x and z. The next call overwrites the tensor.
 */
export function forEachGradient(
  { x, y, z, u, v, w }: Snapshot,
  planes: number,
  visit: (A: Tensor, point: number) => void,
): void {
  const [nx, nz, size] = [x.length, z.length, x.length * z.length];
  const [perX, perZ] = [x, z].map((along) => 1 / (2 * (along[1] - along[0])));
  const velocity = [u, v, w];
  const A = velocity.map(() => [NaN, NaN, NaN]);
  for (let j = 0; j < planes; j++) {
    const lowest = Math.min(Math.max(j - 1, 0), y.length - 3);
    const [below, middle, above] = slopeWeights(y.subarray(lowest), y[j]);
    for (let k = 0; k < nz; k++) {
      const row = j * size + k * nx;
      const front = j * size + ((k + 1) % nz) * nx;
      const back = j * size + ((k + nz - 1) % nz) * nx;
      for (let i = 0; i < nx; i++) {
        const next = row + (i + 1 < nx ? i + 1 : 0);
        const last = row + (i > 0 ? i - 1 : nx - 1);
        const foot = lowest * size + k * nx + i;
        for (let a = 0; a < 3; a++) {
          const f = velocity[a];
          A[a][0] = (f[next] - f[last]) * perX;
          A[a][1] = below * f[foot] + middle * f[foot + size] + above * f[foot + 2 * size];
          A[a][2] = (f[front + i] - f[back + i]) * perZ;
        }
        visit(A, row + i);
      }
    }
  }
}
