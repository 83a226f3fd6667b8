// A vector holds one batch of Fourier modes at every height, as six parts: the real and the imaginary part
// of each component in turn. Parts lie `part` bytes apart, and within a part each height has `row` bytes.
import { DOUBLE, get, getBoth, PAIR, set } from '../pairs';

/** A stencil weights this many neighbouring heights, centred wherever the walls allow. */
const STENCIL = 5;

/** Applies the stencil of height j to one part, and stores the row that results. */
export function differentiate(field: i32, stencils: i32, j: i32, rows: i32, row: i32, to: i32): void {
  const weights = stencils + j * STENCIL * DOUBLE;
  const a = getBoth(weights);
  const b = getBoth(weights + DOUBLE);
  const c = getBoth(weights + 2 * DOUBLE);
  const d = getBoth(weights + 3 * DOUBLE);
  const e = getBoth(weights + 4 * DOUBLE);
  let at = field + min(max(j - 2, 0), rows - STENCIL) * row;
  const end = at + row;
  do {
    set(
      to,
      a * get(at) + b * get(at + row) + c * get(at + 2 * row) + d * get(at + 3 * row) + e * get(at + 4 * row),
    );
    to += PAIR;
  } while ((at += PAIR) < end);
}
