// What others have measured and computed for the flows of this lab.
import { interpolate } from 'turbulence-lab/numerics';

/** Comte-Bellot and Corrsin (1971), table 3: k in 1/cm, and E(k) in cm³/s² at three stations, `time` s after the first. */
export const MEASURED_K = [0.2, 0.25, 0.3, 0.4, 0.5, 0.7, 1, 1.5, 2, 2.5, 3, 4, 6];
export const STATIONS = [
  { name: 42, time: 0, spectrum: [129, 230, 322, 435, 457, 380, 270, 168, 120, 89, 70.3, 47, 24.7] },
  {
    name: 98,
    time: 0.28448,
    spectrum: [106, 196, 195, 202, 168, 127, 79.2, 47.8, 34.6, 28.6, 23.1, 14.3, 5.95],
  },
  {
    name: 171,
    time: 0.65532,
    spectrum: [92, 120, 125, 98, 81.5, 60.2, 39.4, 24.1, 16.5, 12.5, 9.12, 5.62, 1.69],
  },
];

/** A station's E(k): a power law between its measurements, and in proportion to k² below them. */
export function measuredSpectrum({ spectrum }: (typeof STATIONS)[number], k: number): number {
  if (k < MEASURED_K[0]) return spectrum[0] * (k / MEASURED_K[0]) ** 2;
  return Math.exp(interpolate(MEASURED_K.map(Math.log), spectrum.map(Math.log), Math.log(k)));
}

/** The Taylor–Green vortex on 512³ points, from the International Workshop on High-Order CFD Methods. */
export const TAYLOR_GREEN = {
  viscosity: 1 / 1600,
  time: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16],
  dissipation: [
    0.519, 0.708, 1.127, 2.066, 4.127, 5.531, 7.365, 10.37, 12.85, 11.27, 8.361, 5.424, 3.622,
  ].map((value) => value / 1000),
};
