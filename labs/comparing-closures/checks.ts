import type { Checks } from 'turbulence-lab';
import type { Point } from 'turbulence-lab/closures';
import { mean, tabulate, type Random } from 'turbulence-lab/numerics';
import * as script from './script';

const of = (...values: number[]): Float64Array => Float64Array.from(values);
const FREE = { viscosity: 0, wallDistance: Infinity };
const POINT: Point = { values: [2, 4], slopes: [1, 2], shear: 4, stretching: 0, ...FREE };
const ROUND: script.Constants = {
  alpha: 0.5,
  beta: 0.1,
  betaStar: 0.25,
  sigma: 0.5,
  sigmaStar: 0.5,
  sigmaD: 0.5,
  cLimit: 1,
  cStretch: 20,
};

function randomPoint(random: Random): Point {
  return {
    values: [random.uniform(0.5, 2), random.uniform(3, 12)],
    slopes: [random.normal(0, 1), random.normal(0, 5)],
    shear: random.uniform(0.5, 6),
    stretching: random.normal(0, 0.02),
    ...FREE,
  };
}

function randomConstants(random: Random): script.Constants {
  return {
    ...ROUND,
    alpha: random.uniform(0.4, 0.6),
    beta: random.uniform(0.06, 0.085),
    betaStar: random.uniform(0.08, 0.1),
    sigmaD: random.uniform(0.1, 1),
    cLimit: random.uniform(0.5, 1),
    cStretch: random.uniform(5, 30),
  };
}

const mayNotCall = {
  names: ['closureNamed'],
  reason: 'The library’s closures are the ones to beat. Write the terms yourself.',
};

export default {
  eddyViscosity: {
    reals: ['viscosity'],
    examples: [
      [POINT, ROUND],
      [{ ...POINT, shear: 1 }, ROUND],
      [POINT, { ...ROUND, cLimit: 0 }],
    ],
    generate: (random) => [randomPoint(random), randomConstants(random)],
    mayNotCall,
    mistakes: [
      {
        message: 'This is k/ω, with no limit on the stress.',
        result: (_, { values: [k, omega] }) => k / omega,
      },
      {
        message: 'The limiter holds the root of β*.',
        result: (_, point, c) => script.eddyViscosity(point, { ...c, betaStar: c.betaStar ** 2 }),
      },
      {
        message: 'The limiter may only lower νT. Take the larger of the two frequencies.',
        result: (_, { values: [k, omega], shear }, c) =>
          k / Math.min(omega, (c.cLimit * shear) / Math.sqrt(c.betaStar)),
      },
    ],
  },
  sources: {
    reals: ['viscosity'],
    examples: [
      [POINT, 0.25, ROUND],
      [{ ...POINT, slopes: [-1, 2], stretching: -0.01 }, 0.25, ROUND],
      [{ ...POINT, slopes: [-1, -2] }, 0.25, ROUND],
      [{ ...POINT, slopes: [0.1, 0.2] }, 0.25, ROUND],
    ],
    generate: (random) => [randomPoint(random), random.uniform(0.02, 0.3), randomConstants(random)],
    mayNotCall,
    mistakes: [
      {
        message: 'The production uses the νT that is given, which the limiter may have lowered from k/ω.',
        result: (_, point, _nuT, c) => script.sources(point, point.values[0] / point.values[1], c),
      },
      {
        message: 'This is the whole cross-diffusion. The drift is what multiplies ω′.',
        result: (expected, { slopes }) => ({ ...expected, drift: expected.drift * slopes[1] }),
      },
      {
        message: 'Cross-diffusion acts only where k′ and ω′ have the same sign.',
        result: (expected, { values, slopes }, _nuT, c) => ({
          ...expected,
          drift: (c.sigmaD * slopes[0]) / values[1],
        }),
      },
      {
        message: 'Vortex stretching is missing from β.',
        result: (_, point, nuT, c) => script.sources(point, nuT, { ...c, cStretch: 0 }),
      },
    ],
  },
  score: {
    examples: [
      [
        [3, 5, 12],
        [
          [4, 6],
          [4, 6],
          [8, 10],
        ],
      ],
      [
        [NaN, 5],
        [
          [4, 6],
          [4, 6],
        ],
      ],
    ],
    generate: (random) => {
      const lows = Array.from({ length: random.integer(3, 6) }, () => random.uniform(0.08, 0.3));
      return [
        lows.map((low) => low * random.uniform(0.6, 1.7)),
        lows.map((low) => [low, low * random.uniform(1.1, 1.3)]),
      ];
    },
    mistakes: [
      {
        message: 'These are distances from the middle of each range. Anywhere inside it counts as no miss.',
        result: (_, rates, measured) =>
          script.score(
            rates,
            measured.map((range) => [mean(range), mean(range)]),
          ),
      },
      {
        message: 'A rate that is too low has a negative miss.',
        result: ({ misses, rms }) => ({ misses: misses.map(Math.abs), rms }),
      },
      {
        message: 'A flow without a solution is no hit. Its miss is NaN, and so is the score.',
        result: (_, rates, measured) =>
          script.score(
            rates.map((rate, flow) => (Number.isNaN(rate) ? measured[flow][0] : rate)),
            measured,
          ),
      },
    ],
  },
  energyBudget: {
    examples: [0, 1].map((j) => [
      {
        eta: of(0, 1, 2),
        k: of(4, 3, 0),
        U: of(1, 0.75, 0),
        eddyViscosity: of(2, 2, 2),
        diffusivity: of(1, 1, 1),
        crossing: of(0, -1, -1),
        gain: of(1, 1, 0),
      },
      j,
    ]),
    generate: (random) => {
      const eta = tabulate(random.integer(5, 8), (i) => (i > 0 ? i + random.uniform(-0.3, 0.3) : 0));
      const [k, U, eddyViscosity, diffusivity, crossing, gain] = Array.from({ length: 6 }, () =>
        eta.map(() => random.uniform(0.2, 2)),
      );
      return [{ eta, k, U, eddyViscosity, diffusivity, crossing, gain }, random.integer(0, 1)];
    },
    mayNotCall: { names: ['relaxTransport'], reason: 'The finite volumes are yours to write.' },
    mistakes: [
      {
        message:
          'This is the diffusion of a plane flow. Round an axis, both the faces and the volumes grow with η.',
        result: (_, profiles) => script.energyBudget(profiles, 0),
      },
      {
        message: 'k diffuses with its own diffusivity, not with νT.',
        result: (_, profiles, j) =>
          script.energyBudget({ ...profiles, diffusivity: profiles.eddyViscosity }, j),
      },
      {
        message: 'The advection lacks p c k, which the stream brings from upstream.',
        result: (_, profiles, j) => script.energyBudget({ ...profiles, gain: profiles.gain.map(() => 0) }, j),
      },
    ],
  },
} satisfies Checks<typeof script>;
