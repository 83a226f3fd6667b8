import type { Checks } from 'turbulence-lab';
import { cumulativeIntegral, tabulate, type Random } from 'turbulence-lab/numerics';
import { randomProfile, signed } from '../common/column/checking';
import * as script from './script';
import type { Wind } from './types';

const of = (...values: number[]): Float64Array => Float64Array.from(values);

function randomWind(random: Random, nodes: number, size: number): Wind {
  return { U: randomProfile(random, nodes, 0, size), V: randomProfile(random, nodes, -size / 2, size / 2) };
}

/** Uneven heights that rise from the ground. */
function randomHeights(random: Random, nodes: number): Float64Array {
  return cumulativeIntegral(
    tabulate(nodes, (i) => i),
    randomProfile(random, nodes, 5, 60),
  );
}

export default {
  coriolisStep: {
    mayNotCall: { names: ['integrateOde'], reason: 'The step has an exact solution.' },
    examples: [[{ U: of(5, 8), V: of(0, 2) }, 8, 1e-4, 5000]],
    generate: (random) => [
      randomWind(random, random.integer(2, 5), 10),
      random.uniform(4, 12),
      signed(random, 5e-5, 1.4e-4),
      random.uniform(1000, 20_000),
    ],
    mistakes: [
      {
        message: 'This turns the wrong way. For f > 0, W − G turns clockwise.',
        result: (_, wind, G, f, dt) => script.coriolisStep(wind, G, -f, dt),
      },
      {
        message: 'This turns the whole wind. Only its departure from G turns.',
        result: (_, wind, _G, f, dt) => script.coriolisStep(wind, 0, f, dt),
      },
      {
        message: 'This is Euler’s step, which makes the circle grow. Turn through the angle f dt exactly.',
        result: (_, { U, V }, G, f, dt) => ({
          U: U.map((u, i) => u + f * dt * V[i]),
          V: V.map((v, i) => v - f * dt * (U[i] - G)),
        }),
      },
    ],
  },
  mixing: {
    examples: [
      [10, 0.1, 0, 'sharp'],
      [10, 0.1, 0.02, 'sharp'],
      [10, 0.1, 0.02, 'long-tail'],
      [10, 0.1, 0.1, 'sharp'],
      [10, 0.1, 0.1, 'long-tail'],
      [10, 0.1, -0.02, 'sharp'],
      [10, 0.1, -0.02, 'long-tail'],
    ],
    generate: (random) => [
      random.uniform(1, 30),
      random.uniform(0.03, 0.1),
      random.uniform(-0.01, 0.03),
      random.uniform() < 0.5 ? 'sharp' : 'long-tail',
    ],
    mistakes: [
      {
        message: 'Beyond Ri = 0.2 the square rises again. The sharp function must stay at zero there.',
        result: ({ Ri, K }, length, shear, _, name) => ({
          Ri,
          K: name === 'sharp' && Ri > 0 ? length ** 2 * shear * (1 - 5 * Ri) ** 2 : K,
        }),
      },
      {
        message: 'Where Ri is negative, F is 1 for both functions.',
        result: ({ Ri, K }, length, shear, _, name) => ({
          Ri,
          K: Ri < 0 ? length ** 2 * shear * (name === 'sharp' ? (1 - 5 * Ri) ** 2 : 1 / (1 + 10 * Ri)) : K,
        }),
      },
      {
        message: 'Ri has the square of the shear below the line.',
        result: (_, length, shear, lapse, name) => script.mixing(length, shear, lapse * shear, name),
      },
    ],
  },
  layerDepth: {
    examples: [
      [of(0, 95, 190), of(1, 0.1, 0)],
      [of(0, 50, 120, 200, 300), of(2, 1, 0.05, 0.4, 0)],
      [of(1, 100), of(0.3, 0)],
    ],
    generate(random) {
      const nodes = random.integer(4, 9);
      const stress = tabulate(nodes, (i) => random.uniform(0.05, 0.1) * (1 - i / (nodes - 1)) ** 3);
      return [randomHeights(random, nodes), stress];
    },
    mistakes: [
      {
        message: 'This is the height at which 5% is left. Divide it by 0.95.',
        result: (expected) => 0.95 * expected,
      },
      {
        message: 'This is the first height beyond the crossing. Interpolate between it and the one below.',
        result: (_, z, stress) => z[stress.findIndex((value) => value < 0.05 * stress[0])] / 0.95,
      },
    ],
  },
  slabRates: {
    examples: [
      [{ depth: 500, theta: 290, jump: 0.5 }, 0.1, 0.005, 0.2],
      [{ depth: 500, theta: 290, jump: 0 }, 0.1, 0.005, 0],
    ],
    generate: (random) => [
      { depth: random.uniform(100, 2000), theta: random.uniform(280, 300), jump: random.uniform(0.2, 3) },
      random.uniform(0.02, 0.3),
      random.uniform(0.002, 0.01),
      random.uniform(0.1, 0.4),
    ],
    mistakes: [
      {
        message: 'The slab is heated from above too, by the warm air that it entrains: (1 + A) Q in all.',
        result: (expected, { depth }, Q, _, A) => ({
          ...expected,
          theta: Q / depth,
          jump: expected.jump + (A * Q) / depth,
        }),
      },
      {
        message: 'The jump grows as the top climbs, but it also shrinks as the slab warms.',
        result: (expected) => ({ ...expected, jump: expected.jump + expected.theta }),
      },
      {
        message: 'With A = 0 the rise is 0/0. The jump then stays zero, and that fixes the rise.',
        result: (expected, _, _Q, _gamma, A) => (A === 0 ? { ...expected, depth: NaN, jump: NaN } : expected),
      },
    ],
  },
  stressFromWind: {
    examples: [
      [of(0, 100, 300), { U: of(0, 6, 8), V: of(0, 2, 0) }, { U: of(0, 1e-4, 0), V: of(0, 0, 0) }, 8, 1e-4],
    ],
    generate(random) {
      const nodes = random.integer(3, 6);
      const [wind, tendency] = [randomWind(random, nodes, 10), randomWind(random, nodes, 3e-4)];
      return [
        randomHeights(random, nodes),
        wind,
        tendency,
        random.uniform(4, 12),
        signed(random, 5e-5, 1.4e-4),
      ];
    },
    mistakes: [
      {
        message:
          'This stress is zero at the ground. It is at the top that it vanishes, so integrate downwards.',
        result: ({ U, V }) => ({ U: U.map((u) => u - U[0]), V: V.map((v) => v - V[0]) }),
      },
      {
        message: 'This is right for a steady wind. Add the tendency.',
        result: (_, z, wind, _tendency, G, f) =>
          script.stressFromWind(z, wind, { U: z.map(() => 0), V: z.map(() => 0) }, G, f),
      },
      {
        message:
          'The Coriolis terms have the wrong sign: i f (W − G) is −f V along x, and f (U − G) along y.',
        result: (_, z, wind, tendency, G, f) => script.stressFromWind(z, wind, tendency, G, -f),
      },
    ],
  },
} satisfies Checks<typeof script>;
