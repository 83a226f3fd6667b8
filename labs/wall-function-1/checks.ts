import type { Checks } from 'turbulence-lab';
import { tabulate } from 'turbulence-lab/numerics';
import { DIFFERENCE_TOLERANCE, finiteDifferences, signed } from '../common/column/checking';
import * as script from './script';

export default {
  wallFlux: {
    examples: [
      [6, 2, 12, 0.125],
      [-3, 0.8, 5, 0.3],
    ],
    generate: (random) => [
      signed(random, 1, 10),
      random.uniform(0.1, 2),
      random.uniform(4, 15),
      random.uniform(0.2, 0.6),
    ],
    mistakes: [
      {
        message:
          'This stress is u*², and does not feel U₁. Take one factor u* from k₁ and the other, U₁/Λ, from the log law.',
        result: (wall, _U1, _k1, _lambda, stressPerK) => ({
          ...wall,
          stress: wall.frictionVelocity ** 2,
          byU: 0,
          byK: stressPerK,
        }),
      },
      {
        message: 'σ goes as √k₁, so byK needs a factor ½.',
        result: (wall) => ({ ...wall, byK: 2 * wall.byK }),
      },
    ],
  },
  wallSource: {
    examples: [
      [2, 4, 1, 0.5, 0.125],
      [-0.5, 1.5, 3, 0.6, 0.3],
    ],
    generate: (random) => [
      signed(random, 0.1, 1),
      random.uniform(0.2, 2),
      random.uniform(0.5, 8),
      random.uniform(0.3, 0.7),
      random.uniform(0.1, 0.8),
    ],
    oracle: finiteDifferences(script.wallSource, { byStress: 0, byK: 1 }),
    tolerance: DIFFERENCE_TOLERANCE,
    mistakes: [
      {
        message: 'At a given stress, production falls as k₁ rises: it is σ²/νT. Its part of byK is negative.',
        result: (source, stress, k1) => ({
          ...source,
          byK: source.byK + (0.5 * stress * source.byStress) / k1,
        }),
      },
    ],
  },
  wallStress: {
    mayNotCall: { names: ['firstWallFlux'], reason: 'Form the stress yourself. You may use logLaw.' },
    examples: [[5, 0.625, 3]],
    generate: (random) => [random.uniform(1, 10), random.uniform(0.1, 2), random.uniform(0.1, 20)],
    mistakes: [
      {
        message:
          'This stress is u*², and does not feel U₁. Take one factor u* from k₁ and one from the log law.',
        result: ({ frictionVelocity }) => ({ frictionVelocity, stress: frictionVelocity ** 2 }),
      },
      {
        message: 'Both factors here come from the log law. One of them should be the u* from k₁.',
        result: ({ frictionVelocity, stress }) => ({
          frictionVelocity,
          stress: (stress / frictionVelocity) ** 2,
        }),
      },
    ],
  },
  momentumRow: {
    reals: ['below', 'here', 'above'],
    examples: [[0.5, Float64Array.of(0, 6, 8, 9), 4, -0.25]],
    generate: (random) => [
      random.uniform(0.05, 1),
      tabulate(4, (i) => i + random.uniform(0, 0.9)),
      random.uniform(2, 20),
      random.uniform(-0.02, -0.002),
    ],
    mistakes: [
      {
        message: 'This takes the shear between nodes 0 and 1. Use the central difference at node 1.',
        result: (row, _, U) => ({ ...row, right: (row.right * 2 * (U[1] - U[0])) / (U[2] - U[0]) }),
      },
      {
        message: 'The left-hand side is U₀ − 2U₁ + U₂, so Δz² belongs on the right.',
        result: (row, _, _U, dz) => ({ ...row, right: row.right / dz ** 2 }),
      },
    ],
  },
  spaldingFrictionVelocity: {
    mayNotCall: {
      names: ['minimise', 'integrateOde', 'solveColumn'],
      reason: 'Finding the root is the task.',
    },
    examples: [
      [0.015, 0.001],
      [1, 0.002],
      [10, 2],
      [40, 100],
      // In the buffer layer, Newton's method with a wrong slope can stall between its bounds.
      [1, 0.001],
      [1, 0.0016],
      [1, 0.0021],
    ],
    generate: (random) => [random.uniform(0.5, 20), 10 ** random.uniform(-5, 1)],
    tolerance: 1e-7,
    mistakes: [
      {
        message: 'This is U⁺. The friction velocity is U/U⁺.',
        result: (frictionVelocity, U) => U / frictionVelocity,
      },
    ],
  },
} satisfies Checks<typeof script>;
