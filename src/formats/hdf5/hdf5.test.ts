import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { asInput, hasH5py, python } from '../../../test/simulation-files';
import { inputFiles, writeFile } from '../../cli/disk';
import { InputError } from '../../common/input-error';
import { tabulate } from '../../numerics/arrays';
import { seededRandom } from '../../numerics/random';
import { encodeLabFile } from '../lab-file';
import { withHdf5 } from './open';

const tree = {
  datasets: {
    'a/b/c': { values: Float64Array.of(1, 2.5) },
    grid: { values: Float32Array.of(1, 2, 3, 4, 5, 6), shape: [3, 2], compress: true },
  },
  attributes: { label: 'Re_τ', time: 3 },
};
const readAll = (file) => ({
  c: [...file.array('a/b/c').read()],
  grid: [...file.array('grid').read({ first: 1, count: 2 })],
  ...file.attributes(),
});

test('a tree comes back as it was written', async () => {
  const [input] = await asInput([{ name: 'a.h5', content: tree }]);
  expect(await withHdf5(input, readAll)).toEqual({ c: [1, 2.5], grid: [3, 4, 5, 6], label: 'Re_τ', time: 3 });
});

test('text and bytes are saved as they are', async () => {
  const bytes = Uint8Array.of(1, 2);
  expect(await encodeLabFile({ name: 'a.txt', content: 'text' })).toBe('text');
  expect(await encodeLabFile({ name: 'a.bin', content: bytes })).toBe(bytes);
});

test.each([
  { datasets: { a: { values: [1, 2] } } },
  { datasets: { a: { values: new Float64Array(5), shape: [2, 2] } } },
  { datasets: { '../a': { values: new Float64Array(1) } } },
  { datasets: { a: { values: new Float64Array(1) }, 'a/b': { values: new Float64Array(1) } } },
  null,
])('a malformed tree is refused: %j', async (content) => {
  await expect(encodeLabFile({ name: 'bad.h5', content })).rejects.toThrow(
    /^bad\.h5 cannot be written as HDF5/,
  );
});

test('an empty, a foreign and a truncated file are each named for what they are', async () => {
  const [{ blob }] = await asInput([{ name: 'a.h5', content: tree }]);
  const open = (part) => withHdf5({ name: 'a.h5', blob: part }, readAll);
  await expect(open(new Blob([]))).rejects.toThrow('a.h5 is empty');
  await expect(open(new Blob(['<html>Not found</html>']))).rejects.toThrow('a.h5 is not an HDF5 file');
  await expect(open(blob.slice(0, 1000))).rejects.toThrow(/a\.h5 is a truncated HDF5 file: it has 1,000 of/);
});

test('random damage gives a refusal or a result, and later files still open', async () => {
  const [{ blob }] = await asInput([{ name: 'a.h5', content: tree }]);
  const random = seededRandom(5);
  let refusals = 0;
  for (let trial = 0; trial < 60; trial++) {
    const bytes = new Uint8Array(await blob.arrayBuffer());
    bytes.set(
      tabulate(8, () => random.integer(0, 255)),
      random.integer(8, bytes.length - 8),
    );
    await withHdf5({ name: 'a.h5', blob: new Blob([bytes]) }, readAll).catch((error) => {
      expect(error).toBeInstanceOf(InputError);
      refusals++;
    });
  }
  expect(refusals).toBeGreaterThan(5);
  expect((await withHdf5({ name: 'a.h5', blob }, readAll)).c).toEqual([1, 2.5]);
});

describe.skipIf(!hasH5py)('with h5py', () => {
  const folder = mkdtempSync(join(tmpdir(), 'hdf5-test-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test('it opens what we write', async () => {
    const path = join(folder, 'ours.h5');
    writeFile(path, await encodeLabFile({ name: 'ours.h5', content: tree }));
    const code = `import h5py, json, sys
f = h5py.File(sys.argv[1])
print(json.dumps([f['a/b/c'][()].tolist(), f['grid'][()].tolist(), dict(f.attrs)]))`;
    expect(JSON.parse(python(code, path).stdout)).toEqual([
      [1, 2.5],
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
      tree.attributes,
    ]);
  });

  test('we read its big-endian numbers, integers and user block, and name what we cannot read', async () => {
    const path = join(folder, 'theirs.h5');
    const code = `import h5py, numpy as np, sys
with h5py.File(sys.argv[1], 'w', userblock_size=512) as f:
    for kind in '>f8', '>f4', '<i8', '>i2', 'u1', 'f2', 'c16': f[kind] = np.array([1, 20, 3], kind)
    f.create_dataset('lzf', data=np.zeros(999), compression='lzf')
    f.attrs.update(order=['z', 'y', 'x'], fixed=np.bytes_('xyz'), one=[180], big=np.array(2.5, '>f8'), long=np.ones(9), half=np.float16(1), flag=True)`;
    python(code, path);
    const [input] = inputFiles(path);
    const read = (name) => withHdf5(input, (file) => [...file.array(name).read()]);
    for (const kind of ['>f8', '>f4', '<i8', '>i2', 'u1']) expect(await read(kind), kind).toEqual([1, 20, 3]);
    for (const kind of ['f2', 'c16'])
      await expect(read(kind)).rejects.toThrow('Save it as float32 or float64');
    await expect(read('lzf')).rejects.toThrow('Save it with gzip');
    expect(await withHdf5(input, (file) => file.attributes())).toEqual({
      order: 'z,y,x',
      fixed: 'xyz',
      one: 180,
      big: 2.5,
      flag: 1,
    });
  });
});
