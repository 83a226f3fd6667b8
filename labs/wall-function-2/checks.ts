import type { Checks } from 'turbulence-lab';
import { interpolate, tabulate, type Random } from 'turbulence-lab/numerics';
import { signed } from '../common/column/checking';
import type { Wall } from '../wall-function-1/script';
import type * as script from './script';

function randomWall(random: Random): Wall {
  const frictionVelocity = random.uniform(0.1, 0.9);
  return { frictionVelocity, stress: frictionVelocity ** 2 };
}

/** A profile that rises from 0 by uneven steps. */
function rising(random: Random, nodes: number, largestStep: number): Float64Array {
  let total = 0;
  return tabulate(nodes, (i) => (total += i === 0 ? 0 : largestStep * random.uniform(0.2, 1) ** 3));
}

export default {
  equilibriumWall: {
    examples: [
      [6, 12, 0.125],
      [-3, 5, 0.3],
    ],
    generate: (random) => [signed(random, 1, 10), random.uniform(4, 15), random.uniform(0.2, 0.6)],
    mistakes: [
      {
        message:
          'This stress keeps its sign when the flow reverses, and would speed it up. Write it as u* U₁/Λ, with u* = |U₁|/Λ.',
        result: (wall, U1) => ({
          ...wall,
          frictionVelocity: Math.sign(U1) * wall.frictionVelocity,
          stress: Math.abs(wall.stress),
          byU: Math.sign(U1) * wall.byU,
        }),
      },
      {
        message: 'Both factors of σ depend on U₁, so byU needs a factor 2.',
        result: (wall) => ({ ...wall, byU: wall.byU / 2 }),
      },
    ],
  },
  updateWall: {
    mayNotCall: {
      names: ['wallStress', 'spaldingFrictionVelocity', 'firstWallFlux', 'secondWallFlux'],
      reason: 'Make the pass yourself. You may use logLaw.',
    },
    examples: [[5, 3, { frictionVelocity: 0.5, stress: 0.25 }]],
    generate: (random) => [random.uniform(1, 10), random.uniform(0.1, 20), randomWall(random)],
    mistakes: [
      {
        message: 'The stress is one iteration late. Take it from the new friction velocity.',
        result: (wall, _U1, _dz, before) => ({ ...wall, stress: before.stress }),
      },
      {
        message: 'This stress mixes the old u* with the new. Square the new one.',
        result: (wall, _U1, _dz, before) => ({
          ...wall,
          stress: wall.frictionVelocity * before.frictionVelocity,
        }),
      },
    ],
  },
  wallRows: {
    reals: ['below', 'here', 'above'],
    mayNotCall: {
      names: ['secondWallFlux'],
      reason: 'Write the row of k yourself. You may use momentumRow.',
    },
    examples: [[{ frictionVelocity: 0.5, stress: 0.25 }, Float64Array.of(0, 6, 8, 9), 4, -0.25]],
    generate: (random) => [
      randomWall(random),
      tabulate(4, (i) => i + random.uniform(0, 0.9)),
      random.uniform(2, 20),
      random.uniform(-0.02, -0.002),
    ],
    mistakes: [
      {
        message: 'k₁ is a velocity squared, but this is u*/Ck.',
        result: ({ U, k }, wall) => ({ U, k: { ...k, right: k.right / wall.frictionVelocity } }),
      },
      {
        message: 'This multiplies by Ck. Solve u* = √(Ck k₁) for k₁.',
        result: ({ U, k }, wall) => ({ U, k: { ...k, right: wall.stress ** 2 / k.right } }),
      },
    ],
  },
  equidistribute: {
    mayNotCall: {
      names: ['interpolate', 'cumulativeIntegral'],
      reason: 'Summing the arc and inverting it are the task.',
    },
    examples: [[Float64Array.of(0, 30, 70), Float64Array.of(0, 4, 7), 4]],
    generate: (random) => {
      const nodes = random.integer(4, 8);
      return [rising(random, nodes, 40), rising(random, nodes, 5), random.integer(2, 12)];
    },
    mistakes: [
      {
        message:
          'These nodes cut U alone into equal parts, and would leave the top bare. Count the height too.',
        result: (_, z, U, cells) =>
          tabulate(cells + 1, (n) => interpolate(U, z, (n * U[U.length - 1]) / cells)),
      },
    ],
  },
} satisfies Checks<typeof script>;
