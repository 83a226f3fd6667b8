import type { Curve, Figure } from 'turbulence-lab';
import { extent } from 'turbulence-lab/numerics';
import { line, points } from '../common/figures';
import { triangleEdge } from '../common/lumley-triangle';
import { invariants, type Structures } from './script';
import { SETS } from './sets';

function lumleyTriangle(): { x: number[]; y: number[] } {
  const edges = triangleEdge().map((edge) => invariants(edge));
  return { x: edges.map(({ III }) => III), y: edges.map(({ II }) => -II) };
}

/** The path of d or f from the wall to the centre, with a dot at `height`. */
export function triangleFigure(
  output: Structures,
  letter: string,
  title: string,
  description: string,
  height: number,
): Figure {
  const { distance, tables } = output;
  const offsets = distance.map((d) => Math.abs(d - height));
  const row = offsets.indexOf(Math.min(...offsets));
  const paths = SETS.flatMap(({ key, name, dash, colour }): Curve[] => {
    const [x, y] = [tables[key][`${letter}III`], tables[key][`${letter}II`].map((II) => -II)];
    const pick = { parameter: 'height', values: distance.map((d) => Math.max(d, 0.001)) };
    return [
      line(name, x, y, { dash, colour, pick }),
      points(`${name}, at the eddy's height`, [x[row]], [y[row]], { colour, legend: false }),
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
