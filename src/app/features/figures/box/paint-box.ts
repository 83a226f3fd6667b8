// A figure with a z axis on a canvas, for the page and for pictures alike.
import type { Drawing } from '../traces';
import { roundTicks, writeText } from './canvas-text';
import { paintAxes, paintWalls, type Frame } from './paint-frame';
import { FIRST_CAMERA, projectionOf, type Margins } from './projection';
import { sceneOf, type ColourScale } from './scene';
import { renderSurfaces } from './surfaces-worker';

/** In pixels. In a narrow figure the colour bar lies above the box, and not beside it. */
const [NARROW, BAR_THICKNESS, BAR_ROOM, BAR_HEIGHT] = [520, 9, 64, 36];

export interface PictureSize {
  width: number;
  height: number;
  /** The canvas's pixels to each of these. */
  density: number;
}

function paintColourBar({ pen, projection: { width, height }, palette }: Frame, scale: ColourScale): void {
  const isFlat = width < NARROW;
  const title = { colour: palette.ink, size: 13 };
  // A flat bar starts where its title ends.
  const start = isFlat ? 24 + writeText(pen, scale.title, [8, 11], { ...title, anchor: 0 }) : 0;
  const length = Math.min(isFlat ? width - start - 20 : 0.6 * height, 260);
  const [left, top] = isFlat ? [start, 6] : [width - BAR_ROOM + 10, (height - length) / 2];
  const at = (share: number, across: number): [number, number] =>
    isFlat ? [left + share * length, top + across] : [left + across, top + (1 - share) * length];

  const gradient = pen.createLinearGradient(...at(0, 0), ...at(1, 0));
  scale.colours.forEach((colour, i) => gradient.addColorStop(i / (scale.colours.length - 1), colour));
  pen.fillStyle = gradient;
  pen.fillRect(left, top, isFlat ? length : BAR_THICKNESS, isFlat ? BAR_THICKNESS : length);
  const [low, high] = scale.range;
  for (const tick of roundTicks(scale.range, 4)) {
    const place = at((tick.at - low) / (high - low), BAR_THICKNESS + (isFlat ? 9 : 4));
    writeText(pen, tick.label, place, { colour: palette.muted, size: 12, anchor: isFlat ? 0.5 : 0 });
  }
  if (isFlat) return;
  pen.save();
  pen.translate(left - 12, height / 2);
  pen.rotate(-Math.PI / 2);
  writeText(pen, scale.title, [0, 0], title);
  pen.restore();
}

function marginsOf(width: number, hasBar: boolean): Margins {
  const isNarrow = width < NARROW;
  return {
    left: 52,
    right: isNarrow ? 16 : hasBar ? BAR_ROOM + 40 : 52,
    top: isNarrow && hasBar ? BAR_HEIGHT : 6,
    bottom: 26,
  };
}

/** The canvas keeps its last picture until the worker has drawn the surfaces, so that it never flickers. */
export async function paintBox(
  canvas: HTMLCanvasElement,
  drawing: Drawing,
  size: PictureSize,
): Promise<void> {
  const { width, height, density } = size;
  const { palette, camera = FIRST_CAMERA } = drawing;
  const scene = sceneOf(drawing);
  const projection = projectionOf(camera, scene.half, size, marginsOf(width, scene.scale !== undefined));
  const surfaces = await renderSurfaces(scene, projection, density);

  if (canvas.width !== surfaces.width || canvas.height !== surfaces.height)
    Object.assign(canvas, { width: surfaces.width, height: surfaces.height });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  const frame = { pen, scene, projection, palette };
  pen.setTransform(density, 0, 0, density, 0, 0);
  pen.fillStyle = palette.paper;
  pen.fillRect(0, 0, width + 1, height + 1);
  paintWalls(frame);
  pen.drawImage(surfaces, 0, 0, width, height);
  surfaces.close();
  paintAxes(frame);
  if (!scene.scale) return;
  // A box that is zoomed into would otherwise run under the colour bar.
  pen.fillStyle = palette.paper;
  if (width < NARROW) pen.fillRect(0, 0, width + 1, BAR_HEIGHT - 4);
  else pen.fillRect(width - BAR_ROOM - 14, 0, width, height + 1);
  paintColourBar(frame, scene.scale);
}
