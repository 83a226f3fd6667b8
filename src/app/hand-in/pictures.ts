import type { HandedLab } from '../../coursework/hand-in';
import type { Figure } from '../../labkit/figure';
import { figureImage } from '../figures/export';
import { layersOf } from '../figures/layers';
import { PALETTES } from '../figures/palette';

/** Sharp in print at two thirds of a page's width. */
const WIDTH = 1200;

/** A figure as a picture for a hand-in. A browser that cannot write WebP writes PNG. */
export async function pictureOf(figure: Figure): Promise<HandedLab['figures'][number]> {
  const palette = PALETTES.light;
  const layers = layersOf(figure, undefined, { pins: [] }, palette);
  const drawn = Object.assign(new Image(), { src: await figureImage({ figure, layers, palette }, 'svg') });
  await drawn.decode();
  const height = Math.round((WIDTH * drawn.height) / drawn.width);
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height });
  canvas.getContext('2d', { willReadFrequently: true })?.drawImage(drawn, 0, 0, WIDTH, height);
  return {
    title: figure.title,
    description: figure.description,
    image: canvas.toDataURL('image/webp', 0.85),
  };
}
