/** The simulated sonics sample at this rate, in Hz, from this moment, in s since 1970. */
export const RATE = 4;
export const START = Date.UTC(2024, 6, 15) / 1000;
export const SAMPLES_PER_DAY = 86_400 * RATE;

/** In radians. */
export const DEGREE = Math.PI / 180;
