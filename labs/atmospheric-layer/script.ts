// A Wind is the two arrays { U, V }, in m/s at each height. The geostrophic wind G blows along x.
// A Slab is { depth, theta, jump }: h in m, and θ and Δ in K.
import type { Inputs } from 'turbulence-lab';
import { growSlab } from './day';
import { ekmanLayer } from './ekman';
import type lab from './lab';
import { nightLayer } from './night';
import type { Day, Ekman, Night, Slab, StabilityFunction, Wind } from './types';

/** g/θ₀, in m/(s² K). */
export const BUOYANCY = 9.81 / 263.5;

/** The wind a time dt later, if only the Coriolis force and the pressure gradient act on it. */
export function coriolisStep(wind: Wind, G: number, f: number, dt: number): Wind {
  // #region solution
  const cos = Math.cos(f * dt);
  const sin = Math.sin(f * dt);
  const U = new Float64Array(wind.U.length);
  const V = new Float64Array(wind.V.length);
  for (let i = 0; i < U.length; i++) {
    const excess = wind.U[i] - G;
    U[i] = G + excess * cos + wind.V[i] * sin;
    V[i] = wind.V[i] * cos - excess * sin;
  }
  return { U, V };
  // #endregion
}

/**
 * The Richardson number, and K in m²/s. `length` is ℓ in m, `shear` is |∂W/∂z| in 1/s and never zero,
 * and `lapse` is ∂θ/∂z in K/m. `name` is 'sharp' or 'long-tail'.
 */
export function mixing(
  length: number,
  shear: number,
  lapse: number,
  name: StabilityFunction,
): { Ri: number; K: number } {
  // #region solution
  const Ri = (BUOYANCY * lapse) / shear ** 2;
  const stable = Math.max(Ri, 0);
  const sharp = Math.max(1 - 5 * stable, 0) ** 2;
  const longTail = 1 / (1 + 10 * stable);
  const F = name === 'sharp' ? sharp : longTail;
  return { Ri, K: length ** 2 * shear * F };
  // #endregion
}

/** The depth of the layer in m, from the size of the stress at the heights z. The first is the ground's; the last is 0. */
export function layerDepth(z: Float64Array, stress: Float64Array): number {
  // #region solution
  const threshold = 0.05 * stress[0];
  const above = stress.findIndex((value) => value < threshold);
  const below = above - 1;
  const share = (stress[below] - threshold) / (stress[below] - stress[above]);
  return (z[below] + share * (z[above] - z[below])) / 0.95;
  // #endregion
}

/** How fast each number of a slab changes, per second, with the heat flux Q, the lapse rate γ and the ratio A. */
export function slabRates(slab: Slab, Q: number, gamma: number, A: number): Slab {
  // #region solution
  const warming = ((1 + A) * Q) / slab.depth;
  // Without entrainment there is no jump, and the top is wherever the air above is as warm as the slab.
  if (A === 0) return { depth: warming / gamma, theta: warming, jump: 0 };
  const rise = (A * Q) / slab.jump;
  return { depth: rise, theta: warming, jump: gamma * rise - warming };
  // #endregion
}

/** The stress K ∂W/∂z at each height in m²/s², from the wind and its tendency ∂W/∂t alone. It is zero at the top. */
export function stressFromWind(z: Float64Array, wind: Wind, tendency: Wind, G: number, f: number): Wind {
  // #region solution
  const slopeU = z.map((_, i) => tendency.U[i] - f * wind.V[i]);
  const slopeV = z.map((_, i) => tendency.V[i] + f * (wind.U[i] - G));
  const U = new Float64Array(z.length);
  const V = new Float64Array(z.length);
  for (let i = z.length - 2; i >= 0; i--) {
    const dz = z[i + 1] - z[i];
    U[i] = U[i + 1] - (dz * (slopeU[i] + slopeU[i + 1])) / 2;
    V[i] = V[i + 1] - (dz * (slopeV[i] + slopeV[i + 1])) / 2;
  }
  return { U, V };
  // #endregion
}

const LAYERS = { ekman: ekmanLayer, night: nightLayer, day: growSlab };

export function run(inputs: Inputs<typeof lab>): Ekman | Night | Day {
  return LAYERS[inputs.params.layer](inputs, { coriolisStep, mixing, layerDepth, slabRates, stressFromWind });
}
