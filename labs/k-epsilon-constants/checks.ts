import type { Checks } from 'turbulence-lab';
import { randomConstants, ROUND_CONSTANTS } from '../common/closures/random-constants';
import * as script from './script';

const matrix = (entry: (i: number, j: number) => number): number[][] =>
  [0, 1, 2].map((i) => [0, 1, 2].map((j) => entry(i, j)));

export default {
  rates: {
    reals: ['sigmaK'],
    examples: [[4, 2, 3, ROUND_CONSTANTS]],
    generate: (random) => [
      random.uniform(0.5, 4),
      random.uniform(0.5, 4),
      random.uniform(0, 5),
      randomConstants(random),
    ],
    mistakes: [
      {
        message: 'The rate of ε lacks the factor ε/k, without which its units are wrong.',
        result: (expected, k, epsilon) => ({ ...expected, epsilon: (expected.epsilon * k) / epsilon }),
      },
      {
        message: 'The factor in front is the frequency ε/k, not the time k/ε.',
        result: (expected, k, epsilon) => ({ ...expected, epsilon: expected.epsilon * (k / epsilon) ** 2 }),
      },
      {
        message: 'The constants have changed places: Cε1 goes with production.',
        result: (_, k, epsilon, P, c) =>
          script.rates(k, epsilon, P, { ...c, cEps1: c.cEps2, cEps2: c.cEps1 }),
      },
    ],
  },
  calibrateDecay: {
    examples: [[1.25]],
    generate: (random) => [random.uniform(1.05, 1.6)],
    mistakes: [
      { message: 'This is Cε2 − 1, the rate at which k/ε grows.', result: (_, n) => 1 / n },
      {
        message: 'This is the exponent that a given Cε2 leads to. Solve for Cε2 instead.',
        result: (_, n) => 1 / (n - 1),
      },
      { message: 'k/ε is t/n, not n t. Differentiate the power law again.', result: (_, n) => 1 + n },
    ],
  },
  calibrateShear: {
    examples: [[1.6, 1.8]],
    generate: (random) => [random.uniform(1.2, 2.2), random.uniform(1.7, 2.1)],
    mistakes: [
      {
        message: 'This makes ε steady. In shear both k and ε grow, and only their ratio is steady.',
        result: (_, ratio, cEps2) => cEps2 / ratio,
      },
      { message: 'This is Cε1 − 1.', result: (expected) => expected - 1 },
      {
        message: 'The ratio is P/ε, not ε/P.',
        result: (_, ratio, cEps2) => script.calibrateShear(1 / ratio, cEps2),
      },
    ],
  },
  stressRates: {
    reals: ['sigmaK'],
    examples: [
      [
        matrix((i, j) => (i === j ? 2 : 0)),
        3,
        matrix((i, j) => (i === 0 && j === 1 ? 5 : 0)),
        ROUND_CONSTANTS,
      ],
    ],
    generate: (random) => {
      const [A, gradient] = [0, 1].map(() => matrix(() => random.normal(0, 1)));
      gradient[2][2] = -gradient[0][0] - gradient[1][1];
      const R = matrix((i, j) => A[i][0] * A[j][0] + A[i][1] * A[j][1] + A[i][2] * A[j][2]);
      return [R, random.uniform(0.5, 4), gradient, randomConstants(random)];
    },
    mistakes: [
      {
        message: 'The gradient is transposed. gradient[i][j] is the derivative of Uᵢ along xⱼ.',
        result: (_, R, epsilon, gradient, c) =>
          script.stressRates(
            R,
            epsilon,
            matrix((i, j) => gradient[j][i]),
            c,
          ),
      },
      {
        message: 'The dissipation is missing. Each of the three variances loses ⅔ ε.',
        result: (expected, _, epsilon) => ({
          ...expected,
          stress: matrix((i, j) => expected.stress[i][j] + (i === j ? (2 / 3) * epsilon : 0)),
        }),
      },
    ],
  },
} satisfies Checks<typeof script>;
