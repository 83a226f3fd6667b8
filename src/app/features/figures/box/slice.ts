import { formatNumber } from '../../../../common/words';
import type { Figure, Series } from '../../../../lab/figure';
import { isSurface } from '../../../../lab/series';
import { seriesAt } from '../layers';
import { whyNoSurfaces } from './surfaces-worker';

const slicesOf = (series: readonly Series[]) => series.filter(isSurface).flatMap(({ slice }) => slice ?? []);

/** A map of one plane in place of a figure's surfaces, whose caption says why. */
export function sliceFigure({ z, frames, ...figure }: Figure, reason: string): Figure {
  const firstMap = (series: readonly Series[]): Series[] =>
    slicesOf(series)
      .slice(0, 1)
      .map(({ map }) => map);
  const slice = slicesOf(seriesAt({ ...figure, frames })).at(0);
  const shown = slice
    ? `The plane at ${z?.label} = ${formatNumber(slice.at, 3)} is shown instead, with the field ${slice.map.name}.`
    : 'This surface has no slice to show instead.';
  return {
    ...figure,
    description: `${reason} ${shown} The figure would show this: ${figure.description}`,
    series: firstMap(figure.series),
    frames: frames && { ...frames, series: frames.series.map(firstMap) },
    equalAspect: true,
  };
}

/** The figure itself, or its slice if it is a box that this browser cannot draw. */
export async function drawable(figure: Figure): Promise<Figure> {
  const reason = figure.z && (await whyNoSurfaces());
  return reason ? sliceFigure(figure, reason) : figure;
}
