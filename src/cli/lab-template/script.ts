import type { Inputs, Output } from 'turbulence-lab';
import { tabulate } from 'turbulence-lab/numerics';
import type lab from './lab';

/** The turbulent kinetic energy at time t, in m²/s². */
export function energy(t: number, k0: number, t0: number, n: number): number {
  // #region solution
  return k0 * (1 + t / t0) ** -n;
  // #endregion
}

export interface Decay extends Output {
  tables: { decay: { t: Float64Array; k: Float64Array } };
}

export function run({ params: { k0, t0, exponent } }: Inputs<typeof lab>): Decay {
  const t = tabulate(101, (i) => i / 10);
  const k = t.map((time) => energy(time, k0, t0, exponent));
  return { values: { halfLife: t0 * (2 ** (1 / exponent) - 1) }, tables: { decay: { t, k } } };
}
