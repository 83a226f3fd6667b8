import type { Checks } from 'turbulence-lab';
import { derivative, DIFFERENCE_TOLERANCE, randomProfile } from '../common/column/checking';
import { makeLayer } from '../mixing-length/script';
import * as script from './script';

const NEWTON = { relaxation: 1, tolerance: 1e-10, maxIterations: 20 };

/** Three cells, from rest. A step of several minutes fails. */
function spinUp(dt: number, steps: number): Parameters<typeof script.march> {
  const layer = makeLayer({ height: 15, cells: 3, maxMixingLength: 10, pressureGradient: -0.01 });
  const start = { U: new Float64Array(4), k: Float64Array.of(0, 0.01, 0.01, 0.01) };
  return [layer, start, dt, steps, NEWTON];
}

/** Three iterations are enough for the first two steps, but not for the third. */
function failingLater(): Parameters<typeof script.march> {
  const [layer, start] = spinUp(0, 0);
  return [layer, start, 20, 5, { ...NEWTON, maxIterations: 3, tolerance: 1e-4 }];
}

function adaptive(
  duration: number,
  firstStep: number,
  tolerance: number,
): Parameters<typeof script.marchAdaptively> {
  const [layer, start] = spinUp(0, 0);
  return [layer, start, duration, firstStep, tolerance, NEWTON];
}

export default {
  storage: {
    examples: [[Float64Array.of(1, 5, 4), Float64Array.of(1, 1, 6), 4]],
    generate: (random) => [
      randomProfile(random, 4, 0.1, 3),
      randomProfile(random, 4, 0.1, 3),
      random.uniform(2, 20),
    ],
    oracle: {
      name: 'the term and its finite differences',
      result: (current, old, dt) => ({
        value: script.storage(current, old, dt).value,
        byCurrent: derivative((x) => script.storage(current.with(0, x), old, dt).value[0], current[0]),
      }),
    },
    tolerance: DIFFERENCE_TOLERANCE,
    mistakes: [
      {
        message: 'This is +∂φ/∂t. Moved to the side of the other terms, it changes sign.',
        result: (_, current, old, dt) => script.storage(current, old, -dt),
      },
      {
        message: 'A rate is a change divided by Δt, not multiplied by it.',
        result: (_, current, old, dt) => script.storage(current, old, 1 / dt),
      },
      {
        message: 'byCurrent is zero, but the term does depend on the new value.',
        result: ({ value }) => ({ value, byCurrent: 0 }),
      },
    ],
  },
  march: {
    reals: ['roughness', 'relaxation'],
    mayNotCall: {
      names: ['marchAdaptively', 'spinUp'],
      reason: 'These march by calling this function. Write the loop round solveStep.',
    },
    examples: [spinUp(5, 2), spinUp(500, 3), failingLater()],
    generate: (random) => spinUp(random.uniform(2, 20), random.integer(1, 6)),
    mistakes: [
      {
        message: 'Every step starts from the start. Give each one the result of the step before.',
        result: ({ taken }, layer, start, dt, _, newton) => ({
          ...script.march(layer, start, dt, 1, newton),
          taken,
        }),
      },
      {
        message: 'After a failure, return the last good state and the steps that led to it, not the start.',
        result: (reached, _layer, start, _dt, steps) =>
          reached.taken < steps ? { state: start, taken: 0 } : reached,
      },
      {
        message: 'This takes one step too many.',
        result: ({ taken }, layer, start, dt, steps, newton) => ({
          ...script.march(layer, start, dt, steps + 1, newton),
          taken,
        }),
      },
      {
        message: 'A step that fails does not count as taken.',
        result: ({ state, taken }, _layer, _start, _dt, steps) => ({
          state,
          taken: Math.min(taken + 1, steps),
        }),
      },
    ],
  },
  marchAdaptively: {
    reals: ['roughness', 'relaxation'],
    mayNotCall: { names: ['integrateOde'], reason: 'Choosing the steps is the task.' },
    examples: [adaptive(7, 1, 1), adaptive(100, 50, 0.003), adaptive(600, 500, 0.3)],
    generate: (random) =>
      adaptive(random.uniform(50, 150), random.uniform(5, 60), random.uniform(0.003, 0.02)),
    tolerance: 1e-6,
    mistakes: [
      {
        message: 'The start is missing. Both lists begin with it, at time 0.',
        result: ({ times, states }) => ({ times: times.slice(1), states: states.slice(1) }),
      },
    ],
  },
} satisfies Checks<typeof script>;
