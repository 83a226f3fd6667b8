import { expect, test } from 'vitest';
import { isosurface } from '../../../../lab/isosurface';
import { parseFigures } from '../../../../runtime/run/result';
import { figureNumbers } from '../figure-numbers';
import { PALETTES } from '../palette';
import { canSwitchScale, drawingOf } from '../view';
import { boxNotes } from './notes';
import { FIRST_CAMERA, moved, project, projectionOf } from './projection';
import { placeInBox, sceneOf } from './scene';
import { sliceFigure } from './slice';

const values = [1, 0, 0, 0, 0, 0, 0, 0];
const boxAt = (level) => ({
  id: 'box',
  title: 'A box',
  description: 'One corner.',
  x: { label: 'x' },
  y: { label: 'y', range: [0, 4] },
  z: { label: 'z' },
  series: [
    isosurface({ name: 'f', x: [0, 3], y: [0, 1], z: [0, 12], values, level, colour: { name: 'c', values } }),
  ],
});
const draw = (figure, others = { pins: [] }) => drawingOf(figure, others, {}, PALETTES.light);

test('the box is to scale, and spans the grid where an axis has no range', () => {
  const scene = sceneOf(draw(boxAt(0.5)));
  expect(scene.half).toEqual([3 / 13, 4 / 13, 12 / 13]);
  expect([0, 2, 4].map((y) => placeInBox(scene, 1, y))).toEqual([-4 / 13, 0, 4 / 13]);
  expect(canSwitchScale(boxAt(0.5), 'x')).toBe(false);
});

test('from every side, the whole box lies within the margins', () => {
  const half = [3 / 13, 4 / 13, 12 / 13];
  const margins = { left: 50, right: 20, top: 10, bottom: 30 };
  for (let azimuth = 0; azimuth < 360; azimuth += 17)
    for (const elevation of [0, 24, 60, 90]) {
      const projection = projectionOf(
        { azimuth, elevation, zoom: 1 },
        half,
        { width: 400, height: 300 },
        margins,
      );
      for (let corner = 0; corner < 8; corner++) {
        const [left, top] = project(
          projection,
          half.map((reach, axis) => ((corner >> axis) & 1 ? reach : -reach)),
        );
        expect(Math.min(left - 50, 380 - left, top - 10, 270 - top)).toBeGreaterThan(-1);
      }
    }
});

test('the camera stays above the floor, and within its zoom', () => {
  expect(moved(FIRST_CAMERA, { elevation: -200, zoom: 100 })).toMatchObject({ elevation: 0, zoom: 6 });
});

test('the reference’s surface is drawn without colours, and a pin’s is left out with a word', () => {
  const others = { reference: boxAt(0.3), pins: [{ label: 'Pin', figure: boxAt(0.7) }] };
  const drawing = draw(boxAt(0.5), others);
  expect(sceneOf(drawing).surfaces.map((one) => [one.isReference, one.values?.length])).toEqual([
    [true, undefined],
    [false, 3],
  ]);
  expect(boxNotes(drawing.layers, others)).toContain('Pinned runs are left out');
  expect(boxNotes(draw(boxAt(2)).layers, { pins: [] })).toContain('The box is empty');
});

test('the numbers of a surface are its vertices, their colours and its triangles', () => {
  const { figure, layers } = draw(boxAt(0.5));
  const columns = figureNumbers(figure, layers);
  expect(columns.map(({ cells }) => Math.max(...cells))).toEqual([1.5, 0.5, 6, 0.5, 0, 1, 2]);
});

test('the slice is an ordinary map, whose caption gives the reason and the plane', () => {
  const slice = sliceFigure(boxAt(0.5), 'No WebGL.');
  expect(parseFigures([slice])[0].series.map(({ kind }) => kind)).toEqual(['heatmap']);
  expect(slice.description).toMatch(/^No WebGL\. The plane at z = 12 /);
  expect(draw(slice, { reference: boxAt(0.3), pins: [] }).layers).toHaveLength(1);
});
