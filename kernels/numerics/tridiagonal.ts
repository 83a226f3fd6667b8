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

/** A row of the elimination: x = (b − `lower` × the row `before`) × the reciprocal pivots. */
export function eliminateRow(b: i32, before: i32, lower: f64, pivots: i32, x: i32, columns: i32): void {
  const end = columns * DOUBLE;
  let at = 0;
  do {
    set(x + at, (get(b + at) - both(lower) * get(before + at)) * get(pivots + at));
    at += PAIR;
  } while (at < end);
}

/**
 * A row of the back substitution: x = y − `upper` × the reciprocal pivots × the row `after`. `copy`, unless it
 * is 0, gets x too.
 */
export function substituteRow(
  y: i32,
  after: i32,
  upper: f64,
  pivots: i32,
  x: i32,
  copy: i32,
  columns: i32,
): void {
  const end = columns * DOUBLE;
  let at = 0;
  do {
    const solved = get(y + at) - both(upper) * get(pivots + at) * get(after + at);
    set(x + at, solved);
    if (copy) set(copy + at, solved);
    at += PAIR;
  } while (at < end);
}

/** Solves in place. */
export function substitute(lower: i32, upper: i32, pivots: i32, values: i32, rows: i32, columns: i32): void {
  const row = columns * DOUBLE;
  eliminateRow(values, values, 0, pivots, values, columns);
  for (let j = 1; j < rows; j++) {
    const x = values + j * row;
    eliminateRow(x, x - row, load<f64>(lower + j * DOUBLE), pivots + j * row, x, columns);
  }
  for (let j = rows - 2; j >= 0; j--) {
    const x = values + j * row;
    substituteRow(x, x + row, load<f64>(upper + j * DOUBLE), pivots + j * row, x, 0, columns);
  }
}
