// Thomas's algorithm for many tridiagonal systems side by side: row j holds entry j of every system.
import { both, DOUBLE, get, getBoth, PAIR, set } from '../pairs';

/** A pivot this small beside its diagonal entry is rounding error: the system is singular. */
const SINGULAR = 1e-11;

/** The reciprocal pivots of (matrix + shift), for `columns` shifts. A singular system gets 0. */
export function factorise(
  lower: i32,
  diagonal: i32,
  upper: i32,
  shifts: i32,
  pivots: i32,
  rows: i32,
  columns: i32,
): void {
  const row = columns * DOUBLE;
  for (let j = 0; j < rows * DOUBLE; j += DOUBLE, pivots += row) {
    const coupling = getBoth(lower + j) * getBoth(upper + j - DOUBLE);
    for (let at = 0; at < row; at += PAIR) {
      const entry = getBoth(diagonal + j) + get(shifts + at);
      const pivot = j ? entry - coupling * get(pivots + at - row) : entry;
      const singular = f64x2.le(f64x2.abs(pivot), both(SINGULAR) * f64x2.abs(entry));
      set(pivots + at, v128.andnot(both(1) / pivot, singular));
    }
  }
}

/** Solves in place. There is a pivot for every value or, if `shared`, one pair of them for every row. */
export function substitute(
  lower: i32,
  upper: i32,
  pivots: i32,
  shared: bool,
  values: i32,
  rows: i32,
  columns: i32,
): void {
  const row = columns * DOUBLE;
  const pivotRow = shared ? PAIR : row;
  const pivotStep = shared ? 0 : PAIR;
  for (let at = values, pivot = pivots; at < values + row; at += PAIR, pivot += pivotStep) {
    set(at, get(at) * get(pivot));
  }
  for (let j = 1; j < rows; j++) {
    const below = getBoth(lower + j * DOUBLE);
    const start = values + j * row;
    for (let at = start, pivot = pivots + j * pivotRow; at < start + row; at += PAIR, pivot += pivotStep) {
      set(at, (get(at) - below * get(at - row)) * get(pivot));
    }
  }
  for (let j = rows - 2; j >= 0; j--) {
    const above = getBoth(upper + j * DOUBLE);
    const start = values + j * row;
    for (let at = start, pivot = pivots + j * pivotRow; at < start + row; at += PAIR, pivot += pivotStep) {
      set(at, get(at) - above * get(pivot) * get(at + row));
    }
  }
}
