import type { Checks } from 'turbulence-lab';
import { mean, tabulate, type Random } from 'turbulence-lab/numerics';
import * as script from './script';

const noise = (random: Random, length: number): Float64Array => tabulate(length, () => random.normal(1, 2));

export default {
  boxFilter: {
    examples: [
      [Float64Array.of(3, 0, 6, 9, 0, 3), 3],
      [Float64Array.of(7, 0, 14), 7],
    ],
    generate: (random) => [noise(random, random.integer(8, 12)), 2 * random.integer(1, 3) + 1],
    mistakes: [
      {
        message: 'This is the sum over the box. Divide it by the width.',
        result: (expected, _, width) => expected.map((value) => value * width),
      },
      {
        message: 'The box starts at the point. Centre it there.',
        result: (expected, U, width) => expected.map((_, i) => expected[(i + (width - 1) / 2) % U.length]),
      },
      {
        message: 'The box holds width points in all, not that many on each side.',
        result: (_, U, width) => script.boxFilter(U, 2 * width + 1),
      },
      {
        message: 'An index has fallen below zero. In JavaScript −1 % n is −1, not n − 1.',
        result: (expected, _, width) => expected.map((value, i) => (i < (width - 1) / 2 ? NaN : value)),
      },
      {
        message: 'The box stops at the ends. Let it wrap round to the other end.',
        result: (_, U, width) =>
          U.map((_value, i) => mean(U.subarray(Math.max(i - (width - 1) / 2, 0), i + (width + 1) / 2))),
      },
    ],
  },
  subFilterStress: {
    examples: [[Float64Array.of(3, 0, 6, 3), Float64Array.of(0, 3, 3, 6), { kind: 'box', width: 3 }]],
    generate: (random) => [
      noise(random, 12),
      noise(random, 12),
      { kind: random.uniform() < 0.5 ? 'gaussian' : 'spectral', width: 3 },
    ],
    mistakes: [
      {
        message:
          'This filters the product of the residuals. That would do for a Reynolds average, but a filter leaves further terms.',
        result: (_, a, b, filter) => {
          const [smoothA, smoothB] = [script.smooth(a, filter), script.smooth(b, filter)];
          return script.smooth(
            a.map((value, i) => (value - smoothA[i]) * (b[i] - smoothB[i])),
            filter,
          );
        },
      },
      {
        message: 'The product ab must be filtered too.',
        result: (expected, a, b, filter) => {
          const product = a.map((value, i) => value * b[i]);
          return script.smooth(product, filter).map((value, i) => expected[i] - value + product[i]);
        },
      },
      {
        message: 'This is the stress of a with itself. Use both components.',
        result: (_, a, _b, filter) => script.subFilterStress(a, a, filter),
      },
    ],
  },
} satisfies Checks<typeof script>;
