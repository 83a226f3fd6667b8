import type { Axis, Curve, Figure, Inputs } from 'turbulence-lab';
import { extent, linspace } from 'turbulence-lab/numerics';
import { tensor } from 'turbulence-lab/structure';
import { eddyFigure } from './eddy';
import type lab from './lab';
import { invariants, type Structures } from './script';
import { SETS } from './sets';

const COMPONENTS = ['11', '22', '33', '12'];

type Table = Structures['tables']['legacy'];
type Described = Pick<Figure, 'id' | 'title' | 'description' | 'y' | 'group'>;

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
  const key = letter === 'r' ? '' : ' Solid: BC2, consistent. Dashed: BC1, legacy.';
  const figure = {
    id: letter,
    title,
    description: description + key,
    y: { label: `${letter}_{ij}` },
    group: 'Tensors',
  };
  return againstHeight(output, figure, letter === 'c' ? curves : [...curves, level(output, '1/3', 1 / 3)]);
}

/** The edge of all that a normalised tensor can be: from one corner's eigenvalues to the next one's. */
export function lumleyTriangle(): { x: number[]; y: number[] } {
  const corners = [
    [1 / 3, 1 / 3, 1 / 3],
    [1, 0, 0],
    [1 / 2, 1 / 2, 0],
    [1 / 3, 1 / 3, 1 / 3],
  ];
  const points = corners
    .slice(1)
    .flatMap((to, edge) =>
      Array.from(linspace(0, 1, 40), (s) =>
        invariants(tensor((i, j) => (i === j ? (1 - s) * corners[edge][i] + s * to[i] : 0))),
      ),
    );
  return { x: points.map(({ III }) => III), y: points.map(({ II }) => -II) };
}

function triangleFigure(
  output: Structures,
  letter: string,
  title: string,
  description: string,
  height: number,
): Figure {
  const { distance, tables } = output;
  const row = distance.reduce(
    (best, d, j) => (Math.abs(d - height) < Math.abs(distance[best] - height) ? j : best),
    0,
  );
  const paths = SETS.flatMap(({ key, name, dash }, set): Curve[] => {
    const [x, y] = [tables[key][`${letter}III`], tables[key][`${letter}II`].map((II) => -II)];
    const pick = { parameter: 'height', values: distance.map((d) => Math.max(d, 0.001)) };
    return [
      { name, x, y, dash, colour: 1 - set, pick },
      {
        name: `${name}, at the eddy's height`,
        kind: 'points',
        x: [x[row]],
        y: [y[row]],
        colour: 1 - set,
        legend: false,
      },
    ];
  });
  // The paths keep to the triangle's lower left, so the view ends a little beyond them.
  const furthest = (axis: 'x' | 'y', least: number): number =>
    1.15 * Math.max(least, ...paths.map((path) => extent(path[axis])[1]));
  return {
    id: `lumley-${letter}`,
    title,
    description: `${description} The dots mark the height of the eddy; click a path to move them.`,
    x: { label: 'III', range: [-0.011, furthest('x', 0.015)] },
    y: { label: '−II', range: [-0.005, furthest('y', 0.12)] },
    series: [{ name: 'Limits', role: 'guide', dash: 'solid', legend: false, ...lumleyTriangle() }, ...paths],
    group: 'Shapes',
  };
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
    SETS.map(({ key, name, dash }, set) => ({ name, dash, colour: 1 - set, y: of(output.tables[key]) }));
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
      'The origin is a round eddy, and the left corner a round rod. Along the top edge it flattens towards a sheet, in the far corner.',
      params.height,
    ),
    triangleFigure(
      output,
      'f',
      'Lumley triangle of f',
      'The origin has no preferred axis of rotation, and the far corner, up to the right, has only one.',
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
