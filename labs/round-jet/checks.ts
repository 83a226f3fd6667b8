import type { Checks } from 'turbulence-lab';
import { linspace, tabulate } from 'turbulence-lab/numerics';
import * as script from './script';

export default {
  centreline: {
    examples: [
      [Float64Array.of(0.14, 0.24, 0.64), 2, 0.01, 6, 4],
      [Float64Array.of(0.25, 0.5, 1), 1, 0.125, 6, 4],
    ],
    generate: (random) => [
      linspace(0.2, 1, 5),
      random.uniform(1, 50),
      random.uniform(0.005, 0.02),
      random.uniform(5, 7),
      random.uniform(-4, 6),
    ],
    mistakes: [
      {
        message: 'Distances are measured from the virtual origin, not from the nozzle.',
        result: (_, x, exit, d, B) => script.centreline(x, exit, d, B, 0),
      },
      {
        message: 'The virtual origin is given in diameters. Turn it into metres first.',
        result: (_, x, exit, d, B, origin) => script.centreline(x, exit, d, B, origin / d),
      },
      {
        message: 'At and upstream of the virtual origin the law means nothing. Give NaN there.',
        result: (_, x, exit, d, B, origin) => x.map((at) => (exit * B * d) / (at - origin * d)),
      },
    ],
  },
  profile: {
    examples: [
      [Float64Array.of(0, 1, 2), { C: [1, 2, 3, 0], A: 0 }],
      [Float64Array.of(0, 0.5, 2), { C: [1, -1, 0, 0.5], A: 1, odd: true }],
    ],
    generate: (random) => [
      linspace(0, 0.2, 6),
      {
        C: [1, 30, 1e3, 1e4].map((size) => size * random.uniform(-1, 1)),
        A: random.uniform(40, 200),
        odd: random.uniform() < 0.5,
      },
    ],
    mistakes: [
      {
        message: 'An odd fit has a further factor η.',
        result: (_, eta, fit) => script.profile(eta, { ...fit, odd: false }),
      },
      {
        message: 'Only an odd fit has the further factor η.',
        result: (_, eta, fit) => script.profile(eta, { ...fit, odd: true }),
      },
      {
        message: 'The powers of η are even: C[n] goes with η to the power 2n.',
        result: (_, eta, { C, A, odd }) =>
          eta.map(
            (at) =>
              (odd ? at : 1) * C.reduce((total, c, n) => total + c * at ** n, 0) * Math.exp(-A * at ** 2),
          ),
      },
    ],
  },
  halfWidth: {
    examples: [[Float64Array.of(0, 1, 2, 4), Float64Array.of(8, 7, 5, 1)]],
    generate: (random) => {
      const r = tabulate(12, (i) => (i > 0 ? i + random.uniform(-0.3, 0.3) : 0));
      const [peak, width] = [random.uniform(2, 9), random.uniform(2, 7)];
      return [r, r.map((at) => peak * Math.exp(-((at / width) ** 2)))];
    },
    mistakes: [
      {
        message: 'This is the first point beyond the half-width. Interpolate between it and the one before.',
        result: (expected, r) => r.find((at) => at >= expected) ?? NaN,
      },
      {
        message: 'This is the last point inside the half-width. Interpolate between it and the next.',
        result: (expected, r) => r.findLast((at) => at < expected) ?? NaN,
      },
    ],
  },
} satisfies Checks<typeof script>;
