import type { Random } from 'turbulence-lab/numerics';
import type { Constants } from '../../k-epsilon-constants/script';

/** Round numbers, for an example to work out on paper. */
export const ROUND_CONSTANTS: Constants = { cMu: 0.1, cEps1: 1.5, cEps2: 2, sigmaK: 1, sigmaEps: 1.3 };

export function randomConstants(random: Random): Constants {
  return {
    ...ROUND_CONSTANTS,
    cMu: random.uniform(0.05, 0.12),
    cEps1: random.uniform(1.3, 1.6),
    cEps2: random.uniform(1.7, 2.1),
  };
}
