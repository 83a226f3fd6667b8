// The box round the surfaces: its far walls with their grid, and the axes along its near edges.
import { withUnit } from '../../../../common/notation';
import type { Axis } from '../../../../lab/figure';
import type { Palette } from '../palette';
import { roundTicks, writeText } from './canvas-text';
import { project, type Point, type Projection } from './projection';
import { placeInBox, type Scene } from './scene';

/** In pixels. An edge that is seen nearly end on has no room for labels. */
const [TICK_SPACING, SHORTEST_EDGE] = [64, 22];
const AXES = [0, 1, 2];

export interface Frame {
  pen: CanvasRenderingContext2D;
  scene: Scene;
  projection: Projection;
  palette: Palette;
}

/** An edge of the box that carries an axis, as one of its corners, with its ticks and its length on the screen. */
interface AxisEdge {
  corner: Point;
  ticks: NonNullable<Axis['ticks']>;
  length: number;
}

const along = (point: Point, axis: number, place: number): Point => point.with(axis, place) as Point;

function trace({ pen, projection }: Frame, points: Point[], colour: string): void {
  pen.beginPath();
  for (const point of points) pen.lineTo(...project(projection, point));
  pen.strokeStyle = colour;
  pen.stroke();
}

/** The axes x and z lie along the near edges of the floor, and y along the upright edge that is furthest left. */
function axisEdge({ scene: { half, axes }, projection }: Frame, axis: number): AxisEdge {
  const side = (sign: number, other: number): number => (sign < 0 ? -half[other] : half[other]);
  const [x, z] = [0, 2].map((other) =>
    side(axis === 1 ? -projection.right[other] : projection.eye[other], other),
  );
  const corner: Point = [x, -half[1], z];
  const [from, to] = [-1, 1].map((end) => project(projection, along(corner, axis, end * half[axis])));
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const { range, ticks = roundTicks(range, Math.max(3, length / TICK_SPACING)) } = axes[axis];
  return { corner, length, ticks: ticks.filter(({ at }) => (at - range[0]) * (at - range[1]) <= 1e-9) };
}

/** The walls that are seen from inside, and so lie behind the surfaces. */
export function paintWalls(frame: Frame): void {
  const { pen, scene, projection, palette } = frame;
  const { half } = scene;
  for (const axis of AXES)
    for (const sign of [-1, 1].filter((end) => end * projection.eye[axis] < half[axis])) {
      const [a, b] = AXES.filter((other) => other !== axis);
      const onWall = (first: number, second: number): Point =>
        along(along(along([0, 0, 0], axis, sign * half[axis]), a, first), b, second);
      const outline = [-1, 1, 1, -1, -1].map((end, i) =>
        onWall(end * half[a], (i === 2 || i === 3 ? 1 : -1) * half[b]),
      );
      trace(frame, outline, palette.reference);
      pen.fillStyle = palette.muted + (axis === 1 ? '16' : '0a');
      pen.fill();
      const gridColour = `${palette.muted}20`;
      for (const place of axisEdge(frame, a).ticks.map(({ at }) => placeInBox(scene, a, at)))
        trace(frame, [onWall(place, -half[b]), onWall(place, half[b])], gridColour);
      for (const place of axisEdge(frame, b).ticks.map(({ at }) => placeInBox(scene, b, at)))
        trace(frame, [onWall(-half[a], place), onWall(half[a], place)], gridColour);
    }
}

export function paintAxes(frame: Frame): void {
  const { pen, scene, projection, palette } = frame;
  for (const axis of AXES) {
    const { corner, ticks, length } = axisEdge(frame, axis);
    if (length < SHORTEST_EDGE) continue;
    const ends = [-1, 1].map((end) => along(corner, axis, end * scene.half[axis]));
    trace(frame, ends, palette.muted);

    // Labels stand off the edge at right angles, on the side away from the box's centre.
    const [from, to] = ends.map((end) => project(projection, end));
    const normal = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
    const side = Math.sign(
      normal[0] * (from[0] - projection.centre[0]) + normal[1] * (from[1] - projection.centre[1]),
    );
    const outward = normal.map((part) => side * part);
    const beside = (place: number, distance: number): [number, number] => {
      const [left, top] = project(projection, along(corner, axis, place));
      return [left + distance * outward[0], top + distance * outward[1]];
    };
    const anchor = (1 - outward[0]) / 2;
    let widest = 0;
    for (const { at, label } of ticks) {
      const place = placeInBox(scene, axis, at);
      pen.beginPath();
      for (const distance of [0, 3]) pen.lineTo(...beside(place, distance));
      pen.stroke();
      // At the foot of the upright axis, a label would meet one of the floor's.
      if (axis === 1 && place < -0.95 * scene.half[1]) continue;
      const middle = beside(place, 6 + 5 * Math.abs(outward[1]));
      widest = Math.max(widest, writeText(pen, label, middle, { colour: palette.muted, size: 12, anchor }));
    }
    const { label, unit } = scene.axes[axis];
    const distance = 11 + widest * Math.abs(outward[0]) + 16 * Math.abs(outward[1]);
    writeText(pen, withUnit(label, unit), beside(0, distance), { colour: palette.ink, size: 13, anchor });
  }
}
