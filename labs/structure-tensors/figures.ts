import type { Axis, Curve, Figure, Inputs } from 'turbulence-lab';
import { extent } from 'turbulence-lab/numerics';
import { eddyFigure } from './eddy';
import type lab from './lab';
import type { Structures } from './script';
import { SETS } from './sets';
import { triangleFigure } from './triangle';

const COMPONENTS = ['11', '22', '33', '12'];
const NOTE_LIFT = 0.035;

type Table = Structures['tables']['legacy'];
type Described = Pick<Figure, 'id' | 'title' | 'description' | 'y' | 'notes' | 'group'>;

/** The heights to draw against. A folded channel gets a logarithmic axis, which opens up the wall layer. */
function heightAxis({ distance, reTau }: Structures): { x: Float64Array; axis: Axis } {
  const isFolded = distance[distance.length - 1] < 1.001;
  return {
    x: distance.map((d) => (isFolded && d === 0 ? NaN : d * (reTau ?? 1))),
    axis: { label: reTau === null ? 'y/h' : 'y^{+}', scale: isFolded ? 'log' : 'linear' },
  };
}

function againstHeight(output: Structures, figure: Described, curves: Omit<Curve, 'x'>[]): Figure {
  const { x, axis } = heightAxis(output);
  return { ...figure, x: axis, series: curves.map((curve) => ({ ...curve, x })) };
}

const level = (output: Structures, name: string, value: number): Omit<Curve, 'x'> => ({
  name,
  y: output.distance.map(() => value),
  role: 'guide',
  dash: 'dot',
});

/** Names each component where its solid curve has most room above it, since the dashes are taken by the two sets. */
function componentNotes(output: Structures, letter: string, curves: Omit<Curve, 'x'>[]): Figure['notes'] {
  const { x } = heightAxis(output);
  return COMPONENTS.flatMap((indices) => {
    const own = output.tables.consistent[letter + indices];
    const others = curves.filter(({ y }) => y !== own);
    const room = own.map((value, j) =>
      j < 2 || j > 0.6 * own.length
        ? 0
        : Math.min(...others.map(({ y }) => Math.abs(y[j] - value - NOTE_LIFT))),
    );
    const j = room.indexOf(extent(room)[1]);
    return j < 2 ? [] : [{ x: x[j], y: own[j] + NOTE_LIFT, text: indices }];
  });
}

function componentFigure(output: Structures, letter: string, title: string, description: string): Figure {
  // The Reynolds stress needs no potential, so it is the same under both sets.
  const sets = letter === 'r' ? SETS.slice(1) : SETS;
  const curves = sets.flatMap(({ key, dash }) =>
    COMPONENTS.map((indices, colour) => ({
      name: `${letter}_{${indices}}${key === 'legacy' ? ', BC1' : ''}`,
      y: output.tables[key][letter + indices],
      colour,
      dash,
      legend: key === 'consistent',
    })),
  );
  const legend = letter === 'r' ? '' : ' Solid: BC2, consistent. Dashed: BC1, legacy.';
  const figure = {
    id: letter,
    title,
    description: description + legend,
    y: { label: `${letter}_{ij}` },
    notes: componentNotes(output, letter, curves),
    group: 'Tensors',
  };
  return againstHeight(output, figure, letter === 'c' ? curves : [...curves, level(output, '1/3', 1 / 3)]);
}

/** The angle in degrees between x and the main axis of f. By symmetry that axis is z, or lies in the x–y plane. */
export function circulationAngle({ f11, f22, f33, f12 }: Table): Float64Array {
  return f33.map((spanwise, j) => {
    const inPlane = (f11[j] + f22[j]) / 2 + Math.hypot((f11[j] - f22[j]) / 2, f12[j]);
    return spanwise > inPlane ? NaN : (Math.atan2(2 * Math.abs(f12[j]), f11[j] - f22[j]) * 90) / Math.PI;
  });
}

export function figures(output: Structures, { params }: Inputs<typeof lab>): Figure[] {
  const bothSets = (of: (table: Table) => Float64Array): Omit<Curve, 'x'>[] =>
    SETS.map(({ key, ...style }) => ({ ...style, y: of(output.tables[key]) }));
  return [
    componentFigure(
      output,
      'd',
      'Dimensionality',
      'A small d₁₁ means eddies that are long in x. Near the wall the two sets disagree on whether d₂₂ or d₃₃ is the larger.',
    ),
    componentFigure(
      output,
      'f',
      'Circulicity',
      'The largest entry is the axis that the large eddies turn about.',
    ),
    componentFigure(
      output,
      'c',
      'Inhomogeneity',
      'It would be zero in a homogeneous flow, and is large only close to the wall.',
    ),
    componentFigure(
      output,
      'r',
      'Componentality',
      'The Reynolds stress over its trace. Near the wall nearly all the energy is in u.',
    ),
    { ...eddyFigure(output, params.height), group: 'Shapes' },
    triangleFigure(
      output,
      'd',
      'Lumley triangle of d',
      'The origin is a round eddy, and the left corner a round rod. Along the top edge the rod flattens towards a sheet, in the corner beyond the view.',
      params.height,
    ),
    triangleFigure(
      output,
      'f',
      'Lumley triangle of f',
      'The origin has no preferred axis of rotation, and the corner beyond the view, up to the right, has only one.',
      params.height,
    ),
    againstHeight(
      output,
      {
        id: 'flatness',
        title: 'How flat the eddies are',
        description:
          'Above 1, eddies are wider than they are tall. At Re_{τ} = 395 Vartdal finds a ratio near 3 at y^{+} ≈ 12 under BC2.',
        y: { label: 'd_{22}/d_{33}' },
        group: 'Shapes',
      },
      [...bothSets(({ d22, d33 }) => d22.map((d, j) => d / d33[j])), level(output, 'Round', 1)],
    ),
    againstHeight(
      output,
      {
        id: 'axis',
        title: 'The main axis of circulation',
        description:
          'Its angle to x in the x–y plane. Under BC2 the curve starts where that axis stops being z.',
        y: { label: 'Angle', unit: '°', range: [0, 92] },
        group: 'Shapes',
      },
      bothSets(circulationAngle),
    ),
  ];
}
