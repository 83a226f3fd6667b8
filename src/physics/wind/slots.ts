/** The number of sample intervals from one time to the next: 1, unless samples are missing between them. */
export function intervalsBetween(earlier: number, later: number, rate: number): number {
  return Math.max(1, Math.round((later - earlier) * rate));
}

/**
 * A signal with one entry for each tick of the sampling clock, from its first sample to its last, and NaN
 * where a sample is missing. Without gaps, that is the signal itself.
 */
export function withGapsAsNaN(signal: Float64Array, time: Float64Array, rate: number): Float64Array {
  const count = time.length;
  if (intervalsBetween(time[0], time[count - 1], rate) <= count - 1) return signal;
  // Counting step by step keeps a clock that runs slightly fast or slow from making false gaps.
  let length = 1;
  for (let i = 1; i < count; i++) length += intervalsBetween(time[i - 1], time[i], rate);
  const slots = new Float64Array(length).fill(NaN);
  slots[0] = signal[0];
  for (let i = 1, slot = 0; i < count; i++) {
    slot += intervalsBetween(time[i - 1], time[i], rate);
    slots[slot] = signal[i];
  }
  return slots;
}
