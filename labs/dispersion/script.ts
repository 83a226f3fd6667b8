// Particles are { y, v }: an array of their places across the flow, and one of their velocities.
// A Profile is { spacing, values }: a quantity at the heights 0, spacing, 2 spacing, … from wall to wall.
import type { Inputs } from 'turbulence-lab';
import type lab from './lab';
import { release, type Cloud } from './release';
import type { Particles, Profile, Surroundings, Turbulence } from './turbulence';

/** The velocities a time dt later. Each particle has its own variance and time scale, and one standard normal number. */
export function langevinStep(
  v: Float64Array,
  surroundings: Surroundings,
  noise: Float64Array,
  dt: number,
): Float64Array {
  const { variance, timeScale } = surroundings;
  // #region solution
  const next = new Float64Array(v.length);
  for (let p = 0; p < v.length; p++) {
    const memory = Math.exp(-dt / timeScale[p]);
    const kick = Math.sqrt(variance[p] * (1 - memory * memory));
    next[p] = memory * v[p] + kick * noise[p];
  }
  return next;
  // #endregion
}

/** Thomson's acceleration of each particle, where the variance σ² is linear between the heights of its profile. */
export function thomsonDrift(particles: Particles, variance: Profile): Float64Array {
  const { spacing, values } = variance;
  // #region solution
  const drift = new Float64Array(particles.y.length);
  for (let p = 0; p < drift.length; p++) {
    // A particle on the upper wall belongs to the last interval.
    const below = Math.min(Math.floor(particles.y[p] / spacing), values.length - 2);
    const slope = (values[below + 1] - values[below]) / spacing;
    const here = values[below] + slope * (particles.y[p] - below * spacing);
    drift[p] = 0.5 * slope * (1 + particles.v[p] ** 2 / here);
  }
  return drift;
  // #endregion
}

/** The mean square displacement at each time, from the autocorrelation at those times. The first time is 0. */
export function taylorIntegral(
  time: Float64Array,
  correlation: Float64Array,
  variance: number,
): Float64Array {
  // #region solution
  const meanSquare = new Float64Array(time.length);
  let diffusivity = 0;
  for (let i = 1; i < time.length; i++) {
    const dt = time[i] - time[i - 1];
    const next = diffusivity + (variance * dt * (correlation[i - 1] + correlation[i])) / 2;
    meanSquare[i] = meanSquare[i - 1] + dt * (diffusivity + next);
    diffusivity = next;
  }
  return meanSquare;
  // #endregion
}

/** The concentration of a unit of tracer at `nodes` even heights, the first at `low` and the last at `high`. */
export function concentration(y: Float64Array, low: number, high: number, nodes: number): Float64Array {
  // #region solution
  const spacing = (high - low) / (nodes - 1);
  const weight = 1 / (y.length * spacing);
  const c = new Float64Array(nodes);
  for (const height of y) {
    if (height < low || height > high) continue;
    const place = (height - low) / spacing;
    const below = Math.min(Math.floor(place), nodes - 2);
    c[below] += weight * (below + 1 - place);
    c[below + 1] += weight * (place - below);
  }
  // The first and the last node gather from one side only.
  c[0] *= 2;
  c[nodes - 1] *= 2;
  return c;
  // #endregion
}

/** The autocorrelation at lags of 0, 1, 2, … samples, where `velocities[i][p]` is that of particle p in sample i. */
export function lagrangianCorrelation(velocities: Float64Array[]): Float64Array {
  // #region solution
  const covariance = new Float64Array(velocities.length);
  for (let lag = 0; lag < velocities.length; lag++) {
    const pairs = velocities.length - lag;
    for (let i = 0; i < pairs; i++) {
      const [earlier, later] = [velocities[i], velocities[i + lag]];
      for (let p = 0; p < earlier.length; p++) covariance[lag] += (earlier[p] * later[p]) / pairs;
    }
  }
  return covariance.map((value) => value / covariance[0]);
  // #endregion
}

/** A particle that has crossed a wall, at 0 or at `height`, comes back as its mirror image. */
export function reflect({ y, v }: Particles, height: number): void {
  for (let p = 0; p < y.length; p++) {
    while (y[p] < 0 || y[p] > height) {
      y[p] = y[p] < 0 ? -y[p] : 2 * height - y[p];
      v[p] = -v[p];
    }
  }
}

export function run(inputs: Inputs<typeof lab>): Cloud {
  // One step: the Langevin equation where each particle stands, and then the flight, with half the drift at each end.
  const move = ({ y, v }: Particles, turbulence: Turbulence, noise: Float64Array, dt: number): Particles => {
    const { channel } = turbulence;
    const particles = { y: y.slice(), v: langevinStep(v, turbulence.around(y), noise, dt) };
    const accelerate = (): void => {
      if (!channel || !inputs.params.driftCorrection) return;
      const drift = thomsonDrift(particles, channel.variance);
      for (let p = 0; p < y.length; p++) particles.v[p] += (dt / 2) * drift[p];
    };
    accelerate();
    for (let p = 0; p < y.length; p++) particles.y[p] += dt * particles.v[p];
    if (channel) reflect(particles, channel.height);
    accelerate();
    return particles;
  };
  return release(inputs, { move, taylorIntegral, concentration, lagrangianCorrelation });
}
