import { extent, tabulate } from '../numerics/arrays';
import { marchingCubes } from '../numerics/marching-cubes';
import type { Colouring, Numbers, Surface } from './figure';

/** A laptop turns this many triangles smoothly, and takes them in from a live flow several times a second. */
export const MAX_TRIANGLES = 250_000;

export interface IsosurfaceOptions {
  /** The field's name, such as `Q`. */
  name: string;
  /** The grid's coordinates, which must rise. They need not be evenly spaced. */
  x: Numbers;
  y: Numbers;
  z: Numbers;
  /** `values[(k * ny + j) * nx + i]` lies at (x[i], y[j], z[k]). NaN leaves a hole. */
  values: Numbers;
  level: number;
  /** A second field on the same grid to colour the surface by, or a place in the palette for one plain colour. */
  colour?: Colouring | number;
}

function checkOptions({ x, y, z, values, level, colour }: IsosurfaceOptions): void {
  for (const [name, axis] of Object.entries({ x, y, z })) {
    const rises = (at: number, i: number): boolean => Number.isFinite(at) && (i === 0 || at > axis[i - 1]);
    if (!(axis?.length >= 2) || !Array.from(axis).every(rises))
      throw new RangeError(`isosurface needs two or more coordinates in ${name}, each above the one before.`);
  }
  const points = x.length * y.length * z.length;
  const fields = { values, ...(typeof colour === 'object' && { 'colour.values': colour.values }) };
  for (const [name, field] of Object.entries(fields))
    if (field?.length !== points)
      throw new RangeError(
        `isosurface needs ${x.length} × ${y.length} × ${z.length} = ${points} numbers in ${name}, in one flat array, but it has ${field?.length ?? 'none'}.`,
      );
  if (!Number.isFinite(level)) throw new RangeError(`isosurface needs a number as its level, not ${level}.`);
}

/** The same field at every `stride`th point along each axis, and at the last. */
function coarsened(options: IsosurfaceOptions, stride: number): IsosurfaceOptions {
  const { x, y, z, values, colour } = options;
  const [is, js, ks] = [x, y, z].map(({ length }) =>
    Array.from({ length: Math.ceil((length - 1) / stride) + 1 }, (_, i) => Math.min(i * stride, length - 1)),
  );
  const points = ks.flatMap((k) => js.flatMap((j) => is.map((i) => (k * y.length + j) * x.length + i)));
  const pick = (all: Numbers, kept: number[]): Numbers => tabulate(kept.length, (n) => all[kept[n]]);
  return {
    ...options,
    x: pick(x, is),
    y: pick(y, js),
    z: pick(z, ks),
    values: pick(values, points),
    colour: typeof colour === 'object' ? { ...colour, values: pick(colour.values, points) } : colour,
  };
}

function middleSlice({ name, x, y, z, values }: IsosurfaceOptions): Surface['slice'] {
  const k = Math.floor(z.length / 2);
  const rows = Array.from(y, (_, j) => tabulate(x.length, (i) => values[(k * y.length + j) * x.length + i]));
  const [min, max] = extent(rows.flatMap((row) => extent(row)));
  const palette = min < 0 && max > 0 ? 'diverging' : 'sequential';
  return { at: z[k], map: { kind: 'heatmap', name, x, y, z: rows, palette, smooth: true } };
}

/**
 * The surface on which a field equals `level`, as a series for a figure that has a `z` axis. A surface of more
 * than 250,000 triangles is taken from every second point of the grid, or every third, until it has fewer.
 * @example isosurface({ name: 'r', x: [0, 1], y: [0, 1], z: [0, 1], values: [0, 1, 1, 2, 1, 2, 2, 3], level: 1.5 })
 */
export function isosurface(options: IsosurfaceOptions): Surface {
  checkOptions(options);
  for (let stride = 1; ; stride++) {
    const field = stride === 1 ? options : coarsened(options, stride);
    const { name, x, y, z, values, level, colour } = field;
    const surface = marchingCubes(values, [x.length, y.length, z.length], level, MAX_TRIANGLES);
    if (!surface) continue;
    const { triangles, atVertices } = surface;
    return {
      kind: 'surface',
      name,
      x: atVertices((point) => x[point % x.length]),
      y: atVertices((point) => y[Math.floor(point / x.length) % y.length]),
      z: atVertices((point) => z[Math.floor(point / (x.length * y.length))]),
      triangles,
      ...(typeof colour === 'object'
        ? { colouring: { ...colour, values: atVertices((point) => colour.values[point]) } }
        : { colour }),
      box: { x: extent(x), y: extent(y), z: extent(z) },
      slice: middleSlice(field),
      ...(stride > 1 && { stride }),
    };
  }
}
