// Draws a figure as the small picture on a lab's card: its marks alone, in one colour, with no axes or text.
import type { Axis, Curve, Figure, Heatmap, Numbers } from '../src/lab/figure';
import { isCurve, isSurface } from '../src/lab/series';
import { extent, linspace } from '../src/numerics/arrays';
import { shadedSurfaces } from './card-surfaces';

const [WIDTH, HEIGHT, MARGIN] = [280, 72, 4];
const MOST_POINTS = 140;
/** A map is drawn in cells of this size, in this many tones. */
const [CELL, TONES] = [4, 6];
/** Surfaces are thin, and need finer cells. */
const SURFACE_CELL = 1;

/** Gives the place of a value on an axis that spans these data, from `from` to `to`. */
function scaleOf(
  { scale, range }: Axis,
  data: Numbers[],
  from: number,
  to: number,
): (value: number) => number {
  const warp = (value: number): number => (scale === 'log' ? Math.log(value) : value);
  const [low, high] =
    range?.map(warp) ?? extent(data.flatMap((values) => Array.from(values, warp)).filter(Number.isFinite));
  return (value) => Math.round(from + ((to - from) * (warp(value) - low)) / (high - low));
}

function curvePaths(figure: Figure, curves: Curve[]): string[] {
  const own = curves.filter(({ role }) => role !== 'guide');
  const across = scaleOf(
    figure.x,
    own.map(({ x }) => x),
    MARGIN,
    WIDTH - MARGIN,
  );
  const up = scaleOf(
    figure.y,
    own.map(({ y }) => y),
    HEIGHT - MARGIN,
    MARGIN,
  );
  return curves.map(({ x, y, kind, role }) => {
    const every = Math.ceil(x.length / MOST_POINTS);
    const places = Array.from(x, (at, i) => [across(at), up(y[i])]).filter((_, i) => i % every === 0);
    const steps = places.map(([left, top], i) => {
      if (!Number.isFinite(left + top)) return '';
      if (kind === 'points') return `M${left} ${top}h0`;
      return `${Number.isFinite(places[i - 1]?.[0] + places[i - 1]?.[1]) ? 'L' : 'M'}${left} ${top}`;
    });
    const width = kind === 'points' ? 4 : role ? 1 : 2;
    return `<path d="${steps.join('')}" stroke-width="${width}" opacity="${role ? 0.4 : 1}" stroke-linecap="round"/>`;
  });
}

function mapPaths({ x, y, z, palette }: Heatmap): string[] {
  const nearest = (axis: Numbers, count: number): number[] =>
    Array.from(linspace(...extent(axis), count), (at) =>
      Array.from(axis).reduce(
        (best, value, i) => (Math.abs(value - at) < Math.abs(axis[best] - at) ? i : best),
        0,
      ),
    );
  const columns = nearest(x, WIDTH / CELL);
  const cells = nearest(y, HEIGHT / CELL)
    .map((j) => columns.map((i) => (palette === 'diverging' ? Math.abs(z[j][i]) : z[j][i])))
    .reverse();
  return tonePaths(cells, CELL);
}

/** Each tone is one path, of strokes along the rows. */
function tonePaths(cells: number[][], size: number): string[] {
  const [low, high] = extent(cells.flat());
  const rows = cells.map((row) =>
    row.map((value) => Math.round((TONES * (value - low)) / (high - low)) || 0).join(''),
  );
  return Array.from({ length: TONES }, (_, below) => {
    const strokes = rows.flatMap((row, j) =>
      Array.from(
        row.matchAll(new RegExp(`${below + 1}+`, 'g')),
        (run) => `M${size * run.index} ${size * j + size / 2}h${size * run[0].length}`,
      ),
    );
    return `<path d="${strokes.join('')}" stroke-width="${size}" opacity="${((below + 1) / TONES).toFixed(2)}" shape-rendering="crispEdges"/>`;
  });
}

export function cardPicture(figure: Figure): string {
  const series = [...figure.series, ...(figure.frames?.series.at(-1) ?? [])];
  const map = series.find((one) => one.kind === 'heatmap');
  const paths = figure.z
    ? tonePaths(
        shadedSurfaces(series.filter(isSurface), WIDTH / SURFACE_CELL, HEIGHT / SURFACE_CELL),
        SURFACE_CELL,
      )
    : map
      ? mapPaths(map)
      : curvePaths(figure, series.filter(isCurve));
  const head = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" preserveAspectRatio="none" fill="none" stroke="#000" stroke-linejoin="round">`;
  return [head, ...paths, '</svg>', ''].join('\n');
}
