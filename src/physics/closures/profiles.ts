import type { Dataset } from '../dataset';

/**
 * What is known of one channel flow, from the wall towards the centre, in wall units. The budget of k reads
 * production − dissipation + the three transports = 0.
 */
export interface ChannelProfile {
  /** Whose data it is, short enough for a legend. */
  source: string;
  /** y⁺ over y/h. */
  reTau: number;
  /** y/h, rising. The first row may lie off the wall, and the last short of the centre. */
  y: Float64Array;
  yPlus: Float64Array;
  U?: Float64Array;
  /** dU⁺/dy⁺. Present whenever U is. */
  dUdy?: Float64Array;
  /** Variances, not rms values. */
  uu?: Float64Array;
  vv?: Float64Array;
  ww?: Float64Array;
  /** Negative, since y points away from the wall. */
  uv?: Float64Array;
  /** Present whenever the three variances are. */
  k?: Float64Array;
  production?: Float64Array;
  /** Positive. */
  dissipation?: Float64Array;
  turbulentTransport?: Float64Array;
  pressureTransport?: Float64Array;
  viscousTransport?: Float64Array;
}

/** One channel flow or several, by rising Reynolds number. */
export interface ChannelProfiles extends Dataset {
  flows: ChannelProfile[];
}

/** The kinetic energy of decaying turbulence, positive and at rising times, in the file's own units. */
export interface DecayRecord extends Dataset {
  time: Float64Array;
  k: Float64Array;
}
