import type { Annotations, Layout, LayoutAxis, Shape } from 'plotly.js';
import type { Axis, Figure, Numbers } from '../../../lab/figure';
import { valuesAlongY } from '../../../lab/series';
import { extent } from '../../../numerics/arrays';
import { withUnit } from '../../../common/notation';
import type { Palette } from './palette';
import { onAxis, plotlyText } from './plotly-text';
import type { Drawing } from './traces';

/** The mean width of a character in an axis's title, in pixels. */
const CHARACTER_WIDTH = 6.2;
/** This margin, in pixels, fits most colour bars, so a map keeps its width as the bar's labels change. */
const COLOUR_BAR_ROOM = 82;
/** In pixels. */
const NARROW = 480;
export const FONT = '"Source Sans 3 Variable", "Helvetica Neue", Arial, sans-serif';

/** Ranges and notes on a log axis are given to Plotly as exponents. */
function position(axis: Axis, value: number): number | string {
  return onAxis(axis, axis.scale === 'log' ? Math.log10(value) : value) ?? 0;
}

/** A log axis that spans enough decades is labelled at powers of ten only. */
function logTicks(axis: Axis, data: Numbers[]): Partial<LayoutAxis> {
  const [low, high] = extent(
    axis.range ?? data.flatMap((values) => extent(Float64Array.from(values).filter((v) => v > 0))),
  );
  const decades = Math.log10(high / low);
  if (decades > 1.6) return { dtick: Math.ceil(decades / 7), minexponent: 2 };
  return { tickformat: '.3~g', dtick: decades > 0.7 ? 'D2' : undefined, ...{ minorloglabels: 'complete' } };
}

/** An axis's title, on two lines if one would be longer than `room`, in pixels. */
function titleText({ label, unit }: Axis, room: number): string {
  const title = withUnit(label, unit);
  if (CHARACTER_WIDTH * title.replace(/[_^]\{|\}/g, '').length <= room) return plotlyText(title);
  const spaces = [...title.matchAll(/ (?![^{]*\})/g)].map(({ index }) => index);
  const [middle = title.length] = spaces.sort(
    (a, b) => Math.abs(2 * a - title.length) - Math.abs(2 * b - title.length),
  );
  return [title.slice(0, middle), title.slice(middle + 1)].map(plotlyText).join('<br>');
}

function axisLayout(
  axis: Axis,
  data: Numbers[],
  palette: Palette,
  isMap: boolean,
  room: number,
): Partial<LayoutAxis> {
  return {
    title: {
      text: titleText(axis, room),
      standoff: 6,
      font: { size: 13, color: palette.ink },
    },
    type: axis.scale === 'time' ? 'date' : (axis.scale ?? 'linear'),
    range: axis.range?.map((end) => position(axis, end)),
    autorange: !axis.range,
    automargin: true,
    // The margins make room for every label, so Plotly need not measure each for overflow.
    ticklabeloverflow: 'allow',
    showline: !isMap,
    linecolor: palette.muted,
    ticks: 'outside',
    ticklen: 3,
    tickcolor: palette.muted,
    showgrid: !isMap,
    gridcolor: palette.grid,
    zeroline: !isMap,
    zerolinecolor: palette.reference,
    exponentformat: 'power',
    ...(axis.scale !== 'time' && { hoverformat: '.5~g' }),
    ...(axis.scale === 'log' && !axis.ticks && logTicks(axis, data)),
    ...(axis.ticks && {
      tickvals: axis.ticks.map(({ at }) => onAxis(axis, at)),
      ticktext: axis.ticks.map(({ label }) => plotlyText(label)),
    }),
  };
}

function polarLayout({ y }: Figure, palette: Palette): Partial<Layout>['polar'] {
  const lines = { gridcolor: palette.grid, linecolor: palette.reference };
  const ticktext = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
  return {
    bgcolor: palette.paper,
    angularaxis: {
      ...lines,
      direction: 'clockwise',
      rotation: 90,
      tickvals: ticktext.map((_, i) => 45 * i),
      ticktext,
    },
    radialaxis: {
      ...lines,
      angle: 67.5,
      tickangle: 67.5,
      nticks: 4,
      showline: false,
      ticksuffix: plotlyText(y.unit ? ` ${y.unit}` : ''),
    },
  };
}

function shapesOf(figure: Figure, palette: Palette): Partial<Shape>[] {
  return (figure.shades ?? []).map(({ from, to, axis = 'x', label }) => {
    const across = axis === 'x' ? 'y' : 'x';
    return {
      type: 'rect',
      [`${axis}0`]: onAxis(figure[axis], from),
      [`${axis}1`]: onAxis(figure[axis], to),
      [`${across}ref`]: `${across} domain`,
      [`${across}0`]: 0,
      [`${across}1`]: 1,
      fillcolor: `${palette.muted}22`,
      line: { width: 0 },
      label: {
        text: plotlyText(label ?? ''),
        textposition: 'top center',
        font: { size: 11, color: palette.muted },
      },
    };
  });
}

function annotationsOf(figure: Figure, palette: Palette): Partial<Annotations>[] {
  return (figure.notes ?? []).map(({ x, y, text }) => ({
    x: position(figure.x, x),
    y: position(figure.y, y),
    text: plotlyText(text),
    showarrow: false,
    font: { color: palette.ink },
  }));
}

/** In a narrow figure, a map to scale needs all the width that it can get, so its colour bar is slim. */
export function hasSlimBar({ equalAspect }: Figure, width: number): boolean {
  return Boolean(equalAspect) && width < NARROW;
}

export function layoutOf(
  { figure, layers, palette }: Drawing,
  size: { width: number; height: number },
): Partial<Layout> {
  const all = layers.map(({ series }) => series);
  const isMap = all.some(({ kind }) => kind === 'heatmap');
  const isRose = all.some(({ kind }) => kind === 'rose');
  const xs = all.map(({ x }) => x);
  const ys = all.flatMap(valuesAlongY);
  const isSlim = isMap && hasSlimBar(figure, size.width);
  const constrain = isMap || figure.x.range ? 'domain' : 'range';
  return {
    ...size,
    font: { family: FONT, size: 12, color: palette.muted },
    paper_bgcolor: palette.paper,
    plot_bgcolor: palette.paper,
    margin: isRose
      ? { l: 28, r: 28, t: 22, b: 22 }
      : { l: isSlim ? 34 : 50, r: isSlim ? 30 : isMap ? COLOUR_BAR_ROOM : 12, t: 8, b: 40 },
    showlegend: false,
    hovermode: 'closest',
    hoverlabel: { namelength: -1, font: { family: FONT } },
    xaxis: { ...axisLayout(figure.x, xs, palette, isMap, size.width - 60), constrain },
    yaxis: {
      ...axisLayout(figure.y, ys, palette, isMap, size.height - 40),
      constrain,
      ...(figure.equalAspect && { scaleanchor: 'x' }),
    },
    shapes: shapesOf(figure, palette),
    annotations: annotationsOf(figure, palette),
    ...(isRose && { polar: polarLayout(figure, palette) }),
  };
}
