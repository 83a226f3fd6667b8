import type { Data, PlotData } from 'plotly.js';
import type { Axis, Band, Curve, Figure, Heatmap, Numbers, Rose } from '../../../lab/figure';
import { isCurve } from '../../../lab/series';
import { withUnit } from '../../../common/notation';
import type { FigureView } from '../../state/lab/lab-state';
import type { Layer } from './layers';
import { colourRange, SEQUENTIAL, type Palette } from './palette';
import { onAxis, plotlyText } from './plotly-text';
import { thin } from '../../../numerics/thin';

export interface Drawing {
  figure: Figure;
  layers: Layer[];
  palette: Palette;
  /** The range of x that the reader has zoomed to. */
  visible?: readonly [number, number];
  /** The view that the reader has turned a box to. */
  camera?: FigureView['camera'];
}

type Trace = Partial<PlotData>;

const translucent = (colour: string): string => `${colour}30`;

function sampler({ figure, visible }: Drawing, x: Numbers, ys: Numbers[]) {
  const indices = thin(x, ys, figure.x.scale === 'log', visible);
  return (values: Numbers, axis = figure.y) => indices.map((i) => onAxis(axis, values[i]));
}

function curveTrace(curve: Curve, layer: Layer, drawing: Drawing): Trace {
  const { colour: color, width, dash, symbol } = layer;
  const sample = sampler(drawing, curve.x, [curve.y]);
  const data = { x: sample(curve.x, drawing.figure.x), y: sample(curve.y) };
  // Plotly would draw a line off the edge, towards the logarithm of zero.
  for (const name of ['x', 'y'] as const)
    if (drawing.figure[name].scale === 'log')
      data[name] = data[name].map((value) => (Number(value) > 0 ? value : null));
  const customdata = curve.pick && sample(curve.pick.values, { label: '' });
  if (curve.kind === 'bars') return { ...data, customdata, type: 'bar', marker: { color } };
  const size = (data.x.length > 400 ? 3 : data.x.length > 60 ? 4.5 : 7) + Math.max(0, width - 2);
  return {
    ...data,
    customdata,
    type: 'scatter',
    mode: curve.kind === 'points' ? 'markers' : curve.kind === 'line-points' ? 'lines+markers' : 'lines',
    // A marker on the frame's edge is drawn whole.
    cliponaxis: false,
    line: { color, width, dash: (dash.map((length) => `${length}px`).join() || 'solid') as 'solid' },
    marker: { color, size, symbol: curve.role === 'guide' ? `${symbol}-open` : symbol },
    ...(curve.kind === 'area' && { fill: 'tozeroy', fillcolor: translucent(color) }),
  };
}

/** One closed outline for each stretch without gaps. */
function bandTrace(band: Band, { colour }: Layer, drawing: Drawing): Trace {
  const sample = sampler(drawing, band.x, [band.low, band.high]);
  const [along, low, high] = [sample(band.x, drawing.figure.x), sample(band.low), sample(band.high)];
  const [x, y]: (typeof along)[] = [[], []];
  for (let from = 0, to = 0; to <= along.length; to++) {
    if (to < along.length && along[to] !== null && low[to] !== null && high[to] !== null) continue;
    if (to > from) {
      x.push(...along.slice(from, to), ...along.slice(from, to).reverse(), null);
      y.push(...low.slice(from, to), ...high.slice(from, to).reverse(), null);
    }
    from = to + 1;
  }
  return {
    x,
    y,
    type: 'scatter',
    mode: 'none',
    fill: 'toself',
    fillcolor: translucent(colour),
    hoverinfo: 'skip',
  };
}

function isEvenlySpaced(values: Numbers, axis: Axis): boolean {
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  const isOnGrid = (value: number, i: number): boolean => Math.abs((value - values[0]) / step - i) < 1e-3;
  return axis.scale !== 'log' && Array.from(values).every(isOnGrid);
}

function heatmapTrace(map: Heatmap, { figure, palette }: Drawing, hasSlimBar: boolean): Trace {
  const isDiverging = map.palette === 'diverging';
  // A map with printed values uses only the scale's middle tones, against which the text stays legible.
  const isToned = isDiverging && map.showValues;
  const colours = isToned ? palette.diverging.slice(1, -1) : isDiverging ? palette.diverging : SEQUENTIAL;
  const [zmin, zmax] = colourRange(map, map.z);
  // The browser can smooth an even grid. Plotly must interpolate an uneven one pixel by pixel.
  const smoothing = isEvenlySpaced(map.x, figure.x) && isEvenlySpaced(map.y, figure.y) ? 'fast' : 'best';
  return {
    type: 'heatmap',
    x: Array.from(map.x, (value) => onAxis(figure.x, value)),
    y: Array.from(map.y, (value) => onAxis(figure.y, value)),
    // Plotly would search each entry of a typed row for colours.
    z: map.z.map((row) => Array.from(row)),
    zmin,
    zmax,
    zsmooth: map.smooth ? smoothing : false,
    colorscale: colours.map((colour, i): [number, string] => [i / (colours.length - 1), colour]),
    colorbar: {
      title: { text: plotlyText(withUnit(map.name, map.unit)), side: hasSlimBar ? 'top' : 'right' },
      thickness: 9,
      outlinewidth: 0,
      xpad: 4,
      ypad: 0,
      exponentformat: 'power',
      ticklabeloverflow: 'allow',
      ...(hasSlimBar && { len: 0.7, thickness: 6, xpad: 0, nticks: 7 }),
    },
    hoverinfo: 'x+y+z',
    ...{ hoverongaps: false, zhoverformat: '.5~g' },
    ...(map.showValues && {
      texttemplate: '%{z:.3~g}',
      textfont: { size: 13, color: isToned ? palette.ink : undefined },
      xgap: 2,
      ygap: 2,
    }),
  };
}

function roseTrace(rose: Rose, { colour }: Layer, { palette }: Drawing): Trace {
  const marker = { color: colour, line: { color: palette.paper, width: 1 } };
  return { type: 'barpolar', theta: Array.from(rose.x), r: Array.from(rose.y), marker };
}

function traceOf(layer: Layer, drawing: Drawing, hasSlimBar: boolean): Trace {
  const { series } = layer;
  if (series.kind === 'band') return bandTrace(series, layer, drawing);
  if (series.kind === 'heatmap') return heatmapTrace(series, drawing, hasSlimBar);
  if (series.kind === 'rose') return roseTrace(series, layer, drawing);
  return isCurve(series) ? curveTrace(series, layer, drawing) : {};
}

/** One Plotly trace for each layer, in the same order. */
export function tracesOf(drawing: Drawing, hasSlimBar = false): Data[] {
  const { layers } = drawing;
  return layers.map((layer, index) => ({
    name: plotlyText(layer.label),
    opacity: layer.opacity,
    showlegend:
      layer.inLegend &&
      layers.findIndex(({ label, inLegend }) => inLegend && label === layer.label) === index,
    ...traceOf(layer, drawing, hasSlimBar),
  }));
}
