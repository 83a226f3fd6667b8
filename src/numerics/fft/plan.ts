import { tabulate } from '../arrays';
import type { Block, Workspace } from '../workspace';

/** Complex numbers in a workspace. */
export interface ComplexBlock {
  re: Block;
  im: Block;
}

export function allocateComplex(space: Workspace, length: number): ComplexBlock {
  return { re: space.allocate(length), im: space.allocate(length) };
}

/** The complex numbers exp(i angle(k)), for k < length. */
export function phases(space: Workspace, length: number, angle: (k: number) => number): ComplexBlock {
  const angles = tabulate(length, angle);
  return { re: space.copyOf(angles.map(Math.cos)), im: space.copyOf(angles.map(Math.sin)) };
}

/** A batch of complex transforms of one length. Entry j of transform b lies at j × batch + b. */
export interface Plan {
  /**
   * Transforms `data`, overwriting it and `spare`, and returns the one that holds the result. The inverse
   * is not divided by the length.
   */
  run: (data: ComplexBlock, spare: ComplexBlock, inverse: boolean) => ComplexBlock;
}
