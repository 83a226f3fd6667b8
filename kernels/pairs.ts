// Kernels are AssemblyScript, compiled by `npm run build:kernels`. They work on two doubles at a time,
// and address memory in bytes. They allocate nothing: the caller's Workspace owns every array.
//
// Loops with much to set up are written do … while. From any other loop V8 hoists nothing, not even a
// division that was written before it.

/** Two neighbouring doubles. */
export type Pair = v128;

/** The sizes in bytes of a double and of a pair. */
export const DOUBLE: i32 = 8;
export const PAIR: i32 = 16;

export function get(address: i32): Pair {
  return v128.load(address);
}

export function set(address: i32, value: Pair): void {
  v128.store(address, value);
}

/** The double at an address, and the one so many bytes on. */
export function getApart(address: i32, apart: i32): Pair {
  return v128.load64_lane(address + apart, v128.load64_zero(address), 1);
}

export function setApart(address: i32, apart: i32, value: Pair): void {
  v128.store64_lane(address, value, 0);
  v128.store64_lane(address + apart, value, 1);
}

/** One number in both halves of a pair. */
export function both(value: f64): Pair {
  return f64x2.splat(value);
}

/** The double at an address, in both halves of a pair. */
export function getBoth(address: i32): Pair {
  return v128.load64_splat(address);
}

/** (a₀, b₀) */
export function firsts(a: Pair, b: Pair): Pair {
  return f64x2.shuffle(a, b, 0, 2);
}

/** (a₁, b₁) */
export function seconds(a: Pair, b: Pair): Pair {
  return f64x2.shuffle(a, b, 1, 3);
}

/** (a₁, a₀) */
export function reversed(a: Pair): Pair {
  return f64x2.shuffle(a, a, 1, 0);
}

/** a₀ + a₁ */
export function total(a: Pair): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

/** The greater of a₀ and a₁ */
export function largest(a: Pair): f64 {
  return f64x2.extract_lane(f64x2.pmax(a, reversed(a)), 0);
}
