import * as z from 'zod/mini';
import { listUpTo, textUpTo } from './bounded';
import type { Figure, Series, Surface } from '../../lab/figure';
import { MAX_TRIANGLES } from '../../lab/isosurface';
import { isSurface } from '../../lab/series';
import { toNumbers } from '../load/numbers';

const MAX_SURFACES = 6;

const text = textUpTo(200);
const flag = z.optional(z.boolean());
const ends = z.tuple([z.number(), z.number()]);
const range = z.optional(ends);
const numbers = z.pipe(
  z.transform(toNumbers),
  z.instanceof(Float64Array, { error: 'expected an array of numbers' }),
);

const axis = z.object({
  label: text,
  unit: z.optional(text),
  scale: z.optional(z.enum(['linear', 'log', 'time'])),
  range,
  ticks: z.optional(listUpTo(100, z.object({ at: z.number(), label: text }))),
});

const base = { name: text, colour: z.optional(z.int().check(z.nonnegative())), legend: flag, x: numbers };

const curve = z.object({
  ...base,
  kind: z.optional(z.enum(['line', 'points', 'line-points', 'bars', 'area'])),
  y: numbers,
  role: z.optional(z.enum(['guide', 'faint'])),
  dash: z.optional(z.enum(['solid', 'dash', 'dot', 'dashdot'])),
  pick: z.optional(z.object({ parameter: text, values: numbers })),
});

const colourScale = {
  unit: z.optional(text),
  palette: z.optional(z.enum(['sequential', 'diverging'])),
  range,
};

const heatmap = z.object({
  ...base,
  kind: z.literal('heatmap'),
  y: numbers,
  z: z.array(numbers),
  ...colourScale,
  smooth: flag,
  showValues: flag,
});

const band = z.object({ ...base, kind: z.literal('band'), low: numbers, high: numbers });
const rose = z.object({ ...base, kind: z.literal('rose'), y: numbers });

function indexesVertices({ x, triangles }: Surface): boolean {
  for (let i = 0; i < triangles.length; i++)
    if (!(Number.isInteger(triangles[i]) && triangles[i] >= 0 && triangles[i] < x.length)) return false;
  return triangles.length % 3 === 0;
}

const coordinates = numbers.check(z.refine((all) => all.every(Number.isFinite), 'vertices must be finite'));

const surface = z
  .object({
    ...base,
    kind: z.literal('surface'),
    x: coordinates,
    y: coordinates,
    z: coordinates,
    triangles: numbers,
    colouring: z.optional(z.object({ name: text, values: numbers, ...colourScale })),
    box: z.optional(z.object({ x: ends, y: ends, z: ends })),
    slice: z.optional(z.object({ at: z.number(), map: heatmap })),
    stride: z.optional(z.int().check(z.positive())),
  })
  .check(
    z.refine(
      ({ x, triangles }) => Math.max(x.length, triangles.length) <= 3 * MAX_TRIANGLES,
      `a surface may have at most ${MAX_TRIANGLES.toLocaleString('en-US')} triangles, and three vertices for each`,
    ),
    z.refine(indexesVertices, 'triangles must hold three indices of vertices for each triangle'),
  );

function lengthsAgree(one: Series): boolean {
  if (isSurface(one)) {
    const { x, y, colouring, slice } = one;
    const perVertex = [y, one.z, colouring?.values ?? x];
    return perVertex.every(({ length }) => length === x.length) && (!slice || lengthsAgree(slice.map));
  }
  const alongX = one.kind === 'heatmap' ? one.z : one.kind === 'band' ? [one.low, one.high] : [one.y];
  const rowsAgree = one.kind !== 'heatmap' || one.z.length === one.y.length;
  return rowsAgree && alongX.every(({ length }) => length === one.x.length);
}

const seriesList = listUpTo(
  100,
  z
    .discriminatedUnion('kind', [curve, heatmap, band, rose, surface])
    .check(z.refine(lengthsAgree, 'the arrays of a series differ in length')),
);

const frames = z
  .object({ name: text, labels: z.array(text), series: listUpTo(2000, seriesList).check(z.minLength(1)) })
  .check(z.refine(({ labels, series }) => labels.length === series.length, 'each frame needs one label'));

const shade = z.object({
  from: z.number(),
  to: z.number(),
  axis: z.optional(z.enum(['x', 'y'])),
  label: z.optional(text),
});

/** What is wrong with the way in which a figure uses its third dimension, if anything is. */
function dimensionFault(figure: Figure): string | undefined {
  const lists = [figure.series, ...(figure.frames?.series ?? [])];
  if (!figure.z) return lists.flat().some(isSurface) ? 'a figure with a surface needs a z axis' : undefined;
  if (!lists.flat().every(isSurface)) return 'a figure with a z axis draws only surfaces';
  if (lists.some(({ length }) => length > MAX_SURFACES))
    return `a figure draws at most ${MAX_SURFACES} surfaces`;
  const isLinear = [figure.x, figure.y, figure.z].every(({ scale = 'linear' }) => scale === 'linear');
  return isLinear ? undefined : 'a figure with a z axis needs linear axes';
}

/** Copies just the known fields of a figure, so that nothing else can reach Plotly. */
export const figureSchema: z.ZodMiniType<Figure> = z
  .object({
    id: text,
    title: text,
    description: textUpTo(2000),
    x: axis,
    y: axis,
    z: z.optional(axis),
    series: seriesList,
    frames: z.optional(frames),
    shades: z.optional(listUpTo(100, shade)),
    brush: z.optional(z.object({ from: text, to: text })),
    notes: z.optional(listUpTo(100, z.object({ x: z.number(), y: z.number(), text }))),
    equalAspect: flag,
    wide: flag,
    group: z.optional(text),
    source: z.optional(textUpTo(1000)),
  })
  .check(
    z.superRefine((figure, context) => {
      const fault = dimensionFault(figure);
      if (fault) context.addIssue(fault);
    }),
  );
