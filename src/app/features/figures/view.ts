// A figure as its reader has set it: the frame, the hidden curves, the scales, the zoom and the camera.
import type { Axis, Figure, Numbers } from '../../../lab/figure';
import { valuesAlongY } from '../../../lab/series';
import { extent } from '../../../numerics/arrays';
import type { FigureView } from '../../state/lab/lab-state';
import { layersOf, seriesAt, type Comparison, type Layer } from './layers';
import type { Palette } from './palette';
import type { Drawing } from './traces';

type AxisName = 'x' | 'y';

/** The zoom is kept from run to run while this key stays the same. */
export function zoomKey({ id, x, y }: Figure): string {
  return JSON.stringify([id, x.label, x.unit, x.scale, y.label, y.unit, y.scale]);
}

function valuesAlong(figure: Figure, name: AxisName): Numbers[] {
  return seriesAt(figure).flatMap((series) => (name === 'x' ? [series.x] : valuesAlongY(series)));
}

/** A numeric axis can be logarithmic if some values are positive. A map cannot leave points out, so all must be. */
export function canSwitchScale(figure: Figure, name: AxisName): boolean {
  const { scale, ticks = [] } = figure[name];
  const hasNames = ticks.some(({ label }) => !/^[-−\d.]/.test(label));
  if (figure.z || scale === 'time' || hasNames || figure.series.some(({ kind }) => kind === 'rose'))
    return false;
  if (scale === 'log') return true;
  if (seriesAt(figure).some((series) => series.kind === 'heatmap' && extent(series[name])[0] <= 0))
    return false;
  return valuesAlong(figure, name).some((values) => extent(values)[1] > 0);
}

/** Whether a switch to a logarithmic axis has left points out. */
export function hidesPoints(figure: Figure, { scales }: FigureView): boolean {
  const hides = (name: AxisName): boolean =>
    scales?.[name] === 'log' && valuesAlong(figure, name).some((values) => extent(values)[0] <= 0);
  return hides('x') || hides('y');
}

function withScales(figure: Figure, scales: FigureView['scales'] = {}): Figure {
  const axis = (name: AxisName): Axis => {
    const scale = scales[name];
    const own = figure[name];
    if (!scale || scale === (own.scale ?? 'linear') || !canSwitchScale(figure, name)) return own;
    return {
      ...own,
      scale,
      ticks: undefined,
      range: own.range?.every((end) => end > 0) ? own.range : undefined,
    };
  };
  const [x, y] = [axis('x'), axis('y')];
  if (x === figure.x && y === figure.y) return figure;
  const shades = figure.shades?.filter(
    ({ from, to, axis: name = 'x' }) => ({ x, y })[name].scale !== 'log' || Math.min(from, to) > 0,
  );
  const notes = figure.notes?.filter(
    (note) => (x.scale !== 'log' || note.x > 0) && (y.scale !== 'log' || note.y > 0),
  );
  return { ...figure, x, y, shades, notes, equalAspect: false };
}

/** Applies the reader's view to a figure. `all` also includes the hidden layers. */
export function drawingOf(
  given: Figure,
  others: Comparison,
  view: FigureView,
  palette: Palette,
): Drawing & { all: Layer[]; isZoomed: boolean } {
  const scaled = withScales(given, view.scales);
  const zoom = view.zoom?.key === zoomKey(scaled) ? view.zoom : undefined;
  const zoomed = (name: AxisName): Axis => ({ ...scaled[name], range: zoom?.[name] ?? scaled[name].range });
  const figure = zoom ? { ...scaled, x: zoomed('x'), y: zoomed('y') } : scaled;
  const all = layersOf(figure, view.frame, others, palette);
  const layers = all.filter(({ label }) => !view.hidden?.includes(label));
  return {
    figure,
    layers,
    palette,
    visible: zoom?.x,
    camera: view.camera,
    all,
    isZoomed: zoom !== undefined,
  };
}
