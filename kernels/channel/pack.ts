import { DOUBLE, firsts, get, PAIR, seconds, set } from '../pairs';
import { CELL, planeBytes, rowBytes, stepZ, T, U, V, W } from './layout';

/** Copies a quantity from two neighbouring cells to its places in the two halves of a row. */
function packQuantity(from: i32, left: i32, half: i32): void {
  const first = get(from);
  const second = get(from + CELL);
  set(left, firsts(first, second));
  set(left + half, seconds(first, second));
}

/**
 * Copies a plane to a plain array for each quantity, in which x runs fastest. Where nx/2 is odd, the ghost cell
 * that is taken in holds the right value for the left half, and the right half spills into the next row.
 */
export function pack(plane: i32, u: i32, v: i32, w: i32, t: i32): void {
  const half = (rowBytes / CELL) * DOUBLE;
  for (let row = plane, start = 0; row < plane + planeBytes; row += stepZ, start += 2 * half) {
    for (let at = row, to = start; to < start + half; at += 2 * CELL, to += PAIR) {
      packQuantity(at + U, u + to, half);
      packQuantity(at + V, v + to, half);
      packQuantity(at + W, w + to, half);
      packQuantity(at + T, t + to, half);
    }
  }
}
