import type { Checks } from 'turbulence-lab';
import type { ModeField, Modes } from 'turbulence-lab/box';
import { linspace, mean, tabulate, type Random } from 'turbulence-lab/numerics';
import * as script from './script';

const columns = (...rows: number[][]): Float64Array[] =>
  [0, 1, 2].map((c) => Float64Array.from(rows, (row) => row[c]));

/** Two modes, in the first and the second shell. */
const MODES: Modes = { k: columns([1, 0, 0], [1, 1, -1]), spacing: 1, shells: 2 };
const FIELD: ModeField = { re: columns([1, 2, 0], [3, 0, 0]), im: columns([0, 0, 1], [0, 1, 2]) };
const ADVECTION: ModeField = { re: columns([0, -1, 0], [1, 0, 2]), im: columns([0, 5, -1], [0, 2, -1]) };
/** The same waves in a box twice as large, with an empty third shell. */
const WIDE: Modes = { k: MODES.k.map((k) => k.map((value) => value / 2)), spacing: 0.5, shells: 3 };

function randomModes(random: Random): Modes {
  const spacing = random.uniform(0.2, 2);
  const waves = Array.from({ length: random.integer(4, 8) }, () => [
    random.integer(-2, 2),
    random.integer(1, 2),
    random.integer(-2, 2),
  ]);
  return {
    k: columns(...waves.map((wave) => wave.map((m) => m * spacing))),
    spacing,
    shells: random.integer(3, 4),
  };
}

function randomField(random: Random, { k }: Modes): ModeField {
  const draw = (): Float64Array[] => k.map((component) => component.map(() => random.uniform(-1, 1)));
  return { re: draw(), im: draw() };
}

function fieldOnModes(random: Random): [ModeField, Modes] {
  const modes = randomModes(random);
  return [randomField(random, modes), modes];
}

const times = (factor: number, values: Float64Array): Float64Array => values.map((value) => factor * value);
const realPart = ({ re, im }: ModeField): ModeField => ({ re, im: im.map((values) => times(0, values)) });

/** The field moved from `field` towards its projection, by a share that may depend on k². */
function partly(
  field: ModeField,
  projected: ModeField,
  { k }: Modes,
  share: (kSquared: number) => number,
): ModeField {
  const part = (name: 're' | 'im'): Float64Array[] =>
    field[name].map((values, c) =>
      values.map(
        (value, m) =>
          value + share(k[0][m] ** 2 + k[1][m] ** 2 + k[2][m] ** 2) * (projected[name][c][m] - value),
      ),
    );
  return { re: part('re'), im: part('im') };
}

export default {
  project: {
    examples: [[FIELD, MODES]],
    generate: fieldOnModes,
    mistakes: [
      {
        message: 'The real parts are right. The imaginary parts need the same projection.',
        result: (expected, field) => ({ re: expected.re, im: field.im }),
      },
      {
        message: 'The part along k is k (k·û)/k². This divides by |k|, not by its square.',
        result: (expected, field, modes) => partly(field, expected, modes, Math.sqrt),
      },
      {
        message: 'This adds the part along k, which doubles the divergence. Subtract it.',
        result: (expected, field, modes) => partly(field, expected, modes, () => -1),
      },
    ],
  },
  shellSpectrum: {
    mayNotCall: { names: ['transferAndFlux'], reason: 'Sum over the shells yourself.' },
    examples: [
      [FIELD, MODES],
      [FIELD, WIDE],
    ],
    generate: fieldOnModes,
    mistakes: [
      {
        message: 'This is half the energy. Each mode of the list also stands for its mirror image.',
        result: (expected) => times(0.5, expected),
      },
      {
        message: 'This is the energy in each shell. A spectrum is a density, so divide by modes.spacing.',
        result: (expected, _, { spacing }) => times(spacing, expected),
      },
      {
        message: 'The imaginary parts hold energy too: |û|² = re² + im².',
        result: (_, velocity, modes) => script.shellSpectrum(realPart(velocity), modes),
      },
    ],
  },
  transferAndFlux: {
    examples: [
      [FIELD, ADVECTION, MODES],
      [FIELD, ADVECTION, WIDE],
    ],
    generate: (random) => {
      const [velocity, modes] = fieldOnModes(random);
      return [velocity, randomField(random, modes), modes];
    },
    mistakes: [
      {
        message: 'The transfer is right. The flux is what the shells up to k lose, so it is minus the sum.',
        result: ({ transfer, flux }) => ({ transfer, flux: times(-1, flux) }),
      },
      {
        message: 'The transfer is right. The flux is its integral, so multiply the sum by modes.spacing.',
        result: ({ transfer, flux }, _velocity, _advection, { spacing }) => ({
          transfer,
          flux: times(1 / spacing, flux),
        }),
      },
      {
        message: 'The flux is a shell late. That of a shell includes its own transfer.',
        result: ({ transfer, flux }) => ({ transfer, flux: flux.map((_, s) => (s ? flux[s - 1] : 0)) }),
      },
      {
        message: 'This is Re(û N̂). With the conjugate û*, the two products are added.',
        result: (_, { re, im }, advection, modes) =>
          script.transferAndFlux({ re, im: im.map((values) => times(-1, values)) }, advection, modes),
      },
    ],
  },
  gradientMoments: {
    examples: [
      [[Float64Array.of(1, 1, -2)]],
      [[Float64Array.of(1, 1, -2), Float64Array.of(3, -3, 0), Float64Array.of(-4, 5, -1)]],
    ],
    generate: (random) => {
      const length = random.integer(4, 9);
      const centred = (values: Float64Array): Float64Array => values.map((value) => value - mean(values));
      return [[1, 2, 3].map((size) => centred(tabulate(length, () => size * random.uniform() ** 2)))];
    },
    mistakes: [
      {
        message: 'This uses only the first array. Pool the values of all of them.',
        result: (_, gradients) => script.gradientMoments(gradients.slice(0, 1)),
      },
      {
        message:
          'This averages each array’s own skewness and flatness. Pool the moments first, and divide once.',
        result: (_, gradients) => {
          const each = gradients.map((values) => script.gradientMoments([values]));
          return {
            skewness: mean(each.map(({ skewness }) => skewness)),
            flatness: mean(each.map(({ flatness }) => flatness)),
          };
        },
      },
      {
        message: 'This is the excess over a Gaussian. The flatness keeps the 3.',
        result: ({ skewness, flatness }) => ({ skewness, flatness: flatness - 3 }),
      },
    ],
  },
  correlations: {
    examples: [[FIELD, MODES, Float64Array.of(0, Math.PI / 2, Math.PI)]],
    generate: (random) => [...fieldOnModes(random), linspace(random.uniform(0, 1), random.uniform(2, 5), 4)],
    mistakes: [
      {
        message: 'f and g are swapped: f is of the component along the separation.',
        result: ({ f, g }) => ({ f: g, g: f }),
      },
      {
        message: 'The phase is k r, and these wavenumbers lack the factor modes.spacing.',
        result: (_, velocity, modes, separations) =>
          script.correlations(velocity, modes, times(1 / modes.spacing, separations)),
      },
    ],
  },
} satisfies Checks<typeof script>;
