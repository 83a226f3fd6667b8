// How a box appears on the screen. The box is centred on the origin, and its corners lie at a distance of 1.
import type { FigureView } from '../../../state/lab/lab-state';
import { extent } from '../../../../numerics/arrays';

export type Point = [x: number, y: number, z: number];
export type Camera = NonNullable<FigureView['camera']>;

export const FIRST_CAMERA: Camera = { azimuth: -30, elevation: 24, zoom: 1 };
/** From this far, perspective shows depth without distorting the box. */
export const EYE_DISTANCE = 5;

export interface Projection {
  eye: Point;
  /** The screen's directions, as unit vectors. */
  right: Point;
  up: Point;
  /** In pixels: the focal length, the place of the box's centre, and the size of the picture. */
  focalLength: number;
  centre: [left: number, top: number];
  width: number;
  height: number;
}

export interface Margins {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** A point's place in the picture, in pixels from the left and from the top. */
export function project({ eye, right, up, focalLength, centre }: Projection, point: Point): [number, number] {
  const scale = focalLength / (EYE_DISTANCE - dot(eye, point) / EYE_DISTANCE);
  return [centre[0] + scale * dot(right, point), centre[1] - scale * dot(up, point)];
}

/** The picture fits the cylinder that the box sweeps as it turns about y, so turning does not change the scale. */
export function projectionOf(
  { azimuth, elevation, zoom }: Camera,
  [halfX, halfY, halfZ]: Point,
  { width, height }: { width: number; height: number },
  margins: Margins,
): Projection {
  const [sinA, cosA] = [Math.sin(radians(azimuth)), Math.cos(radians(azimuth))];
  const [sinE, cosE] = [Math.sin(radians(elevation)), Math.cos(radians(elevation))];
  const unscaled: Projection = {
    eye: [EYE_DISTANCE * sinA * cosE, EYE_DISTANCE * sinE, EYE_DISTANCE * cosA * cosE],
    right: [cosA, 0, -sinA],
    up: [-sinA * sinE, cosE, -cosA * sinE],
    focalLength: 1,
    centre: [0, 0],
    width,
    height,
  };
  const radius = Math.hypot(halfX, halfZ);
  const rims = Array.from({ length: 36 }, (_, i) => radians(azimuth + 10 * i)).flatMap((angle) =>
    [-halfY, halfY].map((y) => project(unscaled, [radius * Math.sin(angle), y, radius * Math.cos(angle)])),
  );
  const [[left, right], [top, bottom]] = [0, 1].map((along) => extent(rims.map((place) => place[along])));
  const room = [width - margins.left - margins.right, height - margins.top - margins.bottom];
  const fitted = Math.max(1, Math.min(room[0] / (right - left), room[1] / (bottom - top)));
  return {
    ...unscaled,
    focalLength: zoom * fitted,
    centre: [margins.left + room[0] / 2, margins.top + room[1] / 2 - (fitted * (top + bottom)) / 2],
  };
}

/** The width over the height of a figure that the box fills at first sight, with its labels and a colour bar. */
export function aspectOf([halfX, halfY, halfZ]: Point): number {
  const elevation = radians(FIRST_CAMERA.elevation);
  return 1 / (0.06 + 0.8 * (Math.sin(elevation) + (Math.cos(elevation) * halfY) / Math.hypot(halfX, halfZ)));
}

/** The camera after a turn by these angles, in degrees, and a zoom by this factor. It stays above the floor. */
export function moved(camera: Camera, { azimuth = 0, elevation = 0, zoom = 1 }: Partial<Camera>): Camera {
  return {
    azimuth: (camera.azimuth + azimuth) % 360,
    elevation: Math.min(90, Math.max(0, camera.elevation + elevation)),
    zoom: Math.min(6, Math.max(0.5, camera.zoom * zoom)),
  };
}
