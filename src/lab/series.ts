import type { Curve, Numbers, Series, Surface } from './figure';

export function isCurve(series: Series): series is Curve {
  return series.kind !== 'band' && series.kind !== 'heatmap' && series.kind !== 'rose' && !isSurface(series);
}

export function isSurface(series: Series): series is Surface {
  return series.kind === 'surface';
}

/** The arrays that a series draws along the y axis. */
export function valuesAlongY(series: Series): Numbers[] {
  return series.kind === 'band' ? [series.low, series.high] : [series.y];
}
