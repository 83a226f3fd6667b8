import type { Checks } from 'turbulence-lab';
import { tabulate } from 'turbulence-lab/numerics';
import { randomConstants, ROUND_CONSTANTS } from '../common/closures/random-constants';
import { rates } from '../k-epsilon-constants/script';
import * as script from './script';

const of = (...values: number[]): Float64Array => Float64Array.from(values);

export default {
  damping: {
    examples: [
      [5, 0.5],
      [0.5, 0.25],
      [0, 0],
    ],
    generate: (random) => [10 ** random.uniform(-1, 0.5), random.uniform(0.02, 0.2)],
    mistakes: [
      {
        message: 'At the wall k²/ε̃ is 0/0. Its limit is zero, since k² vanishes faster.',
        result: (expected, k) => (k === 0 ? { fMu: NaN, f2: NaN } : expected),
      },
      {
        message: 'The turbulence Reynolds number holds k², not k.',
        result: (_, k, epsilon) => script.damping(Math.sqrt(k), epsilon),
      },
      {
        message: 'The bracket 1 + R/50 is squared.',
        result: (expected) => ({ ...expected, fMu: Math.exp(-Math.sqrt(-3.4 * Math.log(expected.fMu))) }),
      },
    ],
  },
  sources: {
    reals: ['sigmaK'],
    examples: [
      [{ k: 1, epsilon: 0.5, nuT: 2, shear: 0.5, curvature: -0.1, rootKSlope: 0.2 }, ROUND_CONSTANTS],
    ],
    generate: (random) => [
      {
        k: random.uniform(0.1, 0.6),
        epsilon: random.uniform(0.05, 0.3),
        nuT: random.uniform(0.1, 3),
        shear: random.uniform(0.2, 1),
        curvature: random.uniform(-0.1, -0.01),
        rootKSlope: random.uniform(0.05, 0.3),
      },
      randomConstants(random),
    ],
    mistakes: [
      {
        message: 'k is dissipated by ε = ε̃ + D. The term D is missing.',
        result: (_, node, constants) => script.sources({ ...node, rootKSlope: 0 }, constants),
      },
      {
        message: 'The extra source E of ε̃ is missing.',
        result: (_, node, constants) => script.sources({ ...node, curvature: 0 }, constants),
      },
      {
        message: 'Cε2 is multiplied by f₂. Call damping for it.',
        result: (expected, { k, epsilon, nuT, shear, curvature }, constants) => ({
          ...expected,
          epsilon: rates(k, epsilon, nuT * shear ** 2, constants).epsilon + 2 * nuT * curvature ** 2,
        }),
      },
    ],
  },
  wallValues: {
    examples: [[50, 0.4, 5, 0.25]],
    generate: (random) => [
      random.uniform(30, 150),
      random.uniform(0.38, 0.43),
      random.uniform(4, 6),
      random.uniform(0.06, 0.12),
    ],
    mistakes: [
      {
        message: 'The log law takes the natural logarithm, Math.log.',
        result: (expected, y, kappa, B) => ({ ...expected, U: Math.log10(y) / kappa + B }),
      },
      {
        message: 'k holds the root of Cμ, since νT = Cμ k²/ε holds the square of k.',
        result: (expected) => ({ ...expected, k: expected.k ** 2 }),
      },
      {
        message: 'This is −⟨uv⟩/k. The stress is 1, so k is its inverse.',
        result: (expected) => ({ ...expected, k: 1 / expected.k }),
      },
    ],
  },
  heatStep: {
    examples: [[of(0, 1, 2), of(0, 1, 2), of(1, 1, 1), of(0, 1, 1), 1]],
    generate: (random) => {
      const y = tabulate(random.integer(5, 9), (i) => (i > 0 ? i + random.uniform(-0.3, 0.3) : 0));
      const offWall = (): Float64Array => y.map((at) => (at > 0 ? random.uniform(0.5, 3) : 0));
      return [y, offWall(), y.map(() => random.uniform(1, 5)), offWall(), random.uniform(0.5, 20)];
    },
    mayNotCall: {
      names: ['relaxTransport', 'solveColumn'],
      reason: 'Building the tridiagonal system and solving it is the task.',
    },
    mistakes: [
      {
        message: 'The last node lies on the centre, so its volume is only half a spacing wide.',
        result: (_, y, U, ...rest) => script.heatStep(y, U.with(-1, 2 * U[U.length - 1]), ...rest),
      },
      {
        message: 'The velocity is missing. Slow fluid has longer to cool over the same dx.',
        result: (_, y, U, ...rest) =>
          script.heatStep(
            y,
            U.map(() => 1),
            ...rest,
          ),
      },
    ],
  },
} satisfies Checks<typeof script>;
