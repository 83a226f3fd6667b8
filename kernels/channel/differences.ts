// The differences and sums between neighbours from which the kernels build their terms.
import { get, Pair } from '../pairs';

/** The value `step` bytes on, less the value at `at`. */
export function rise(at: i32, step: i32): Pair {
  return get(at + step) - get(at);
}

/** The value at `at`, less the one `step` bytes before. */
export function riseTo(at: i32, step: i32): Pair {
  return get(at) - get(at - step);
}

/** The value at `at`, plus the one `step` bytes before. */
export function sumWith(at: i32, step: i32): Pair {
  return get(at) + get(at - step);
}
