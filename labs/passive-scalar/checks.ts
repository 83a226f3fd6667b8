import type { Checks } from 'turbulence-lab';
import { tabulate } from 'turbulence-lab/numerics';
import { randomProfile, randomRows, rowsOf } from '../common/column/checking';
import * as script from './script';

export default {
  implicitRows: {
    examples: [
      [rowsOf([0, 1, 3], [-1, -3, -3], [1, 2, 0]), 2, false],
      [rowsOf([0, 1, 3], [-1, -3, -3], [1, 2, 0]), 2, true],
    ],
    generate: (random) => [
      randomRows(random, random.integer(3, 6), 0),
      random.uniform(2, 20),
      random.uniform() < 0.5,
    ],
    mistakes: [
      {
        message: 'This is I + Δt D, which belongs to the explicit step. D acts on the new φ, on the left.',
        result: (_, diffusion, dt, copyTop) => script.implicitRows(diffusion, -dt, copyTop),
      },
      {
        message: 'Δt is missing: D gives a rate, and a step needs the change.',
        result: (_, diffusion, _dt, copyTop) => script.implicitRows(diffusion, 1, copyTop),
      },
      {
        message: 'With copyTop, the last row must say that the top node equals the one below.',
        result: (_, diffusion, dt) => script.implicitRows(diffusion, dt, false),
      },
    ],
  },
  spread: {
    mayNotCall: {
      names: ['disperse', 'solveColumn', 'relaxTransport'],
      reason: 'Write the time loop yourself, round thomas.',
    },
    examples: [[rowsOf([0, -1, -1], [1, 3, 1], [0, -1, 0]), Float64Array.of(0, 0, 0), 2, true]],
    generate: (random) => {
      const nodes = random.integer(3, 6);
      const copyTop = random.uniform() < 0.5;
      const matrix = script.implicitRows(randomRows(random, nodes, 0), random.uniform(0.2, 2), copyTop);
      return [matrix, randomProfile(random, nodes, 0, 0.5), random.integer(1, 5), copyTop];
    },
    mistakes: [
      {
        message: 'This is the result of one step. Each step must start from the result of the one before.',
        result: (_, matrix, start, _steps, copyTop) => script.spread(matrix, start, 1, copyTop),
      },
      {
        message: 'With copyTop, the last row is a difference of two nodes, and its right-hand side is 0.',
        result: (_, matrix, start, steps) => script.spread(matrix, start, steps, false),
      },
      {
        message: 'This takes one step too many.',
        result: (_, matrix, start, steps, copyTop) => script.spread(matrix, start, steps + 1, copyTop),
      },
    ],
  },
  randomWalk: {
    reals: ['height'],
    mayNotCall: {
      names: ['interpolate', 'derivative'],
      reason: 'Find each particle’s cell from its height: it is far quicker than a search.',
    },
    examples: [
      [Float64Array.of(5, 5, 5), Float64Array.of(1, 3), 10, 1, [Float64Array.of(0, 1, -3)]],
      [Float64Array.of(10, 0, 4), Float64Array.of(1, 3, 2), 10, 2, [Float64Array.of(1, 0, 9)]],
    ],
    generate: (random) => [
      randomProfile(random, 5, 0, 20),
      randomProfile(random, random.integer(3, 6), 0.5, 3),
      20,
      random.uniform(1, 5),
      Array.from({ length: random.integer(2, 4) }, () => tabulate(5, () => random.normal())),
    ],
    mistakes: [
      {
        message: 'The variance of a step is 2νT Δt. The 2 is missing.',
        result: (_, start, nuT, height, dt, kicks) =>
          script.randomWalk(
            start,
            nuT,
            height,
            dt,
            kicks.map((kick) => kick.map((xi) => xi * Math.SQRT1_2)),
          ),
      },
      {
        message: 'This is the result of the first step alone. Take one step for each array of kicks.',
        result: (_, start, nuT, height, dt, kicks) =>
          script.randomWalk(start, nuT, height, dt, kicks.slice(0, 1)),
      },
    ],
  },
} satisfies Checks<typeof script>;
