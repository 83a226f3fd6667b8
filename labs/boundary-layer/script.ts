// Lengths are in units of ν/U₀ and speeds in units of U₀, so the viscosity is 1.
// A profile runs from the wall, at y[0] = 0, into the outer flow. Its last U is the outer speed Ue.
import type { Inputs } from 'turbulence-lab';
import { closureNamed, solveBoundaryLayer } from 'turbulence-lab/closures';
import { cumulativeIntegral, integral } from 'turbulence-lab/numerics';
import type lab from './lab';
import { analyse, type Plate } from './results';
import type { Thicknesses, Wake } from './types';

/** The log law is U⁺ = ln(y⁺)/KAPPA + INTERCEPT. */
export const KAPPA = 0.41;
export const INTERCEPT = 5;

/** δ*, θ and δ₉₉, as { displacement, momentum, edge }. */
export function thicknesses(y: Float64Array, U: Float64Array): Thicknesses {
  // #region solution
  const F = U.map((u) => u / U[U.length - 1]);
  const missingMass = F.map((f) => 1 - f);
  const missingMomentum = F.map((f) => f * (1 - f));
  const above = F.findIndex((f) => f > 0.99);
  const share = (0.99 - F[above - 1]) / (F[above] - F[above - 1]);
  return {
    displacement: integral(y, missingMass),
    momentum: integral(y, missingMomentum),
    edge: y[above - 1] + share * (y[above] - y[above - 1]),
  };
  // #endregion
}

/** V at each height, midway between two profiles of U that lie dx apart. */
export function normalVelocity(
  y: Float64Array,
  upstream: Float64Array,
  downstream: Float64Array,
  dx: number,
): Float64Array {
  // #region solution
  const slowing = new Float64Array(y.length);
  for (let i = 0; i < y.length; i++) {
    slowing[i] = (upstream[i] - downstream[i]) / dx;
  }
  return cumulativeIntegral(y, slowing);
  // #endregion
}

/** The two terms whose sum is c_f/2, midway between each station and the next. */
export function momentumIntegral(
  x: Float64Array,
  outerSpeed: Float64Array,
  displacement: Float64Array,
  momentum: Float64Array,
): { growth: Float64Array; pressure: Float64Array } {
  // #region solution
  const growth = new Float64Array(x.length - 1);
  const pressure = new Float64Array(x.length - 1);
  for (let i = 0; i < x.length - 1; i++) {
    const mean = (values: Float64Array): number => (values[i] + values[i + 1]) / 2;
    const slope = (values: Float64Array): number => (values[i + 1] - values[i]) / (x[i + 1] - x[i]);
    growth[i] = slope(momentum);
    pressure[i] = ((2 * mean(momentum) + mean(displacement)) * slope(outerSpeed)) / mean(outerSpeed);
  }
  return { growth, pressure };
  // #endregion
}

/** Coles's Π and δ⁺, as { strength, thickness }, from a profile that reaches beyond y⁺ = 50. */
export function wakeStrength(yPlus: Float64Array, UPlus: Float64Array): Wake {
  // #region solution
  let wake = { strength: -Infinity, thickness: NaN };
  for (let i = 0; i < yPlus.length; i++) {
    if (yPlus[i] < 50) continue;
    const excess = UPlus[i] - (Math.log(yPlus[i]) / KAPPA + INTERCEPT);
    const strength = (KAPPA * excess) / 2;
    if (strength > wake.strength) wake = { strength, thickness: yPlus[i] };
  }
  return wake;
  // #endregion
}

/** νT at each height by Cebeci and Smith's two layers. `shear` is ∂U/∂y, which is positive at the wall. */
export function twoLayerViscosity(y: Float64Array, U: Float64Array, shear: Float64Array): Float64Array {
  // #region solution
  const { displacement, edge } = thicknesses(y, U);
  const frictionVelocity = Math.sqrt(shear[0]);
  const nuT = new Float64Array(y.length);
  let isOuter = false;
  for (let i = 0; i < y.length; i++) {
    const length = KAPPA * y[i] * (1 - Math.exp((-y[i] * frictionVelocity) / 26));
    const inner = length ** 2 * Math.abs(shear[i]);
    const outer = (0.0168 * U[U.length - 1] * displacement) / (1 + 5.5 * (y[i] / edge) ** 6);
    if (inner > outer) isOuter = true;
    nuT[i] = isOuter ? outer : inner;
  }
  return nuT;
  // #endregion
}

export function run(inputs: Inputs<typeof lab>): Plate {
  const { model, outerFlow, exponent, deceleration } = inputs.params;
  // Ue/U₀ at each x/L. Put in an outer flow of your own.
  const outerSpeed = {
    flat: () => 1,
    power: (x: number) => x ** exponent,
    retarded: (x: number) => 1 - deceleration * x,
  }[outerFlow];
  const closure =
    model === 'laminar' ? undefined : model === 'mixing-length' ? twoLayerViscosity : closureNamed(model);
  const layer = solveBoundaryLayer({
    ...inputs.params,
    outerSpeed,
    model: closure,
    progress: inputs.progress,
  });
  return analyse(inputs, layer, { thicknesses, normalVelocity, momentumIntegral, wakeStrength });
}
