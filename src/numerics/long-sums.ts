// Copying numbers to where a kernel can read them, and adding them there, is quicker than a loop in JavaScript.
import { Workspace, type Block } from './workspace';

/** Below this length, the calls cost more than they save. */
const LONG = 512;
/** The numbers copied at a time. Two such pieces fit in the fastest cache. */
const PIECE = 2000;

let kept: { space: Workspace; first: Block; second: Block } | undefined;

function room(): NonNullable<typeof kept> {
  if (kept) return kept;
  const space = new Workspace();
  return (kept = { space, first: space.allocate(PIECE), second: space.allocate(PIECE) });
}

/** Copies the piece that begins at `from`, and returns its address. */
function copyPiece(target: Block, values: Float64Array, from: number): number {
  target.values.set(values.subarray(from, from + PIECE));
  return target.address;
}

/** Whether an array is worth handing to the functions below. */
export function isLong(values: ArrayLike<number>): values is Float64Array {
  return values.length >= LONG && values instanceof Float64Array;
}

export function longSum(values: Float64Array): number {
  const { space, first } = room();
  let total = 0;
  for (let from = 0; from < values.length; from += PIECE) {
    total += space.kernels.sum(copyPiece(first, values, from), Math.min(PIECE, values.length - from));
  }
  return total;
}

/** `b` must be at least as long as `a`. */
export function longDot(a: Float64Array, b: Float64Array): number {
  const { space, first, second } = room();
  let total = 0;
  for (let from = 0; from < a.length; from += PIECE) {
    const left = copyPiece(first, a, from);
    const right = b === a ? left : copyPiece(second, b, from);
    total += space.kernels.dot(left, right, Math.min(PIECE, a.length - from));
  }
  return total;
}
