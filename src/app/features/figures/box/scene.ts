// What a figure with a z axis draws, as plain data: the box, the surfaces and the colour scale.
import { withUnit } from '../../../../common/notation';
import type { Axis, Numbers, Surface } from '../../../../lab/figure';
import { isSurface } from '../../../../lab/series';
import { extent } from '../../../../numerics/arrays';
import { colourRange, PALETTES, SEQUENTIAL } from '../palette';
import type { Drawing } from '../traces';
import type { Point } from './projection';

export interface BoxAxis extends Axis {
  range: readonly [number, number];
}

export interface ColourScale {
  title: string;
  colours: string[];
  range: readonly [number, number];
}

export interface SceneSurface extends Pick<Surface, 'x' | 'y' | 'z' | 'triangles'> {
  /** The value at each vertex on the scene's colour scale. Without them, the surface has one `colour`. */
  values?: Numbers;
  colour: string;
  /** The reference's surface is see-through, and shows only where it differs from the student's. */
  isReference: boolean;
}

export interface Scene {
  axes: BoxAxis[];
  /** Half of each side of the box, whose corners lie at a distance of 1 from its centre. */
  half: Point;
  surfaces: SceneSurface[];
  scale?: ColourScale;
  paper: string;
}

/** All the coloured surfaces of a figure share the scale of the first. */
function colourScale(surfaces: Surface[]): ColourScale | undefined {
  const colourings = surfaces.flatMap(({ colouring }) => colouring ?? []);
  if (colourings.length === 0) return undefined;
  const [first] = colourings;
  const [low, high] = colourRange(
    first,
    colourings.map(({ values }) => values),
  );
  return {
    title: withUnit(first.name, first.unit),
    // Shading needs colours that are not too dark, in either theme.
    colours: first.palette === 'diverging' ? PALETTES.light.diverging : SEQUENTIAL.slice(1),
    range: withWidth([low, high]),
  };
}

/** A range that has no length, or no values, is given the length 2. */
function withWidth([from, to]: readonly [number, number]): [number, number] {
  if (!Number.isFinite(to - from)) return [-1, 1];
  return from === to ? [from - 1, to + 1] : [from, to];
}

export function sceneOf({ figure, layers, palette }: Drawing): Scene {
  const drawn = layers.flatMap(({ series, ...layer }) =>
    isSurface(series) ? { ...layer, surface: series } : [],
  );
  // A hidden surface still counts, so that the box stays as it is.
  const all = [...figure.series.filter(isSurface), ...drawn.map(({ surface }) => surface)];
  const axes = (['x', 'y', 'z'] as const).map((name): BoxAxis => {
    const held = extent(all.flatMap((surface) => surface.box?.[name] ?? extent(surface[name])));
    return { label: name, ...figure[name], range: withWidth(figure[name]?.range ?? held) };
  });
  const sides = axes.map(({ range }) => Math.abs(range[1] - range[0]));
  return {
    axes,
    half: sides.map((side) => side / Math.hypot(...sides)) as Point,
    surfaces: drawn.map(({ surface: { x, y, z, triangles, colouring }, colour, isCurrent }) => ({
      x,
      y,
      z,
      triangles,
      values: isCurrent ? colouring?.values : undefined,
      colour,
      isReference: !isCurrent,
    })),
    scale: colourScale(drawn.filter(({ isCurrent }) => isCurrent).map(({ surface }) => surface)),
    paper: palette.paper,
  };
}

/** Where a value on one of the axes lies in the box. */
export function placeInBox({ axes, half }: Scene, axis: number, value: number): number {
  const [from, to] = axes[axis].range;
  return half[axis] * ((2 * (value - from)) / (to - from) - 1);
}
