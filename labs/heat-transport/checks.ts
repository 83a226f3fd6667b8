import type { Checks } from 'turbulence-lab';
import {
  derivative,
  DIFFERENCE_TOLERANCE,
  finiteDifferences,
  randomProfile,
  signed,
} from '../common/column/checking';
import { makeLayer } from '../mixing-length/script';
import * as script from './script';

const differencedRow: typeof script.heatRow = (i, T, k, ...rest) => {
  const byT = (node: number): number =>
    derivative((x) => script.heatRow(i, T.with(node, x), k, ...rest).value, T[node]);
  const byK = (node: number): number =>
    derivative((x) => script.heatRow(i, T, k.with(node, x), ...rest).value, k[node]);
  return {
    value: script.heatRow(i, T, k, ...rest).value,
    byTBelow: byT(i - 1),
    byTHere: byT(i),
    byTAbove: byT(i + 1),
    byKBelow: byK(i - 1),
    byKHere: byK(i),
    byKAbove: byK(i + 1),
  };
};

const EXAMPLE_SINKS = [
  [0, 0.01, 0.02, 0.03],
  [0, -0.002, -0.004, -1, -0.005],
];

/** The arguments of a continuation on four cells, which starts from the solution for the first sink. */
function branch(sinks: number[]): Parameters<typeof script.continuation> {
  const layer = makeLayer({ height: 100, cells: 4, maxMixingLength: 10, pressureGradient: -0.005 });
  const settings = { surfaceTemperature: 290, relaxation: 1, tolerance: 1e-6, maxIterations: 8 };
  const relaxed = { ...settings, relaxation: 0.1, maxIterations: 300 };
  return [
    layer,
    script.solveHeated(layer, { U: 1, k: 0.1, T: 290 }, sinks[0], relaxed).state,
    sinks,
    settings,
  ];
}

export default {
  buoyancy: {
    mayNotCall: {
      names: ['addBuoyancy', 'linearise'],
      reason: 'These are built on this term, so differentiate it by hand.',
    },
    examples: [[5, 4, -3]],
    generate: (random) => [random.uniform(1, 8), random.uniform(0.1, 2), signed(random, 0.2, 2)],
    oracle: finiteDifferences(script.buoyancy, { byK: 1, byTSlope: 2 }),
    tolerance: DIFFERENCE_TOLERANCE,
    mistakes: [
      {
        message:
          'This makes turbulence where warm air lies over cold. Such a layer is stable, and destroys it.',
        result: ({ value, byK, byTSlope }) => ({ value: -value, byK: -byK, byTSlope: -byTSlope }),
      },
      { message: 'byK is zero, but νT depends on k.', result: (term) => ({ ...term, byK: 0 }) },
    ],
  },
  heatRow: {
    mayNotCall: {
      names: ['linearise', 'addDiffusion', 'solveColumn'],
      reason: 'Spreading the derivatives over three nodes is the task.',
    },
    examples: [[1, Float64Array.of(290, 294, 302), Float64Array.of(2, 4, 10), 5, 2, 0.5]],
    generate: (random) => [
      random.integer(1, 2),
      randomProfile(random, 4, 285, 295),
      randomProfile(random, 4, 0.2, 2),
      random.uniform(1, 8),
      random.uniform(1.5, 4),
      signed(random, 0.1, 1),
    ],
    oracle: { name: 'the residual and its finite differences', result: differencedRow },
    tolerance: DIFFERENCE_TOLERANCE,
    mistakes: [
      {
        message: 'γ is a sink: subtract it.',
        result: (_, i, T, k, length, dz, heatSink) => script.heatRow(i, T, k, length, dz, -heatSink),
      },
      {
        message: 'byTBelow and byTAbove are equal, but T′ in the first part of the term pulls them apart.',
        result: (row) => ({ ...row, byTBelow: -row.byTHere / 2, byTAbove: -row.byTHere / 2 }),
      },
      {
        message: 'byKBelow and byKAbove are zero, but the neighbours’ k enters through k′.',
        result: (row) => ({ ...row, byKBelow: 0, byKAbove: 0 }),
      },
    ],
  },
  continuation: {
    reals: ['roughness', 'surfaceTemperature', 'relaxation'],
    // A course may keep an older script, which has neither this task nor solveHeated.
    examples: 'solveHeated' in script ? EXAMPLE_SINKS.map(branch) : [],
    generate: (random) => {
      let sink = 0;
      const step = random.uniform(0.001, 0.01);
      return branch(Array.from({ length: 6 }, () => (sink += step * random.uniform(0.3, 2))));
    },
    tolerance: 1e-5,
    mistakes: [
      {
        message:
          'The velocities are right, but each guess is just the last solution. Extend the line through the last two.',
        result: (_, layer, start, sinks, settings) => {
          let state = start;
          const solutions = sinks.slice(1).map((sink) => {
            const solution = script.solveHeated(layer, state, sink, settings);
            state = solution.state;
            return solution;
          });
          return {
            topVelocity: solutions.map((solution) => solution.state.U[layer.mesh.cells]),
            iterations: solutions.map(({ iterations }) => iterations),
          };
        },
      },
    ],
  },
} satisfies Checks<typeof script>;
