import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** A repeatable stream of random numbers. */
export interface Random {
  /** Uniform on [min, max). */
  uniform: (min?: number, max?: number) => number;
  /** A whole number from min to max, both included. */
  integer: (min: number, max: number) => number;
  /** Normally distributed. */
  normal: (mean?: number, deviation?: number) => number;
}

/** The same seed gives the same numbers on every computer. */
export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Small seeds share most of their bits, and so would their first draws.
  generator.jump();
  const uniform = (min = 0, max = 1): number => min + (max - min) * uniformFloat64(generator);
  return {
    uniform,
    integer: (min, max) => Math.floor(uniform(min, max + 1)),
    // Box–Muller: √(−2 ln a) cos(2πb) is standard normal for uniform a and b.
    normal: (mean = 0, deviation = 1) =>
      mean + deviation * Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
  };
}
