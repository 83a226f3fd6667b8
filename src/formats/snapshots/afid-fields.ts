import { InputError } from '../../common/input-error';
import { listed } from '../../common/words';
import type { Field, Snapshot } from '../../physics/snapshots/snapshot';
import { readGridFile } from '../afid/grid-file';
import { required } from '../arrays/coordinates';
import { withHdf5 } from '../hdf5/open';
import { baseName, type InputFile, type PreviewField, type ReadControl } from '../files/reader';
import { readInOrder } from './axes';
import { refuseValue, requireEven, requireWithinLimit } from './checks';

const COMPONENTS = ['vx', 'vy', 'vz'];
const VELOCITY_FILE = /(?<=^|[_/])v[xyz](?=\.h5(\.gz)?$)/;

export const isAfidVelocity = (file: InputFile): boolean => VELOCITY_FILE.test(baseName(file.name));

/** The three files of each instant, such as 00012_vx.h5, 00012_vy.h5 and 00012_vz.h5. */
function triples(files: InputFile[]): InputFile[][] {
  const firsts = new Set(files.filter(isAfidVelocity).map(({ name }) => name.replace(VELOCITY_FILE, 'vx')));
  return [...firsts].sort().map((first) =>
    COMPONENTS.map((component) => {
      const name = first.replace(VELOCITY_FILE, component);
      const found = files.find((file) => file.name === name);
      if (!found)
        throw new InputError(
          `${name} is missing. A snapshot of AFiD needs the files of ${listed(COMPONENTS)}.`,
        );
      return found;
    }),
  );
}

/** The mean square, over the height, of a field's plane sums. */
function meanFlow(field: Field, planes: number): number {
  const size = field.length / planes;
  let total = 0;
  for (let j = 0; j < planes; j++) {
    let sum = 0;
    for (let at = j * size; at < (j + 1) * size; at++) sum += field[at];
    total += sum ** 2;
  }
  return total / planes;
}

/** The same snapshot with x and z exchanged. The mirror image has the same structure tensors. */
function exchanged(snapshot: Snapshot): Snapshot {
  const [nx, nz] = [snapshot.x.length, snapshot.z.length];
  const plane = new Float64Array(nx * nz);
  for (const field of [snapshot.u, snapshot.v, snapshot.w]) {
    for (let start = 0; start < field.length; start += plane.length) {
      plane.set(field.subarray(start, start + plane.length));
      for (let k = 0; k < nz; k++) for (let i = 0; i < nx; i++) field[start + i * nz + k] = plane[k * nx + i];
    }
  }
  return { ...snapshot, x: snapshot.z, z: snapshot.x, u: snapshot.w, w: snapshot.u };
}

/** Reads AFiD's staggered velocities. Its x becomes y, and the direction of its mean flow becomes x. */
export async function readAfidFields(
  files: InputFile[],
  answer: string | undefined,
  { signal, onProgress }: ReadControl,
): Promise<{ snapshots: Snapshot[]; names: string[]; fields: PreviewField[] }> {
  if (answer && !['y', 'z'].includes(answer)) throw new InputError('The option streamwise must be y or z.');
  const sets = triples(files);
  const { name: gridName, grid, ym, zm } = await readGridFile(files, sets[0][0].name);
  const [x, z] = [requireEven(gridName, 'ym', ym), requireEven(gridName, 'zm', zm)];
  const lengths = { x: x.length, y: grid.xm.length, z: z.length };
  requireWithinLimit(sets[0][0].name, Object.values(lengths), sets.length);
  const shape = [lengths.z, lengths.x, lengths.y + 1].join(' × ');

  const snapshots: Snapshot[] = [];
  for (const set of sets) {
    const read: Field[] = [];
    for (const input of set) {
      signal?.throwIfAborted();
      onProgress?.((snapshots.length + read.length / 3) / sets.length);
      const field = await withHdf5(input, (file) => {
        const stored = required(file, 'var');
        if (stored.shape.join(' × ') === shape)
          return readInOrder(stored, { order: 'zxy', lengths }, refuseValue(file.name, 'var'));
        throw new InputError(
          `${file.name} has the shape ${stored.shape.join(' × ')}, but ${gridName} calls for ${shape}. Give the files of one run.`,
        );
      });
      read.push(field);
    }
    const [v, u, w] = read;
    snapshots.push({ x, y: grid.xm, z, yFaces: grid.xc, u, v, w, staggered: true });
  }

  const [{ u, w }] = snapshots;
  const streamwise = answer || (z.length > 1 && meanFlow(w, lengths.y) > meanFlow(u, lengths.y) ? 'z' : 'y');
  const choices = ['y', 'z'].map((axis) => ({ value: axis, label: `AFiD's ${axis}` }));
  return {
    snapshots: streamwise === 'z' ? snapshots.map(exchanged) : snapshots,
    names: sets.map(([{ name }]) => name.replace(VELOCITY_FILE, 'v*')),
    fields: [
      {
        option: 'streamwise',
        label: 'Streamwise direction',
        help: 'It becomes x here.',
        value: streamwise,
        choices,
      },
    ],
  };
}
