import { BandedMatrix, SingularMatrixError } from './banded';

/** The equation ∂φ/∂t + v ∂φ/∂x = x⁻ʲ ∂/∂x (xʲ Γ ∂φ/∂x) + S, by its coefficients at each node. */
export interface TransportEquation {
  /** Γ. */
  diffusivity: ArrayLike<number>;
  /** S, all sources less all sinks. */
  source: ArrayLike<number>;
  /** Δt. It may differ from node to node, since only the steady state matters. */
  timeStep: ArrayLike<number>;
  /** v. By default zero. */
  velocity?: ArrayLike<number>;
  /** True if x is a radius, j = 1. By default j = 0. */
  radial?: boolean;
  /** The end that keeps its value. Nothing flows through the other. */
  fixed: 'first' | 'last';
}

/** How strongly the value at node j pulls on that at its neighbour i, per unit of time. */
function coupling(
  x: ArrayLike<number>,
  { diffusivity, velocity, radial }: TransportEquation,
  i: number,
  j: number,
): number {
  const inner = (x[Math.max(i - 1, 0)] + x[i]) / 2;
  const outer = (x[Math.min(i + 1, x.length - 1)] + x[i]) / 2;
  const areaOverVolume = (radial ? (x[i] + x[j]) / (outer + inner) : 1) / (outer - inner);
  const conductance = (diffusivity[i] + diffusivity[j]) / (2 * Math.abs(x[j] - x[i]));
  const inflow = velocity ? ((i - j) * (velocity[i] + velocity[j])) / 2 : 0;
  // Central differences, turning to upwind ones where the cell's Péclet number passes 2.
  return Math.max(conductance + inflow / 2, inflow, 0) * areaOverVolume;
}

/**
 * Takes one implicit step towards the steady state of a transport equation, by finite volumes round the
 * nodes x, and returns the new φ. A positive φ stays positive. A coefficient that is NaN gives NaN.
 */
export function relaxTransport(
  x: ArrayLike<number>,
  phi: ArrayLike<number>,
  equation: TransportEquation,
): Float64Array {
  const { source, timeStep, fixed } = equation;
  const last = x.length - 1;
  const matrix = new BandedMatrix(x.length, 1, 1);
  const known = Float64Array.from(phi);

  for (let i = 0; i <= last; i++) {
    matrix.add(i, i, 1);
    if (i === (fixed === 'first' ? 0 : last)) continue;
    const below = i > 0 ? coupling(x, equation, i, i - 1) : 0;
    const above = i < last ? coupling(x, equation, i, i + 1) : 0;
    // A sink is taken as proportional to the new φ, so that it cannot remove more than there is.
    const sinkRate = source[i] < 0 ? -source[i] / phi[i] : 0;
    // Rows are scaled to a diagonal of 1, or rounding in large ones would swamp a tiny φ.
    const diagonal = 1 / timeStep[i] + sinkRate + below + above;
    if (i > 0) matrix.add(i, i - 1, -below / diagonal);
    if (i < last) matrix.add(i, i + 1, -above / diagonal);
    known[i] = (phi[i] / timeStep[i] + Math.max(source[i], 0)) / diagonal;
  }
  try {
    return matrix.solve(known);
  } catch (error) {
    if (error instanceof SingularMatrixError) return known.fill(NaN);
    throw error;
  }
}

/** The largest change from `before` to `after`, as a share of the largest value. NaN if any entry is. */
export function relativeChange(before: ArrayLike<number>, after: ArrayLike<number>): number {
  let change = 0;
  let size = 0;
  for (let i = 0; i < after.length; i++) {
    change = Math.max(change, Math.abs(after[i] - before[i]));
    size = Math.max(size, Math.abs(after[i]));
  }
  return change / size;
}
