import type { Checks } from 'turbulence-lab';
import { mean, sum, tabulate, type Random } from 'turbulence-lab/numerics';
import * as script from './script';

const readings = (random: Random, count: number): Float64Array => tabulate(count, () => random.normal(3, 2));
const fluctuations = (random: Random, count: number): Float64Array =>
  script.fluctuation(readings(random, count));

export default {
  fluctuation: {
    examples: [[Float64Array.of(1, 2, 6)]],
    generate: (random) => [readings(random, random.integer(2, 10))],
    mistakes: [
      { message: 'These are the readings themselves. Take their mean away.', result: (_, U) => U },
      {
        message: 'The sum was taken away, not the mean. Divide it by the number of readings.',
        result: (_, U) => U.map((reading) => reading - sum(U)),
      },
      {
        message: 'A fluctuation keeps its sign: leave out the absolute value.',
        result: (u) => u.map(Math.abs),
      },
    ],
  },
  covariance: {
    examples: [[Float64Array.of(-2, -1, 0, 3), Float64Array.of(1, -2, -1, 2)]],
    generate: (random) => {
      const count = random.integer(3, 10);
      return [fluctuations(random, count), fluctuations(random, count)];
    },
    mistakes: [
      {
        message: 'This divides by n − 1. An ensemble average divides by n.',
        result: (expected, a) => (expected * a.length) / (a.length - 1),
      },
      {
        message: 'This is the sum of the products. Divide it by n.',
        result: (expected, a) => expected * a.length,
      },
      {
        message: 'This is the product of the means, which is zero. Multiply first, then average.',
        result: (_, a, b) => mean(a) * mean(b),
      },
    ],
  },
  kineticEnergy: {
    examples: [
      [
        [
          [4, 1, -2],
          [1, 3, 0.5],
          [-2, 0.5, 2],
        ],
      ],
    ],
    generate: (random) => {
      const velocity = [0, 1, 2].map(() => fluctuations(random, 6));
      return [velocity.map((a) => velocity.map((b) => script.covariance(a, b)))];
    },
    mistakes: [
      {
        message: 'This adds all nine entries. The repeated index picks the diagonal alone.',
        result: (_, stress) => sum(stress.flat()) / 2,
      },
      {
        message: 'The diagonal entries are squares already. Do not square them again.',
        result: (_, stress) => sum(stress.map((row, i) => row[i] ** 2)) / 2,
      },
    ],
  },
} satisfies Checks<typeof script>;
