// The turbulence that the particles meet: its variance and its time scale at each height.
import { InputError, type Inputs } from 'turbulence-lab';
import { integral, interpolate, tabulate } from 'turbulence-lab/numerics';
import { BOX_RUN } from './box-run';
import type lab from './lab';

/** The constant of the Lagrangian structure function, C₀ ε τ, from which T = 2σ²/(C₀ ε). */
const C0 = 4;
/** In wall units: the distance between the heights of a profile, and the longest step. */
const SPACING = 0.5;
const CHANNEL_STEP = 1;

export interface Particles {
  y: Float64Array;
  v: Float64Array;
}

/** A quantity at the heights 0, spacing, 2 spacing, … */
export interface Profile {
  spacing: number;
  values: Float64Array;
}

/** σ² and T where each particle is. */
export interface Surroundings {
  variance: Float64Array;
  timeScale: Float64Array;
}

export interface Turbulence {
  around: (y: Float64Array) => Surroundings;
  duration: number;
  /** The longest step that may be taken at a time. */
  stepAt: (time: number) => number;
  /** One of these two. The channel is in wall units. */
  homogeneous?: { variance: number; timeScale: number };
  channel?: { height: number; variance: Profile; timeScale: Profile };
}

function homogeneous(variance: number, timeScale: number, duration: number, count: number): Turbulence {
  const everywhere = {
    variance: new Float64Array(count).fill(variance),
    timeScale: new Float64Array(count).fill(timeScale),
  };
  // The first steps are short, to show the ballistic range. A fifth of T makes the diffusivity 0.3% too large.
  const first = Math.min(timeScale, duration) / 50;
  return {
    around: () => everywhere,
    duration,
    stepAt: (time) => Math.min(timeScale / 5, Math.max(first, time / 2)),
    homogeneous: { variance, timeScale },
  };
}

function sampled({ spacing, values }: Profile, y: Float64Array): Float64Array {
  const at = new Float64Array(y.length);
  for (let p = 0; p < y.length; p++) {
    const below = Math.min(Math.floor(y[p] / spacing), values.length - 2);
    at[p] = values[below] + (values[below + 1] - values[below]) * (y[p] / spacing - below);
  }
  return at;
}

function channel({ label, flows }: Inputs<typeof lab>['data']['dns'], duration: number): Turbulence {
  const { reTau, yPlus, vv, dissipation } = flows.find((flow) => flow.vv && flow.dissipation) ?? flows[0];
  const rows = [...yPlus.keys()].filter(
    (j) => vv && dissipation && yPlus[j] > 0 && vv[j] > 0 && dissipation[j] > 0,
  );
  if (!vv || !dissipation || rows.length < 2) {
    throw new InputError(
      `${label} lacks the wall-normal variance or the dissipation, and the particles need both. Add the files of the stresses and of the budget of k.`,
    );
  }
  const height = 2 * reTau;
  const intervals = Math.ceil(height / SPACING);
  const spacing = height / intervals;
  const heights = rows.map((j) => yPlus[j]);
  // The upper half mirrors the lower.
  const profile = (of: (j: number) => number): Profile => {
    const half = rows.map(of);
    return {
      spacing,
      values: tabulate(intervals + 1, (i) =>
        interpolate(heights, half, Math.min(i, intervals - i) * spacing),
      ),
    };
  };
  const variance = profile((j) => vv[j]);
  const timeScale = profile((j) => (2 * vv[j]) / (C0 * dissipation[j]));
  return {
    around: (y) => ({ variance: sampled(variance, y), timeScale: sampled(timeScale, y) }),
    duration,
    stepAt: () => CHANNEL_STEP,
    channel: { height, variance, timeScale },
  };
}

export function turbulenceOf({ params, data }: Inputs<typeof lab>): Turbulence {
  const { flow, sigma, lagrangianTime, duration, particles } = params;
  if (flow === 'channel') return channel(data.dns, duration ?? 180);
  if (flow === 'homogeneous')
    return homogeneous(sigma ** 2, lagrangianTime, duration ?? 5 * lagrangianTime, particles);
  const { time, correlation, variance } = BOX_RUN;
  return homogeneous(variance, integral(time, correlation), time[time.length - 1], particles);
}
