// The day's mixed layer, as a slab under a jump of temperature.
import { formatNumber, InputError, type Inputs } from 'turbulence-lab';
import { integrateOde, linspace } from 'turbulence-lab/numerics';
import type lab from './lab';
import type { Day, Slab, Tasks } from './types';

export const START = { depth: 100, theta: 288 };
const GRAVITY = 9.81;
const TROPOPAUSE = 10_000;
/** The jump relaxes at a rate that goes as 1/A, so a smaller ratio would need countless steps. */
const LEAST_ENTRAINMENT = 0.001;

/** θ from the ground to `top`. The height of the jump appears twice, with the value on either side. */
export function slabProfile(
  { depth, theta, jump }: Slab,
  gamma: number,
  top: number,
): Record<'z' | 'theta', number[]> {
  return {
    z: [0, depth, depth, top],
    theta: [theta, theta, theta + jump, theta + jump + gamma * (top - depth)],
  };
}

export function growSlab({ params, warn }: Inputs<typeof lab>, { slabRates }: Tasks): Day {
  const { heatFlux: Q, lapseRate: gamma, entrainment: A } = params;
  if (A > 0 && A < LEAST_ENTRAINMENT)
    throw new InputError(
      `Below A = ${LEAST_ENTRAINMENT} the jump is too small to follow. Set entrainment to 0.`,
    );
  const hours = linspace(0, params.hours, 97);
  const rates = ([depth, theta, jump]: Float64Array): number[] => {
    const rate = slabRates({ depth, theta, jump }, Q, gamma, A);
    return [rate.depth, rate.theta, rate.jump];
  };
  const start = [START.depth, START.theta, (A * gamma * START.depth) / (1 + 2 * A)];
  const [depth, theta, jump] = integrateOde(
    rates,
    start,
    hours.map((hour) => 3600 * hour),
  );
  const slabs = Array.from(hours, (_, t) => ({ depth: depth[t], theta: theta[t], jump: jump[t] }));
  const end = slabs[slabs.length - 1];
  if (end.depth > TROPOPAUSE)
    warn(
      `The slab ends ${formatNumber(end.depth / 1000, 3)} km deep. Clouds and the tropopause would stop a real one.`,
    );
  return {
    layer: 'day',
    values: {
      depth: end.depth,
      warming: end.theta - START.theta,
      jump: end.jump,
      convectiveVelocity: Math.cbrt((GRAVITY * Q * end.depth) / START.theta),
    },
    tables: {
      profile: slabProfile(end, gamma, 1.3 * end.depth),
      history: { time: hours, depth, theta, jump },
    },
    hours,
    slabs,
  };
}
