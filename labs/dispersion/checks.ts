import type { Checks } from 'turbulence-lab';
import { dot, mean, tabulate, type Random } from 'turbulence-lab/numerics';
import * as script from './script';

const of = (...values: number[]): Float64Array => Float64Array.from(values);
const draw = (random: Random, count: number, min: number, max: number): Float64Array =>
  tabulate(count, () => random.uniform(min, max));
const times = (factor: number, values: Float64Array): Float64Array => values.map((value) => factor * value);

export default {
  langevinStep: {
    examples: [
      [of(2), { variance: of(4), timeScale: of(1) }, of(0), Math.LN2],
      [of(2, -1), { variance: of(4, 9), timeScale: of(2, 0.5) }, of(1, -2), 0.5],
    ],
    generate: (random) => {
      const count = random.integer(2, 5);
      const some = (min: number, max: number): Float64Array => draw(random, count, min, max);
      return [
        some(-2, 2),
        { variance: some(0.2, 3), timeScale: some(0.2, 3) },
        some(-2, 2),
        random.uniform(0.1, 1),
      ];
    },
    mistakes: [
      {
        message:
          'This is Euler’s step, which blows up where T is under dt/2. Use the exact decay, a = exp(−dt/T).',
        result: (_, v, { variance, timeScale }, noise, dt) =>
          v.map(
            (old, p) =>
              old * (1 - dt / timeScale[p]) + Math.sqrt((2 * variance[p] * dt) / timeScale[p]) * noise[p],
          ),
      },
      {
        message: 'The kick is in proportion to σ, and the array holds σ².',
        result: (_, v, { variance, timeScale }, noise, dt) =>
          script.langevinStep(v, { variance: variance.map((value) => value ** 2), timeScale }, noise, dt),
      },
      {
        message: 'This kick has the variance σ²(1 − a). Variances add, so the decay has taken σ²(1 − a²).',
        result: (_, v, around, noise, dt) =>
          script.langevinStep(
            v,
            around,
            noise.map((normal, p) => normal / Math.sqrt(1 + Math.exp(-dt / around.timeScale[p]))),
            dt,
          ),
      },
    ],
  },
  thomsonDrift: {
    examples: [
      [
        { y: of(1), v: of(2) },
        { spacing: 2, values: of(1, 3) },
      ],
      [
        { y: of(0, 0.7, 1), v: of(1, 2, -1) },
        { spacing: 0.5, values: of(1, 4, 2) },
      ],
    ],
    generate: (random) => {
      const [count, nodes, spacing] = [random.integer(2, 5), random.integer(3, 6), random.uniform(0.3, 2)];
      const y = draw(random, count, 0, spacing * (nodes - 1));
      return [
        { y, v: draw(random, count, -2, 2) },
        { spacing, values: draw(random, nodes, 0.3, 3) },
      ];
    },
    mistakes: [
      {
        message: 'This is ½ dσ²/dy alone. The term in v²/σ² is missing, and on average it is as large.',
        result: (_, { y, v }, variance) => script.thomsonDrift({ y, v: times(0, v) }, variance),
      },
      {
        message: 'The slope is the difference of two values over the spacing. This lacks the spacing.',
        result: (expected, _, { spacing }) => times(spacing, expected),
      },
    ],
  },
  taylorIntegral: {
    mayNotCall: { names: ['cumulativeIntegral', 'integral'], reason: 'Write the two integrals yourself.' },
    examples: [
      [of(0, 1, 2), of(1, 1, 1), 1],
      [of(0, 1, 3), of(1, 0.5, 0), 4],
    ],
    generate: (random) => {
      const count = random.integer(3, 7);
      const time = tabulate(count, (i) => (i ? i + random.uniform(-0.4, 0.4) : 0));
      return [time, time.map((t) => (t ? random.uniform(-0.2, 1) : 1)), random.uniform(0.2, 3)];
    },
    mistakes: [
      {
        message: 'This is the spread. Return its square.',
        result: (expected) => expected.map(Math.sqrt),
      },
      {
        message: 'The factor σ² is missing. The autocorrelation is 1 at no lag.',
        result: (expected, _time, _correlation, variance) => times(1 / variance, expected),
      },
    ],
  },
  concentration: {
    examples: [
      [of(1.25), 0, 3, 4],
      [of(-1, 0, 0.75, 1, 7), 0, 1, 3],
    ],
    generate: (random) => [
      draw(random, random.integer(4, 10), -2, 3),
      random.uniform(-2, -1),
      random.uniform(1.5, 3),
      random.integer(3, 6),
    ],
    mistakes: [
      {
        message:
          'The inner nodes are right. The first and the last stand for only half a spacing, so double them.',
        result: (expected) => expected.map((c, i) => (i === 0 || i === expected.length - 1 ? c / 2 : c)),
      },
      {
        message:
          'Particles outside the range give to no node, but still carry their share of the tracer. Divide by the number of all.',
        result: (_, y, low, high, nodes) =>
          script.concentration(
            y.filter((at) => at >= low && at <= high),
            low,
            high,
            nodes,
          ),
      },
      {
        message: 'This is a share of the tracer. A concentration is that share over the spacing.',
        result: (expected, _, low, high, nodes) => times((high - low) / (nodes - 1), expected),
      },
    ],
  },
  lagrangianCorrelation: {
    examples: [[[of(1, -1), of(2, 0), of(1, 3)]]],
    generate: (random) => {
      const count = random.integer(2, 4);
      return [Array.from({ length: random.integer(3, 6) }, () => draw(random, count, -2, 2))];
    },
    mistakes: [
      {
        message: 'A longer lag has fewer pairs of samples. Divide each sum by its own number of them.',
        result: (expected) => expected.map((value, lag) => value * (1 - lag / expected.length)),
      },
      {
        message: 'This starts only from the first sample. Every sample can be the earlier of a pair.',
        result: (expected, velocities) =>
          expected.map((_, lag) => dot(velocities[0], velocities[lag]) / dot(velocities[0], velocities[0])),
      },
      {
        message: 'This is the covariance. Divide it by its value at no lag.',
        result: (expected, velocities) => times(mean(velocities.map((v) => dot(v, v) / v.length)), expected),
      },
    ],
  },
} satisfies Checks<typeof script>;
