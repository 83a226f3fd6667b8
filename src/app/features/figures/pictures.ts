import type { Picture } from '../../../coursework/fields';
import type { FigureView } from '../../state/lab/lab-state';
import { drawingOf } from './view';
import { firstDifference } from '../../../runtime/check/compare';
import type { Figure } from '../../../lab/figure';
import { drawable } from './box/slice';
import { figureImage } from './export';
import type { Comparison } from './layers';
import { PALETTES } from './palette';

/** A picture of this many pixels prints sharply at two thirds of a page's width. */
const WIDTH = 1200;

const isAlike = (a: unknown, b: unknown): boolean => !firstDifference(a, b, 0) && !firstDifference(b, a, 0);

/** A lab may show one figure on each of its tabs. A report, which has no tabs, shows it once. */
export function distinctFigures(figures: Figure[]): Figure[] {
  const contents = figures.map(({ id, group, ...content }) => content);
  const isRepeat = (index: number): boolean =>
    contents
      .slice(0, index)
      .some((earlier) => earlier.title === contents[index].title && isAlike(earlier, contents[index]));
  return figures.filter((_, index) => !isRepeat(index));
}

/** A figure as a picture for an answer or a hand-in. A browser that cannot write WebP writes PNG. */
export async function pictureOf(given: Figure, others: Comparison, view: FigureView = {}): Promise<Picture> {
  const figure = await drawable(given);
  const drawn = Object.assign(new Image(), {
    src: await figureImage(drawingOf(figure, others, view, PALETTES.light), figure.z ? 'png' : 'svg'),
  });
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
