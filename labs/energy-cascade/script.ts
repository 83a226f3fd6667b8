// A field is the sum of û(k) exp(i k·x) over a list of modes, and over their mirror images, û(−k) = û*(k).
// Mode m has the wavevector modes.k[c][m] and the coefficient field.re[c][m] + i field.im[c][m], for c = 0, 1, 2.
// Shell s = 1 … modes.shells holds the modes whose |k|/modes.spacing rounds to s, and has the index s − 1.
import type { Inputs } from 'turbulence-lab';
import type { ModeField, Modes } from 'turbulence-lab/box';
import type { Flow } from './flows';
import type lab from './lab';
import type { Frame } from './measure';
import { simulate } from './simulation';

/** A new field without divergence: each coefficient less its part along k. */
export function project(field: ModeField, modes: Modes): ModeField {
  const [kx, ky, kz] = modes.k;
  // #region solution
  const across = (vector: Float64Array[]): Float64Array[] => {
    const [u, v, w] = vector.map((component) => component.slice());
    for (let m = 0; m < kx.length; m++) {
      const kSquared = kx[m] * kx[m] + ky[m] * ky[m] + kz[m] * kz[m];
      const along = (kx[m] * u[m] + ky[m] * v[m] + kz[m] * w[m]) / kSquared;
      u[m] -= along * kx[m];
      v[m] -= along * ky[m];
      w[m] -= along * kz[m];
    }
    return [u, v, w];
  };
  return { re: across(field.re), im: across(field.im) };
  // #endregion
}

/** The spectrum E(k) of each shell. Its sum, times the spacing, is the energy ½⟨u² + v² + w²⟩. */
export function shellSpectrum(velocity: ModeField, modes: Modes): Float64Array {
  const [kx, ky, kz] = modes.k;
  const { re, im } = velocity;
  // #region solution
  const spectrum = new Float64Array(modes.shells);
  for (let m = 0; m < kx.length; m++) {
    const shell = Math.round(Math.sqrt(kx[m] ** 2 + ky[m] ** 2 + kz[m] ** 2) / modes.spacing);
    // A mode holds ½|û|², and its mirror image as much again.
    for (let c = 0; c < 3; c++) spectrum[shell - 1] += (re[c][m] ** 2 + im[c][m] ** 2) / modes.spacing;
  }
  return spectrum;
  // #endregion
}

/** T(k), the rate at which `advection` changes E(k), and Π(k), the energy that leaves a shell and those before it in unit time. */
export function transferAndFlux(
  velocity: ModeField,
  advection: ModeField,
  modes: Modes,
): { transfer: Float64Array; flux: Float64Array } {
  const [kx, ky, kz] = modes.k;
  // #region solution
  const transfer = new Float64Array(modes.shells);
  for (let m = 0; m < kx.length; m++) {
    const shell = Math.round(Math.sqrt(kx[m] ** 2 + ky[m] ** 2 + kz[m] ** 2) / modes.spacing);
    for (let c = 0; c < 3; c++) {
      const work = velocity.re[c][m] * advection.re[c][m] + velocity.im[c][m] * advection.im[c][m];
      transfer[shell - 1] += (2 * work) / modes.spacing;
    }
  }
  const flux = new Float64Array(modes.shells);
  let lost = 0;
  for (let s = 0; s < modes.shells; s++) {
    lost -= transfer[s] * modes.spacing;
    flux[s] = lost;
  }
  return { transfer, flux };
  // #endregion
}

/** ⟨a³⟩/⟨a²⟩^(3/2) and ⟨a⁴⟩/⟨a²⟩², with the values a of all the arrays pooled. In a periodic box their mean is zero. */
export function gradientMoments(gradients: Float64Array[]): { skewness: number; flatness: number } {
  // #region solution
  let count = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (const values of gradients) {
    count += values.length;
    for (let i = 0; i < values.length; i++) {
      const square = values[i] * values[i];
      second += square;
      third += square * values[i];
      fourth += square * square;
    }
  }
  const variance = second / count;
  return { skewness: third / count / variance ** 1.5, flatness: fourth / count / variance ** 2 };
  // #endregion
}

/** The longitudinal and the transverse correlation at each separation, pooled over the three axes. */
export function correlations(
  velocity: ModeField,
  modes: Modes,
  separations: Float64Array,
): { f: Float64Array; g: Float64Array } {
  const { re, im } = velocity;
  // #region solution
  // The variance with so many waves along an axis: of the component along it, and of the two across it.
  const along = new Float64Array(modes.shells + 1);
  const across = new Float64Array(modes.shells + 1);
  for (let axis = 0; axis < 3; axis++) {
    for (let m = 0; m < re[0].length; m++) {
      const waves = Math.round(Math.abs(modes.k[axis][m]) / modes.spacing);
      for (let c = 0; c < 3; c++) (c === axis ? along : across)[waves] += re[c][m] ** 2 + im[c][m] ** 2;
    }
  }
  const covariance = (variances: Float64Array, r: number): number =>
    variances.reduce((total, variance, waves) => total + variance * Math.cos(waves * modes.spacing * r), 0);
  return {
    f: separations.map((r) => covariance(along, r) / covariance(along, 0)),
    g: separations.map((r) => covariance(across, r) / covariance(across, 0)),
  };
  // #endregion
}

/** Adds the force P û/2E_f to the forced modes, whose energy is E_f. Its power is then exactly P. */
export function addForcing(rate: ModeField, { re, im }: ModeField, { forced, power }: Flow): void {
  let energy = 0;
  for (let c = 0; c < 3; c++) for (const m of forced) energy += re[c][m] ** 2 + im[c][m] ** 2;
  for (let c = 0; c < 3; c++) {
    for (const m of forced) {
      rate.re[c][m] += (power / (2 * energy)) * re[c][m];
      rate.im[c][m] += (power / (2 * energy)) * im[c][m];
    }
  }
}

/** ∂û/∂t, but for the viscous decay, which the time step takes exactly. The projection stands for the pressure. */
export function rateOfChange(velocity: ModeField, flow: Flow): ModeField {
  const rate = flow.box.advection(velocity, flow.smagorinskyLength);
  addForcing(rate, velocity, flow);
  return project(rate, flow.box.modes);
}

export function* run(inputs: Inputs<typeof lab>): Generator<Frame> {
  yield* simulate(inputs, {
    rateOfChange,
    project,
    shellSpectrum,
    transferAndFlux,
    gradientMoments,
    correlations,
  });
}
