import type { Checks } from 'turbulence-lab';
import type * as script from './script';

// One entry for each task. A student's function is called on these arguments, and compared with yours.
export default {
  energy: {
    examples: [[3, 8, 1, 1.5]],
    generate: (random) => [
      random.uniform(0, 10),
      random.uniform(1, 5),
      random.uniform(0.5, 2),
      random.uniform(1, 2),
    ],
    mistakes: [
      {
        message: 'This energy grows. The exponent is −n.',
        result: (_expected, t, k0, t0, n) => k0 * (1 + t / t0) ** n,
      },
    ],
  },
} satisfies Checks<typeof script>;
