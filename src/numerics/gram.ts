import { Workspace, type Block } from './workspace';

/** The rows are copied to the kernel in pieces of this even length, which stay in the cache. */
const PIECE = 250;

let kept: { count: number; space: Workspace; pieces: Block; sums: Block } | undefined;

/**
 * The dot product of every row with every other: X Xᵀ, for a matrix X with these rows.
 * @example gramMatrix([Float64Array.of(1, 2), Float64Array.of(3, 4)]) // [[5, 11], [11, 25]]
 */
export function gramMatrix(rows: readonly Float64Array[]): Float64Array[] {
  const length = rows[0]?.length ?? 0;
  if (rows.some((row) => row.length !== length)) throw new RangeError('gramMatrix needs rows of one length.');
  // The kernel takes rows in threes, so rows of zeros make up the number.
  const count = 3 * Math.ceil(rows.length / 3);
  if (kept?.count !== count) {
    const space = new Workspace();
    kept = { count, space, pieces: space.allocate(count * PIECE), sums: space.allocate(count * count) };
  }
  const { space, pieces, sums } = kept;
  sums.values.fill(0);
  for (let from = 0; from < length; from += PIECE) {
    if (from + PIECE > length) pieces.values.fill(0);
    rows.forEach((row, m) => pieces.values.set(row.subarray(from, from + PIECE), m * PIECE));
    space.kernels.addGram(sums.address, pieces.address, count, PIECE);
  }
  const lower = sums.values;
  return rows.map((_, m) => {
    const row = lower.slice(m * count, m * count + rows.length);
    for (let n = m + 1; n < rows.length; n++) row[n] = lower[n * count + m];
    return row;
  });
}
