import type { Workspace } from '../workspace';
import { Bluestein } from './bluestein';
import { radices } from './lengths';
import { MixedRadix } from './mixed-radix';
import type { Plan } from './plan';

/** A pass costs time in proportion to its radix. Beyond this one, Bluestein's method is quicker. */
const LARGEST_RADIX = 83;

/** Plans `batch` complex transforms of any one length. */
export function choosePlan(space: Workspace, length: number, batch: number): Plan {
  const Method = radices(length).some((radix) => radix > LARGEST_RADIX) ? Bluestein : MixedRadix;
  return new Method(space, length, batch);
}
