import { ticks } from 'd3-array';
import { splitNotation } from '../../../../common/notation';
import { formatNumber } from '../../../../common/words';
import type { Axis } from '../../../../lab/figure';
import { FONT } from '../layout';

export interface TextStyle {
  colour: string;
  /** In pixels. */
  size: number;
  /** The share of the text's width that lies to the left of its place. The default centres it. */
  anchor?: number;
}

/** Writes one line with its subscripts and superscripts, and returns its width. */
export function writeText(
  pen: CanvasRenderingContext2D,
  text: string,
  [left, top]: readonly number[],
  { colour, size, anchor = 0.5 }: TextStyle,
): number {
  const parts = splitNotation(text).map((part) => {
    pen.font = `${part.tag ? 0.75 * size : size}px ${FONT}`;
    return { ...part, font: pen.font, width: pen.measureText(part.text).width };
  });
  const width = parts.reduce((sum, part) => sum + part.width, 0);
  Object.assign(pen, { fillStyle: colour, textBaseline: 'middle' });
  let at = left - anchor * width;
  for (const part of parts) {
    pen.font = part.font;
    pen.fillText(part.text, at, top + size * (part.tag ? { sub: 0.25, sup: -0.3 }[part.tag] : 0));
    at += part.width;
  }
  return width;
}

/** About `count` round values in a range, with their labels. */
export function roundTicks([from, to]: readonly [number, number], count: number): NonNullable<Axis['ticks']> {
  return ticks(from, to, count).map((at) => ({ at, label: formatNumber(at).replace('-', '−') }));
}
