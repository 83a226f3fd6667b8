import { splitNotation, withUnit } from '../common/notation';
import type { Axis, Figure, Numbers, Series } from '../lab/figure';
import { thin } from '../numerics/thin';

/** Text for matplotlib, which sets subscripts between dollar signs. */
function mathText(text: string): string {
  const parts = splitNotation(text).map(({ tag, text: part }) =>
    tag
      ? `$${tag === 'sub' ? '_' : '^'}{\\mathrm{${part.replace(/[\\$%#&_^'"~]/g, '').replaceAll(' ', '\\ ') || '\\ '}}}$`
      : part.replaceAll('$', '\\$'),
  );
  return parts.join('');
}

function thinned(series: Series, { scale }: Axis): Series {
  if (series.kind === 'heatmap') return { ...series, name: mathText(withUnit(series.name, series.unit)) };
  if (series.kind === 'surface') {
    const { slice, colouring, ...surface } = series;
    return {
      ...surface,
      name: mathText(series.name),
      colouring: colouring && { ...colouring, name: mathText(withUnit(colouring.name, colouring.unit)) },
    };
  }
  const ys: Record<string, Numbers> =
    series.kind === 'band' ? { low: series.low, high: series.high } : { y: series.y };
  const indices = thin(series.x, Object.values(ys), scale === 'log');
  const columns = Object.entries({ x: series.x, ...ys }).map(
    ([name, values]) => [name, Float64Array.from(indices, (i) => values[i])] as const,
  );
  return {
    ...series,
    ...Object.fromEntries(columns),
    name: mathText(series.name),
    pick: undefined,
  } as Series;
}

/** A figure as `draw` in helpers.py takes it. Of a scrubber, it has the last frame. */
export function figureData({ frames, ...figure }: Figure): Figure {
  const axis = ({ label, unit, ticks, ...rest }: Axis): Axis => ({
    ...rest,
    label: mathText(withUnit(label, unit)),
    ticks: ticks?.map((tick) => ({ ...tick, label: mathText(tick.label) })),
  });
  return {
    ...figure,
    title: mathText(figure.title),
    x: axis(figure.x),
    y: axis(figure.y),
    z: figure.z && axis(figure.z),
    series: [...figure.series, ...(frames?.series.at(-1) ?? [])].map((series) => thinned(series, figure.x)),
    notes: figure.notes?.map((note) => ({ ...note, text: mathText(note.text) })),
  };
}
