import { expect, test } from 'vitest';
import { hasRealData, realData } from '../../../test/labs';
import { asInput, runFiles, sampledSnapshot } from '../../../test/simulation-files';
import { inputFiles } from '../../cli/disk';
import { tabulate } from '../../numerics/arrays';
import { cellCentred } from '../../physics/snapshots/snapshot';
import { snapshotFile } from '../../physics/snapshots/snapshot-file';
import { AXIS_ORDERS } from './axes';
import { requireWithinLimit } from './checks';
import { readVelocityField } from './read-field';

const velocity = (x, y, z) => [x + 10 * y + 100 * z, x * y - z, y * z];
const read = async (files, options = {}) => readVelocityField(await asInput(files), options);
const first = async (files, options) => (await read(files, options)).data.snapshots[0];

/** A file as someone else might write it, with its axes in this order. */
function foreignFile(grid, order, { attributes, ...changes } = {}) {
  const shape = [...order].map((axis) => grid[axis].length);
  const component = (c) => ({
    shape,
    values: tabulate(shape[0] * shape[1] * shape[2], (at) => {
      const index = [
        Math.floor(at / (shape[1] * shape[2])),
        Math.floor(at / shape[2]) % shape[1],
        at % shape[2],
      ];
      return velocity(...[...'xyz'].map((axis) => grid[axis][index[order.indexOf(axis)]]))[c];
    }),
  });
  const axes = Object.fromEntries([...'xyz'].map((axis) => [axis, { values: grid[axis] }]));
  const datasets = Object.entries({ ...axes, u: component(0), v: component(1), w: component(2), ...changes });
  return {
    name: 'field.h5',
    content: { datasets: Object.fromEntries(datasets.filter(([, array]) => array)), attributes },
  };
}

const box = sampledSnapshot(velocity, [4, 7, 3]);
const square = sampledSnapshot(velocity, [4, 7, 4]);

test('a snapshot that we write comes back whole', async () => {
  const snapshot = {
    ...sampledSnapshot(velocity, [4, 6, 4], 'staggered'),
    reTau: 180,
    attributes: { label: 'Simulated', time: 2 },
  };
  snapshot.temperature = snapshot.u.map(Math.sin);
  const { data } = await read([snapshotFile('a.h5', snapshot), snapshotFile('b.h5', snapshot, { bits: 10 })]);
  expect(data.label).toBe('Simulated (2 snapshots)');
  expect(data.snapshots[0]).toEqual(snapshot);
  data.snapshots[1].temperature.forEach((T, at) => expect(T).toBeCloseTo(snapshot.temperature[at], 3));
});

test.each(AXIS_ORDERS)('the order %s is found from the lengths', async (order) => {
  expect(await first([foreignFile(box, order)])).toMatchObject(box);
});

test('equal lengths leave the order to the attribute, and then to the user', async () => {
  expect(await first([foreignFile(square, 'zyx', { attributes: { axis_order: 'Z, Y, X' } })])).toMatchObject(
    square,
  );
  const question = await read([foreignFile(square, 'zyx')]).catch((error) => error);
  expect(question.preview.fields).toMatchObject([
    { option: 'axisOrder', needed: true, choices: [{ value: 'x,y,z' }, { value: 'z,y,x' }] },
  ]);
  expect(
    await first([foreignFile(square, 'zyx', { attributes: { axis_order: 'xyz' } })], { axisOrder: 'z,y,x' }),
  ).toMatchObject(square);
});

test('heights may run from the upper wall down', async () => {
  expect(await first([foreignFile({ ...box, y: box.y.toReversed() }, 'xyz')])).toMatchObject(box);
});

test('a field of several slabs is put together in order', async () => {
  const large = sampledSnapshot((x, y, z) => [x + 10 * y + 100 * z, 0, 0], [128, 70, 120]);
  const { u } = await first([snapshotFile('large.h5', large)]);
  expect(u.every((value, at) => value === large.u[at])).toBe(true);
});

test('centring a staggered field is exact for a linear one', () => {
  const linear = (x, y, z) => [3 * x, y - 2, z];
  const centred = cellCentred(sampledSnapshot(linear, [4, 6, 4], 'staggered'));
  const exact = sampledSnapshot(linear, [4, 6, 4], 'centres');
  // Away from the periodic ends, where a linear field jumps.
  for (const at of [0, 5, 90]) for (const c of 'uvw') expect(centred[c][at]).toBeCloseTo(exact[c][at], 12);
});

test.each([
  [{ w: undefined }, /field\.h5 has no data set named w/],
  [{ u: { values: new Float64Array(84) } }, /u has the shape 84\. It must have three axes/],
  [
    { v: { values: new Float64Array(96), shape: [4, 8, 3] } },
    /u has the shape 4 × 7 × 3 and v has 4 × 8 × 3/,
  ],
  [{ x: { values: Float64Array.of(0, 1, 2, 3.5) } }, /x is unevenly spaced, with steps from 1 to 1\.5/],
  [{ z: { values: Float64Array.of(0, 1, 3) } }, /z is unevenly spaced/],
  [{ x: { values: Float64Array.of(0, 1) } }, /4 × 7 × 3, and x, y and z have 2, 7 and 3 points/],
  [{ y: { values: box.y.with(3, box.y[2]) } }, /y turns back or repeats at entry 3/],
  [{ y: { values: box.y.with(3, NaN) } }, /y\[3\] is NaN/],
  [{ y_faces: { values: box.y } }, /y has 7 entries and y_faces has 7/],
  [{ v: { values: new Float64Array(84).with(25, Infinity), shape: [4, 7, 3] } }, /v\[1, 1, 1\] is Infinity/],
  [{ attributes: { re_tau: 'high' } }, /re_tau is high/],
  [{ attributes: { staggered: 'yes' } }, /staggered is "yes"/],
])('a faulty file is refused by name and cause: %#', async (changes, message) => {
  await expect(read([foreignFile(box, 'xyz', changes)])).rejects.toThrow(message);
});

test.each(['x', 'z'])('a last point along %s that repeats the first is doubted', async (axis) => {
  // With 5 points, a wave of 5/4 the box's wavenumber ends as it began.
  const wave = (stretch) => (x, y, z) => [y * Math.sin(stretch * (axis === 'x' ? x : 2 * z)), 0, 0];
  const warningsOf = async (stretch) =>
    (await read([snapshotFile('a.h5', sampledSnapshot(wave(stretch), [5, 6, 5]))])).warnings;
  expect(await warningsOf(5 / 4)).toEqual([expect.stringContaining(`along ${axis} repeats the first`)]);
  expect(await warningsOf(1)).toEqual([]);
});

test('an AFiD run without a snapshot is told what it lacks', async () => {
  await expect(read(runFiles())).rejects.toThrow('its velocities are missing');
});

test('snapshots on different grids are not averaged', async () => {
  await expect(read([snapshotFile('a.h5', box), snapshotFile('b.h5', square)])).rejects.toThrow(
    /a\.h5 \(4 × 7 × 3\) and b\.h5 .* different grids/,
  );
});

test('the limits hold for one field and for all together', async () => {
  const huge = { values: new Float32Array(256 * 256 * 256), shape: [256, 256, 256], compress: true };
  await expect(read([foreignFile(box, 'xyz', { u: huge })])).rejects.toThrow(
    /16,777,216 points, and the limit is 16 million/,
  );
  expect(() => requireWithinLimit('a.h5', [200, 200, 200], 5)).toThrow('Give at most 4 of them');
});

test.skipIf(!hasRealData).each(['y', 'z'])(
  "AFiD's velocities, with the flow along %s, have no divergence on their cells",
  async (streamwise) => {
    const { data } = await readVelocityField(inputFiles(realData('afid/vc_salinity/outputdir')), {
      streamwise,
    });
    const [{ x, z, yFaces, u, v, w }] = data.snapshots;
    const [nx, nz] = [x.length, z.length];
    expect(nx).toBe(streamwise === 'y' ? 32 : 16);
    const divergence = u.map((_, at) => {
      const [i, k, j] = [at % nx, Math.floor(at / nx) % nz, Math.floor(at / (nx * nz))];
      const alongX = (u[at - i + ((i + 1) % nx)] - u[at]) / (x[1] - x[0]);
      const alongZ = (w[at + (((k + 1) % nz) - k) * nx] - w[at]) / (z[1] - z[0]);
      return Math.abs(alongX + alongZ + ((v[at + nx * nz] ?? 0) - v[at]) / (yFaces[j + 1] - yFaces[j]));
    });
    expect(Math.max(...divergence)).toBeLessThan(1e-9);
  },
);

test.skipIf(!hasRealData)("AFiD's velocities need all three files and their own grid", async () => {
  const files = inputFiles(realData('afid/vc_salinity/outputdir'));
  const without = (name) => files.filter((file) => !file.name.includes(name));
  await expect(readVelocityField(without('_vy'), {})).rejects.toThrow('outputdir/continua_vy.h5 is missing');
  await expect(readVelocityField(without('cordin'), {})).rejects.toThrow('cordin_info.h5 is missing');
  const other = inputFiles(realData('afid/rb_ra1e6/outputdir/cordin_info.h5'));
  await expect(readVelocityField([...without('cordin'), ...other], {})).rejects.toThrow(
    /16 × 32 × 25, but cordin_info\.h5 calls for 48 × 48 × 41/,
  );
});
