import { tabulate } from './arrays';

// The pair of orders 5 and 4 of Dormand and Prince (1980). The last stage is the fifth-order result.
const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

const TOLERANCE = 1e-9;
const MAX_STEPS_BETWEEN_TIMES = 10_000;

type Rates = (state: Float64Array, time: number) => ArrayLike<number>;

/** Component i of a weighted sum of the stages' slopes. */
function weighted(weights: number[], slopes: ArrayLike<number>[], i: number): number {
  let total = 0;
  for (let stage = 0; stage < weights.length; stage++) total += weights[stage] * slopes[stage][i];
  return total;
}

/** One step, and its estimated error as a multiple of the error allowed. */
function tryStep(rates: Rates, state: Float64Array, time: number, step: number): [Float64Array, number] {
  const slopes: ArrayLike<number>[] = [];
  let next = state;
  for (let stage = 0; stage < STAGES.length; stage++) {
    next = new Float64Array(state.length);
    for (let i = 0; i < state.length; i++) next[i] = state[i] + step * weighted(STAGES[stage], slopes, i);
    slopes.push(rates(next, time + NODES[stage] * step));
  }
  let error = 0;
  for (let i = 0; i < state.length; i++) {
    const size = Math.abs(next[i]) + Math.abs(state[i]) + Number.MIN_VALUE;
    error = Math.max(error, Math.abs(step * weighted(ERROR, slopes, i)) / size);
  }
  return [next, error / TOLERANCE];
}

/**
 * Solves d(state)/dt = rates(state, t) from `initial` at the first of the rising `times`, with steps that
 * adapt to keep about nine digits. Returns the history of each component: NaN from where it blows up.
 */
export function integrateOde(
  rates: Rates,
  initial: ArrayLike<number>,
  times: ArrayLike<number>,
): Float64Array[] {
  const histories = Array.from(initial, (value) => tabulate(times.length, (n) => (n === 0 ? value : NaN)));
  let state: Float64Array = Float64Array.from(initial);
  let time = times[0];
  let step = Infinity;
  for (let n = 1; n < times.length; n++) {
    for (let tries = 0; time < times[n]; tries++) {
      if (tries === MAX_STEPS_BETWEEN_TIMES) return histories;
      const end = Math.min(time + step, times[n]);
      const [next, error] = tryStep(rates, state, time, end - time);
      // The error grows as the fifth power of the step. A step that gave NaN shrinks as far as any may.
      step = (end - time) * Math.min(5, Math.max(0.2, 0.9 * error ** -0.2 || 0));
      if (error <= 1) [state, time] = [next, end];
    }
    histories.forEach((history, i) => (history[n] = state[i]));
  }
  return histories;
}
