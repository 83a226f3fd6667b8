import type { Axis, Figure, Series } from '../../../lab/figure';
import { isCurve, isSurface } from '../../../lab/series';
import { extent } from '../../../numerics/arrays';
import { DASHES, SYMBOLS, type Palette } from './palette';

/** Dashes on a series with more points than this would only look like noise. */
const MAX_DASHED_POINTS = 2100;
const REFERENCE_LABEL = 'Reference solution';
const DASH_ORDER = Object.values(DASHES);

/** Eight pins need more patterns than a lab's curves do, and none may be solid. */
const PIN_DASHES = [...DASH_ORDER.slice(1), [4, 8], [14, 3, 2, 3], [2, 7]];

/** A run looks the same in every figure, so that one key serves them all. The present run is 0, and its pins follow. */
export function runStyle(run: number, palette: Palette): Pick<Layer, 'colour' | 'dash' | 'symbol'> {
  const colours = [...palette.series, palette.muted];
  return {
    colour: colours[run % colours.length],
    dash: run === 0 ? [] : PIN_DASHES[(run - 1) % PIN_DASHES.length],
    symbol: SYMBOLS[run % SYMBOLS.length],
  };
}

/** A series with its colour, line style and legend entry. */
export interface Layer {
  series: Series;
  /** Its entry in the legend, which layers may share. */
  label: string;
  inLegend: boolean;
  colour: string;
  /** The legend uses this colour for an entry that stands for curves of several colours. */
  legendColour?: string;
  dash: number[];
  symbol: (typeof SYMBOLS)[number];
  width: number;
  opacity: number;
  /** Whether it belongs to the present run, rather than to a pin or to the reference. */
  isCurrent: boolean;
  isPinned?: boolean;
}

/** The same figure from other runs. */
export interface Comparison {
  reference?: Figure;
  /** The name of the present run among the pinned ones. */
  label?: string;
  pins: { label: string; figure?: Figure }[];
}

/** A figure's own series with those of one frame; by default the last. */
export function seriesAt({ series, frames }: Figure, frame = Infinity): Series[] {
  return [...series, ...(frames?.series[Math.min(frame, frames.series.length - 1)] ?? [])];
}

const hasColourBar = (series: Series): boolean =>
  series.kind === 'heatmap' || (isSurface(series) && series.colouring !== undefined);

function style(all: Series[], palette: Palette): Layer[] {
  const mainCurves = all.filter(isCurve).filter((curve) => !curve.role);
  const setsDashes = mainCurves.some((curve) => curve.dash);
  let [places, guides, lines] = [0, 0, 0];
  return all.map((series) => {
    const curve = isCurve(series) ? series : undefined;
    const isGuide = curve?.role === 'guide';
    const takesPlace = !curve?.role && series.kind !== 'band' && !hasColourBar(series);
    const place = series.colour ?? (takesPlace ? places++ : places);
    const isLine = curve && !curve.role && (curve.kind ?? 'line').startsWith('line');
    const variation = isGuide
      ? 1 + guides++
      : isLine && !setsDashes && series.x.length <= MAX_DASHED_POINTS
        ? lines++
        : 0;
    return {
      series,
      label: series.name,
      inLegend: series.legend !== false && !hasColourBar(series),
      colour:
        isGuide && series.colour === undefined ? palette.ink : palette.series[place % palette.series.length],
      dash: curve?.dash ? DASHES[curve.dash] : DASH_ORDER[variation % DASH_ORDER.length],
      symbol: SYMBOLS[(isGuide ? variation - 1 : place) % SYMBOLS.length],
      width: curve?.role || series.x.length > MAX_DASHED_POINTS ? 1.2 : 2,
      opacity: curve?.role === 'faint' ? 0.38 : 1,
      isCurrent: true,
    };
  });
}

const isMain = ({ series }: Layer): boolean => isSurface(series) || (isCurve(series) && !series.role);

/** All that a figure draws, back to front: the reference, the pinned runs, then the present one. */
export function layersOf(
  figure: Figure,
  frame: number | undefined,
  others: Comparison,
  palette: Palette,
): Layer[] {
  const mainLayers = (other: Figure | undefined): Layer[] =>
    (other ? style(seriesAt(other, frame), palette) : [])
      .filter((layer) => isMain(layer) && isSurface(layer.series) === (figure.z !== undefined))
      .map((layer) => ({ ...layer, isCurrent: false }));
  const current = style(seriesAt(figure, frame), palette);
  const reference = mainLayers(others.reference).map((layer): Layer => ({
    ...layer,
    label: REFERENCE_LABEL,
    inLegend: true,
    colour: palette.reference,
    dash: [],
    width: layer.width * 2.5,
  }));

  // The surfaces of several runs would hide each other.
  if (figure.z) return [...reference, ...current];

  // A lone curve takes a colour for each run. Several keep their colours, and the runs differ by dash.
  const own = current.filter(isMain);
  const isLone = own.length === 1;
  const pinned = others.pins.flatMap(({ label, figure: pin }, index) =>
    mainLayers(pin).map((layer): Layer => ({
      ...layer,
      ...runStyle(index + 1, palette),
      ...(!isLone && { colour: layer.colour, legendColour: palette.ink }),
      label,
      inLegend: true,
      isPinned: true,
      width: isLone ? layer.width : 1.2,
      opacity: isLone ? 1 : 0.6,
    })),
  );
  if (pinned.length > 0) {
    for (const layer of own)
      Object.assign(
        layer,
        isLone ? { ...runStyle(0, palette), label: others.label, inLegend: true } : { dash: [] },
      );
  }
  return [...reference, ...pinned, ...current];
}

/** One layer for each label: the present run's first, and the reference last. */
export function legendEntries(layers: Layer[]): Layer[] {
  const listed = layers.filter((layer) => layer.inLegend);
  const rank = (layer: Layer): number => (layer.isCurrent ? 0 : layer.label === REFERENCE_LABEL ? 2 : 1);
  return listed
    .filter((layer, i) => listed.findIndex(({ label }) => label === layer.label) === i)
    .sort((a, b) => rank(a) - rank(b));
}

/** The figure with its fixed ranges stretched over those of the pinned runs. */
export function withRoomForPins(figure: Figure, { pins }: Comparison): Figure {
  const stretched = (name: 'x' | 'y'): Axis => {
    const axis = figure[name];
    if (figure.z || !axis.range || axis.range[0] > axis.range[1]) return axis;
    return {
      ...axis,
      range: extent([...axis.range, ...pins.flatMap((pin) => pin.figure?.[name].range ?? [])]),
    };
  };
  return { ...figure, x: stretched('x'), y: stretched('y') };
}
