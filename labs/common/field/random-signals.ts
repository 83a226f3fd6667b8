import { tabulate, type Random } from 'turbulence-lab/numerics';

/** Short signals with different means, to try a task on. */
export function randomSignals(random: Random, channels: number, samples: number): Float64Array[] {
  return Array.from({ length: channels }, () => {
    const level = random.normal(0, 3);
    return tabulate(samples, () => random.normal(level));
  });
}
