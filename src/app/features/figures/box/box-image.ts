import type { Drawing } from '../traces';
import { writeText } from './canvas-text';
import { paintBox } from './paint-box';

/** In pixels: the room for the title and the source, and for a legend. */
const [HEAD, LEGEND] = [56, 24];
const DENSITY = 2;

/** A box as an image that stands alone, in a data URL. Its SVG holds the same pixels as its PNG. */
export async function boxImage(
  drawing: Drawing,
  format: 'png' | 'svg',
  { width, height }: { width: number; height: number },
): Promise<string> {
  const { figure, layers, palette } = drawing;
  const plain = layers.filter(({ inLegend }) => inLegend);
  const boxHeight = height - HEAD - (plain.length > 0 ? LEGEND : 0);
  const box = document.createElement('canvas');
  await paintBox(box, drawing, { width, height: boxHeight, density: DENSITY });

  const canvas = Object.assign(document.createElement('canvas'), {
    width: DENSITY * width,
    height: DENSITY * height,
  });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.scale(DENSITY, DENSITY);
  pen.fillStyle = palette.paper;
  pen.fillRect(0, 0, width, height);
  pen.drawImage(box, 0, HEAD, width, boxHeight);
  writeText(pen, figure.title, [14, 22], { colour: palette.ink, size: 17, anchor: 0 });
  writeText(pen, figure.source ?? '', [14, 43], { colour: palette.muted, size: 12, anchor: 0 });
  let left = 14;
  for (const { label, colour } of plain) {
    const top = height - LEGEND / 2;
    pen.fillStyle = colour;
    pen.fillRect(left, top - 5, 16, 10);
    left += 38 + writeText(pen, label, [left + 22, top], { colour: palette.ink, size: 12, anchor: 0 });
  }

  const png = canvas.toDataURL('image/png');
  if (format === 'png') return png;
  const size = `width="${width}" height="${height}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} href="${png}"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
