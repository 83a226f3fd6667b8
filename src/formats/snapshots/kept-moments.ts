import { InputError } from '../../common/input-error';
import { MOMENTS_PER_HEIGHT, type KeptMoments } from '../../physics/snapshots/snapshot';
import { required } from '../arrays/coordinates';
import type { ArrayFile } from '../files/stored-array';

/** Each of the three components has one of two wall conditions. */
const MOST_SETS = 8;

/** The moments of the vector potential, if a file keeps them. They run along y in its stored order, which must rise. */
export function readKeptMoments(
  file: ArrayFile,
  heights: number,
  fallingY: boolean,
): KeptMoments | undefined {
  if (!file.names().includes('potential_moments')) return undefined;
  const sets = String(file.attributes().wall_conditions ?? '').split(';', MOST_SETS);
  const { shape, read } = required(file, 'potential_moments');
  const expected = [sets.length, heights, MOMENTS_PER_HEIGHT];
  if (shape.join() !== expected.join()) {
    throw new InputError(
      `${file.name}: potential_moments has the shape ${shape.join(' × ')}. With this y and these wall_conditions it must be ${expected.join(' × ')}.`,
    );
  }
  const values = Float64Array.from(read());
  if (fallingY || !values.every(Number.isFinite))
    throw new InputError(`${file.name}: potential_moments needs finite values, and a y that rises.`);
  return { sets, values };
}
