import * as z from 'zod';
import type { Figure } from './figure';
import { toNumbers } from './numbers';

const text = z.string().max(200);
const range = z.tuple([z.number(), z.number()]);
const numbers = z.unknown().transform((value, context) => {
  const converted = toNumbers(value);
  if (!converted) context.addIssue({ code: 'custom', message: 'expected an array of numbers' });
  return converted ?? z.NEVER;
});

const axis = z.object({
  label: text,
  unit: text.optional(),
  scale: z.enum(['linear', 'log', 'time']).optional(),
  range: range.optional(),
  ticks: z
    .array(z.object({ at: z.number(), label: text }))
    .max(100)
    .optional(),
});

const base = { name: text, colour: z.int().min(0).optional(), legend: z.boolean().optional(), x: numbers };

const curve = z.object({
  ...base,
  kind: z.enum(['line', 'points', 'line-points', 'bars', 'area']).optional(),
  y: numbers,
  role: z.enum(['guide', 'faint']).optional(),
  dash: z.enum(['solid', 'dash', 'dot', 'dashdot']).optional(),
  pick: z.object({ parameter: text, values: numbers }).optional(),
});

const heatmap = z.object({
  ...base,
  kind: z.literal('heatmap'),
  y: numbers,
  z: z.array(numbers),
  unit: text.optional(),
  palette: z.enum(['sequential', 'diverging']).optional(),
  range: range.optional(),
  smooth: z.boolean().optional(),
  showValues: z.boolean().optional(),
});

const series = z
  .discriminatedUnion('kind', [
    curve,
    heatmap,
    z.object({ ...base, kind: z.literal('band'), low: numbers, high: numbers }),
    z.object({ ...base, kind: z.literal('rose'), y: numbers }),
  ])
  .refine((one) => {
    const alongX = one.kind === 'heatmap' ? one.z : one.kind === 'band' ? [one.low, one.high] : [one.y];
    const rowsAgree = one.kind !== 'heatmap' || one.z.length === one.y.length;
    return rowsAgree && alongX.every(({ length }) => length === one.x.length);
  }, 'the arrays of a series differ in length');

const seriesList = z.array(series).max(100);

/** Copies just the known fields of a figure, so that nothing else can reach Plotly. */
export const figureSchema: z.ZodType<Figure> = z.object({
  id: text,
  title: text,
  description: z.string().max(2000),
  x: axis,
  y: axis,
  series: seriesList,
  frames: z
    .object({ name: text, labels: z.array(text), series: z.array(seriesList).min(1).max(2000) })
    .refine((frames) => frames.labels.length === frames.series.length, 'each frame needs one label')
    .optional(),
  shades: z
    .array(
      z.object({
        from: z.number(),
        to: z.number(),
        axis: z.enum(['x', 'y']).optional(),
        label: text.optional(),
      }),
    )
    .max(100)
    .optional(),
  brush: z.object({ from: text, to: text }).optional(),
  notes: z
    .array(z.object({ x: z.number(), y: z.number(), text }))
    .max(100)
    .optional(),
  equalAspect: z.boolean().optional(),
  wide: z.boolean().optional(),
  group: text.optional(),
  source: z.string().max(1000).optional(),
});
