import type { Axis, Figure, Numbers, Surface } from '../../../lab/figure';
import { tabulate } from '../../../numerics/arrays';
import type { DataColumn } from '../../ui/DataTable';
import type { Layer } from './layers';
import { onAxis } from './plotly-text';

function column(name: string, axis: Axis, values: Numbers): DataColumn {
  const cells = axis.scale === 'time' ? Array.from(values, (value) => onAxis(axis, value) ?? '') : values;
  return { name, unit: axis.unit, cells };
}

/** A row for each vertex, and beside them a row for each triangle, which counts the vertices from 0. */
function surfaceColumns(surface: Surface, name: string, axes: Record<'x' | 'y' | 'z', Axis>): DataColumn[] {
  const { colouring, triangles } = surface;
  return [
    ...(['x', 'y', 'z'] as const).map((along) =>
      column(`${name}: ${axes[along].label}`, axes[along], surface[along]),
    ),
    ...(colouring
      ? [{ name: `${name}: ${colouring.name}`, unit: colouring.unit, cells: colouring.values }]
      : []),
    ...[0, 1, 2].map((corner) => ({
      name: `${name}: vertex ${corner + 1} of a triangle`,
      cells: tabulate(triangles.length / 3, (t) => triangles[3 * t + corner]),
    })),
  ];
}

/** Every number that a figure draws, unthinned, as columns. */
export function figureNumbers({ x, y, z }: Figure, layers: Layer[]): DataColumn[] {
  return layers.flatMap(({ series, label }) => {
    const name = label === series.name ? label : `${label}, ${series.name}`;
    const along = (values: Numbers): DataColumn => column(`${name}: ${x.label}`, x, values);
    const up = (values: Numbers, what = y.label): DataColumn => column(`${name}: ${what}`, y, values);
    if (series.kind === 'surface') return surfaceColumns(series, name, { x, y, z: z ?? { label: 'z' } });
    if (series.kind === 'band') return [along(series.x), up(series.low, 'low'), up(series.high, 'high')];
    if (series.kind !== 'heatmap') return [along(series.x), up(series.y)];
    const xs = Array.from(series.x);
    return [
      along(series.z.flatMap(() => xs)),
      up(Array.from(series.y).flatMap((value) => xs.map(() => value))),
      { name, unit: series.unit, cells: series.z.flatMap((row) => Array.from(row)) },
    ];
  });
}
