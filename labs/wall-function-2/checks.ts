import type { Checks } from 'turbulence-lab';
import { tabulate, type Random } from 'turbulence-lab/numerics';
import type { Wall } from '../wall-function-1/script';
import type * as script from './script';

function randomWall(random: Random): Wall {
  const frictionVelocity = random.uniform(0.1, 0.9);
  return { frictionVelocity, stress: frictionVelocity ** 2 };
}

export default {
  updateWall: {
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
} satisfies Checks<typeof script>;
