import type { Wind } from './types';

/** The size of a vector at each height. */
export const sizeOf = ({ U, V }: Wind): Float64Array => U.map((u, i) => Math.hypot(u, V[i]));

/** What the stress on the ground and the wind above it come to. The angle is positive to the left of G. */
export function windValues(z: Float64Array, wind: Wind, stress: Wind): Record<string, number | null> {
  const speed = sizeOf(wind);
  const jetSpeed = Math.max(...speed);
  const frictionVelocity = Math.sqrt(sizeOf(stress)[0]);
  return {
    turningAngle: frictionVelocity === 0 ? null : (Math.atan2(stress.V[0], stress.U[0]) * 180) / Math.PI,
    frictionVelocity,
    jetSpeed,
    jetHeight: z[speed.indexOf(jetSpeed)],
  };
}
