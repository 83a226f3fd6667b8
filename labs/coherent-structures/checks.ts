import type { Checks } from 'turbulence-lab';
import { dot, tabulate, type Random } from 'turbulence-lab/numerics';
import { tensor, type Tensor } from 'turbulence-lab/snapshots';
import * as script from './script';

const SHEAR = tensor((a, b) => (a === 0 && b === 1 ? 2 : 0));
const AT_REST = tensor(() => 0);
/** It turns about z at the rate 3, and is stretched along z. */
const VORTEX = [
  [-1, -3, 0],
  [3, -1, 0],
  [0, 0, 2],
];
const STRAIN = [
  [3, 0, 0],
  [0, -1, 0],
  [0, 0, -2],
];

/** A gradient without divergence. */
function randomGradient(random: Random): [Tensor] {
  const A = tensor(() => random.uniform(-2, 2));
  A[2][2] = -A[0][0] - A[1][1];
  return [A];
}

const strainOf = (A: Tensor): Tensor => tensor((a, b) => (A[a][b] + A[b][a]) / 2);

/** Eigenvalues that fall by half or more, along the axes of a random reflection. No mode has two greatest entries. */
function randomCorrelation(random: Random): [Float64Array[], number] {
  const size = random.integer(2, 5);
  const normal = tabulate(size, (n) => (n === 0 ? 2 : random.uniform(-0.5, 0.5)));
  const axes = Array.from(normal, (_, m) =>
    normal.map((value, n) => Number(m === n) - (2 * normal[m] * value) / dot(normal, normal)),
  );
  let energy = random.uniform(2, 8);
  const energies = axes.map(() => (energy *= random.uniform(0.3, 0.5)));
  const entry = (m: number, n: number): number =>
    axes.reduce((total, axis, r) => total + energies[r] * axis[m] * axis[n], 0);
  return [axes.map((_, m) => tabulate(size, (n) => entry(m, n))), random.integer(1, size)];
}

const matrix = (...rows: number[][]): Float64Array[] => rows.map((row) => Float64Array.from(row));

export default {
  invariants: {
    mayNotCall: { names: ['secondInvariant'], reason: 'Find Q from the strain and the rotation.' },
    examples: [[VORTEX], [SHEAR], [STRAIN]],
    generate: randomGradient,
    mistakes: [
      {
        message: 'R is minus the determinant. A stretched vortex has R < 0.',
        result: (right) => ({ ...right, R: -right.R }),
      },
      {
        message: 'Q has the wrong sign. It is positive where rotation wins.',
        result: (right) => ({ ...right, Q: -right.Q }),
      },
      {
        message: 'Q is half the difference of the two sums.',
        result: (right) => ({ ...right, Q: 2 * right.Q }),
      },
      {
        message: 'S and Ω are half the sum and half the difference of A and its transpose.',
        result: ({ strain, rotation, Q, R }) => ({ strain: 4 * strain, rotation: 4 * rotation, Q: 4 * Q, R }),
      },
    ],
  },
  lambda2: {
    // Where two eigenvalues meet, rounding moves them by its square root.
    tolerance: 1e-6,
    mayNotCall: {
      names: ['principalAxes', 'eigenvalues'],
      reason: 'Find the eigenvalue from the formula in the reading.',
    },
    examples: [[STRAIN], [VORTEX], [SHEAR], [AT_REST]],
    generate: randomGradient,
    mistakes: [
      {
        message: 'This is the middle eigenvalue of S² alone. Add Ω².',
        result: (_, A) => script.lambda2(strainOf(A)),
      },
      {
        message: 'Where p is zero, the formula divides by it. All three eigenvalues are then the mean m.',
        result: (right, A) => (A.flat().filter(Boolean).length < 2 ? NaN : right),
      },
      {
        message: 'This is the eigenvalue of B. Add the mean m back.',
        result: (right, A) => right + (2 / 3) * script.invariants(A).Q,
      },
    ],
  },
  conditionalAverage: {
    examples: [
      [tabulate(12, (n) => n), [{ i: 1, k: 1 }], { nx: 4, ny: 1, nz: 3, reachX: 1, reachZ: 0 }],
      [
        tabulate(24, (n) => n * n),
        [
          { i: 0, k: 2 },
          { i: 3, k: 0 },
        ],
        { nx: 4, ny: 2, nz: 3, reachX: 1, reachZ: 1 },
      ],
    ],
    generate(random) {
      const [nx, ny, nz] = [random.integer(4, 7), random.integer(1, 3), random.integer(4, 7)];
      const events = Array.from({ length: random.integer(1, 4) }, () => ({
        i: random.integer(0, nx - 1),
        k: random.integer(0, nz - 1),
      }));
      const field = tabulate(nx * ny * nz, () => random.uniform(-1, 1));
      return [field, events, { nx, ny, nz, reachX: random.integer(0, 2), reachZ: random.integer(0, 2) }];
    },
    mistakes: [
      {
        message: 'This is the sum over the events. Divide it by their number.',
        result: (right, _, events) => right.map((value) => value * events.length),
      },
      {
        message: 'This is the window round the last event alone. Add each to the total.',
        result: (_, field, events, sampling) => script.conditionalAverage(field, events.slice(-1), sampling),
      },
      {
        message: 'The window is back to front. Its first entry lies at i − reachX and k − reachZ.',
        result: (right, _, __, { ny }) => {
          const size = right.length / ny;
          return right.map((___, at) => right[at + size - 1 - 2 * (at % size)]);
        },
      },
    ],
  },
  leadingModes: {
    // Any sound test of convergence passes.
    tolerance: 1e-3,
    mayNotCall: { names: ['principalAxes', 'eigenvalues'], reason: 'Find the modes by power iteration.' },
    examples: [
      [matrix([5, 2], [2, 2]), 2],
      [matrix([2, -2], [-2, 5]), 1],
      [matrix([9, 0.3, 0], [0.3, 8, 1], [0, 1, 2]), 3],
    ],
    generate: randomCorrelation,
    mistakes: [
      {
        message: 'Every mode is the first. Take λ φ φᵀ off the matrix before you look for the next.',
        result: ({ energies, modes }) => ({
          energies: energies.map(() => energies[0]),
          modes: modes.map(() => modes[0]),
        }),
      },
      {
        message: 'The eigenvalue is the length of Cφ, and not its square.',
        result: ({ energies, modes }) => ({ energies: energies.map((energy) => energy ** 2), modes }),
      },
      {
        message: 'These modes have the length λ. Divide each by its length.',
        result: ({ energies, modes }) => ({
          energies,
          modes: modes.map((mode, m) => mode.map((value) => value * energies[m])),
        }),
      },
    ],
  },
  swirlingStrength: {
    examples: [
      [9, 0],
      [6, -20],
      [-7, -6],
      [-1, 6],
      [0, 0],
      [0.01, 0],
    ],
    generate: (random) => [random.uniform(-4, 4), random.uniform(-4, 4)],
    mistakes: [
      {
        message: 'A power of 1/3 fails for a negative number. Use Math.cbrt, or np.cbrt in Python.',
        result: (right, Q, R) => (right > 0 && (Q > 0 || R > 0) ? NaN : right),
      },
      {
        message: 'A flow can spiral where Q is negative. Test the discriminant.',
        result: (right, Q) => (Q > 0 ? right : 0),
      },
      {
        message: 'Where the discriminant is negative all roots are real, and the answer is 0.',
        result: (right, Q) => (right === 0 && Q < 0 ? NaN : right),
      },
    ],
  },
} satisfies Checks<typeof script>;
