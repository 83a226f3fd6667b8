import { derivative } from '../../numerics/calculus';
import type { Tridiagonal } from '../../numerics/wall-normal-solver';

/** What a component of the vector potential does on both walls. */
export type WallCondition = 'zero' | 'zeroSlope';

/** ∂/∂y at one height, as weights of three neighbouring heights from `first` up. */
export interface Stencil {
  first: number;
  weights: [number, number, number];
}

/** Second-order stencils for every height. Those on the walls are one-sided. */
export function slopeStencils(y: Float64Array): Stencil[] {
  return Array.from(y, (_, j) => {
    const first = Math.min(Math.max(j - 1, 0), y.length - 3);
    const weight = (i: number): number =>
      derivative(
        y.subarray(first, first + 3),
        [0, 1, 2].map((at) => Number(at === i)),
      )[j - first];
    return { first, weights: [weight(0), weight(1), weight(2)] };
  });
}

/** The thickness of the layer that each height stands for. It reaches half-way to each neighbour. */
export function layerWidths(y: Float64Array): Float64Array {
  return y.map((_, j) => (y[Math.min(j + 1, y.length - 1)] - y[Math.max(j - 1, 0)]) / 2);
}

/**
 * ∂²/∂y², as the difference of the slopes on the two sides of each layer. With `zeroSlope` nothing passes
 * the walls. With `zero`, a wall's row is cut off from the rest, and a right-hand side of zero holds it there.
 */
export function secondDerivative(y: Float64Array, condition: WallCondition): Tridiagonal {
  const top = y.length - 1;
  const widths = layerWidths(y);
  const lower = y.map((_, j) => (j > 0 ? 1 / ((y[j] - y[j - 1]) * widths[j]) : 0));
  const upper = y.map((_, j) => (j < top ? 1 / ((y[j + 1] - y[j]) * widths[j]) : 0));
  const diagonal = lower.map((below, j) => -below - upper[j]);
  if (condition === 'zero') [upper[0], lower[top]] = [0, 0];
  return { lower, diagonal, upper };
}
