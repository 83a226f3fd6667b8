import { isSurface } from '../../../../lab/series';
import type { Comparison, Layer } from '../layers';

/** The sentences that a box's caption adds about what is not drawn. */
export function boxNotes(layers: Layer[], { pins }: Comparison): string {
  const surfaces = layers.map(({ series }) => series).filter(isSurface);
  const stride = Math.max(...surfaces.map((surface) => surface.stride ?? 1));
  const isEmpty = surfaces.length > 0 && surfaces.every(({ triangles }) => triangles.length === 0);
  return [
    isEmpty && 'The box is empty, because the field does not cross this level.',
    stride > 1 &&
      `The whole surface is too large to draw, so it is taken from one point in ${stride} along each axis.`,
    pins.length > 0 && 'Pinned runs are left out, because their surfaces would hide this one.',
  ]
    .filter(Boolean)
    .join(' ');
}
