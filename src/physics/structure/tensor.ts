/** A 3 × 3 tensor, row by row. */
export type Tensor = number[][];

/** The tensor with these entries, for i and j from 0 to 2. */
export function tensor(entry: (i: number, j: number) => number): Tensor {
  return [0, 1, 2].map((i) => [0, 1, 2].map((j) => entry(i, j)));
}

/** Aₖₖ, the sum of the diagonal. */
export function trace(A: Tensor): number {
  return A[0][0] + A[1][1] + A[2][2];
}
