import type { Checks } from 'turbulence-lab';
import type { Random } from 'turbulence-lab/numerics';
import { tensor, trace, type Tensor } from 'turbulence-lab/snapshots';
import { anisotropy, delta, diagonal, GRADIENTS, product } from './flows';
import * as script from './script';

const transposed = (T: Tensor): Tensor => tensor((i, j) => T[j][i]);
const plus = (T: Tensor, factor: number, other: Tensor): Tensor =>
  tensor((i, j) => T[i][j] + factor * other[i][j]);
const randomVector = (random: Random, min: number, max: number): number[] =>
  [0, 1, 2].map(() => random.uniform(min, max));

/** A matrix times its transpose is a possible stress. */
function randomStress(random: Random): Tensor {
  const root = tensor(() => random.uniform(-1, 1));
  return product(root, transposed(root));
}

function randomGradient(random: Random): Tensor {
  const A = tensor(() => random.uniform(-2, 2));
  return tensor((i, j) => A[i][j] - (delta(i, j) * trace(A)) / 3);
}

const randomState = (random: Random): [Tensor, number, Tensor] => [
  randomStress(random),
  random.uniform(0.2, 2),
  randomGradient(random),
];

const STRESS = [
  [5, -1, 0],
  [-1, 1, 0],
  [0, 0, 2],
];
const AT_REST = diagonal([0, 0, 0]);

/** Both models are tried on the same inputs. */
const REDISTRIBUTION = {
  mayNotCall: { names: ['budget'], reason: 'The budget is built on the redistribution.' },
  examples: [
    [STRESS, 1, AT_REST],
    [STRESS, 2, GRADIENTS.shear],
  ],
  generate: randomState,
} satisfies Checks<typeof script>['redistribution'];

export default {
  productionTensor: {
    mayNotCall: {
      names: ['budget', 'redistribution', 'ssgRedistribution'],
      reason: 'These are built on the production.',
    },
    examples: [[STRESS, GRADIENTS.shear]],
    generate: (random) => [randomStress(random), randomGradient(random)],
    mistakes: [
      {
        message: 'The gradient is transposed. A[j][k] is ∂Uⱼ/∂xₖ, and the sum runs over its second index.',
        result: (_, R, A) => script.productionTensor(R, transposed(A)),
      },
      {
        message:
          'This doubles one of the two terms, which is right only on the diagonal. The other has i and j exchanged.',
        result: (_, R, A) => plus(AT_REST, -2, product(R, transposed(A))),
      },
    ],
  },
  redistribution: {
    ...REDISTRIBUTION,
    mistakes: [
      {
        message: 'The slow part is right. Now add the rapid one.',
        result: (_, R, epsilon) => script.redistribution(R, epsilon, AT_REST),
      },
      {
        message: 'The slow part is half what it should be: it acts on 2b.',
        result: (_, R, epsilon, A) => script.redistribution(R, epsilon / 2, A),
      },
      {
        message: 'The trace is not zero, so this makes energy. P is half the trace of Pᵢⱼ.',
        result: (expected, R, _, A) =>
          plus(
            expected,
            (script.ISOTROPISATION * trace(script.productionTensor(R, A))) / 3,
            diagonal([1, 1, 1]),
          ),
      },
    ],
  },
  invariants: {
    examples: [[diagonal([2, 0, 0])], [diagonal([1, 1, 0])], [STRESS]],
    generate: (random) => [randomStress(random)],
    mistakes: [
      {
        message: 'A power of 1/3 has no value for a negative number. Math.cbrt keeps the sign.',
        result: ({ xi, eta }) => ({ xi: xi < 0 ? NaN : xi, eta }),
      },
      {
        message: 'These are ξ³ and η². Take their roots.',
        result: ({ xi, eta }) => ({ xi: xi ** 3, eta: eta ** 2 }),
      },
      {
        message: 'This uses only the diagonal of b. The shear stresses count too.',
        result: (_, R) => script.invariants(tensor((i, j) => delta(i, j) * R[i][j])),
      },
    ],
  },
  distortedWave: {
    mayNotCall: { names: ['integrateOde'], reason: 'Cauchy’s solution needs no steps in time.' },
    examples: [[{ kappa: [2, 1, 0], u: [1, -2, 1] }, [4, 0.5, 0.5]]],
    generate(random) {
      const kappa = randomVector(random, -2, 2);
      const [a, b] = randomVector(random, 0.4, 2.5);
      return [{ kappa, u: script.cross(kappa, randomVector(random, -1, 1)) }, [a, b, 1 / (a * b)]];
    },
    mistakes: [
      {
        message:
          'The velocity is reversed. The order in a cross product matters: ω = κ × u, and u = ω × κ/κ².',
        result: ({ kappa, u }) => ({ kappa, u: u.map((component) => -component) }),
      },
      {
        message: 'Divide by the square of the new wavenumber, not of the old one.',
        result: ({ kappa, u }, wave) => ({
          kappa,
          u: u.map((component) => component * (Math.hypot(...kappa) / Math.hypot(...wave.kappa)) ** 2),
        }),
      },
      {
        message: 'The stretch is upside down. It lengthens vortex lines and wavelengths, so κ shrinks.',
        result: (_, wave, stretch) =>
          script.distortedWave(
            wave,
            stretch.map((factor) => 1 / factor),
          ),
      },
    ],
  },
  ssgRedistribution: {
    ...REDISTRIBUTION,
    mistakes: [
      {
        message: 'The terms in ε are right. Now add those in the mean gradient.',
        result: (_, R, epsilon) => script.ssgRedistribution(R, epsilon, AT_REST),
      },
      {
        message: 'The term in W has the wrong sign. Wᵢⱼ is ½(A[i][j] − A[j][i]).',
        result: (_, R, epsilon, A) => script.ssgRedistribution(R, epsilon, transposed(A)),
      },
      {
        message: 'P is the production of k, which is half the trace of Pᵢⱼ.',
        result: (expected, R, _, A) =>
          plus(expected, -0.9 * trace(script.productionTensor(R, A)), anisotropy(R)),
      },
    ],
  },
} satisfies Checks<typeof script>;
