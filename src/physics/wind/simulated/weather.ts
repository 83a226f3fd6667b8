import type { Turbulence } from './eddies';

const DEGREE = Math.PI / 180;
/** The wind climbs over the roof at this angle, which gives double rotation something to undo. */
export const TILT = 1.5 * DEGREE;

/** What the simulated campaign prescribes at one moment. U points east, across the street, and V north. */
export interface Weather {
  /** The mean U, V, W and T on the roof, in m/s and K. */
  means: number[];
  /** The way the wind blows, anticlockwise from +U, in radians. */
  heading: number;
  roof: Turbulence;
  /** What the street adds of its own to the motion that the roof wind drives. */
  street: Turbulence;
}

/** A made-up summer, `days` after the first midnight. */
export function weatherAt(days: number): Weather {
  const wave = (period: number, peak: number): number => Math.cos((2 * Math.PI * (days - peak)) / period);
  const clearness = 0.85 + 0.15 * wave(3.7, 0.4);
  const sun = clearness * Math.max(0, (wave(1, 12.5 / 24) + 0.2) / 1.2);
  const speed = (2.7 + 0.9 * wave(1, 14.5 / 24)) * (1 + 0.15 * wave(2.3, 1.5) + 0.07 * wave(0.19, 0));
  // The wind veers right round the compass in under three days, and wanders as it goes.
  const from = (200 + 135 * days + 22 * wave(0.61, 0.2) + 12 * wave(0.23, 0.1)) * DEGREE;
  const heading = 270 * DEGREE - from;
  // Tall buildings stand to the north-west.
  const roughness = 1 + 0.45 * Math.exp(3 * (Math.cos(from - 315 * DEGREE) - 1));
  const uStar = speed * roughness * (0.085 + 0.035 * sun);

  // The temperature scale is the heat flux over u*: upward in sunshine, and weakly downward at night.
  const heating = 0.55 * sun - 0.07;
  const deviationT = Math.hypot(1.7 * heating, 0.08);
  const loadings = [-0.55, 0, 0.6, (1.25 * heating) / deviationT];
  const slowness = 0.7 + 0.6 * sun;
  const temperature = 294 + 5 * clearness * wave(1, 15 / 24) + 1.2 * wave(6.1, 2);
  return {
    means: [speed * Math.cos(heading), speed * Math.sin(heading), speed * Math.tan(TILT), temperature],
    heading,
    roof: { deviations: [2.4 * uStar, 1.9 * uStar, 1.25 * uStar, deviationT], loadings, slowness },
    street: {
      deviations: [0.9 * uStar, 0.9 * uStar, 0.7 * uStar, 0.6 * deviationT],
      loadings,
      slowness: 0.7 * slowness,
    },
  };
}
