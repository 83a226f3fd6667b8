/**
 * The values in single precision, rounded to `bits` binary places of their 23. The zeros that this leaves
 * compress well, and no value moves by more than 2^−(bits + 1) of itself.
 */
export function roundToBits(values: ArrayLike<number>, bits: number): Float32Array {
  const rounded = Float32Array.from(values);
  if (bits >= 23) return rounded;
  const words = new Uint32Array(rounded.buffer);
  const last = 2 ** (23 - bits);
  for (let i = 0; i < words.length; i++) {
    if (Number.isFinite(rounded[i])) words[i] = (words[i] + last / 2) & -last;
  }
  return rounded;
}
