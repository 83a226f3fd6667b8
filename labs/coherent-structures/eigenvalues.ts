// All the eigenvalues of a correlation matrix, by a direct method that the power iteration is compared with.
import { dot, sum, tabulate } from 'turbulence-lab/numerics';

/** A ← A − n qᵀ − q nᵀ in the lower triangle, with p = A n / half and q = p − (n·p / 2 half) n. */
function reflect(A: Float64Array[], normal: Float64Array, half: number): void {
  const q = new Float64Array(normal.length);
  for (let m = 0; m < q.length; m++) {
    const row = A[m];
    const scaled = normal[m] / half;
    let product = row[m] * normal[m];
    for (let n = 0; n < m; n++) {
      product += row[n] * normal[n];
      q[n] += row[n] * scaled;
    }
    q[m] = product / half;
  }
  const along = dot(normal, q) / (2 * half);
  for (let m = 0; m < q.length; m++) {
    const row = A[m];
    const normalM = normal[m];
    const qM = (q[m] -= along * normalM);
    for (let n = 0; n <= m; n++) row[n] -= normalM * q[n] + qM * normal[n];
  }
}

/** Householder's reflections leave a tridiagonal matrix with the same eigenvalues. `beside` holds squares. */
function tridiagonal(
  matrix: Float64Array[],
  progress: (share: number) => void,
): Record<'diagonal' | 'beside', Float64Array> {
  const A = matrix.map((row) => row.slice());
  const beside = new Float64Array(A.length);
  for (let last = A.length - 1; last > 0; last--) {
    progress(1 - (last / A.length) ** 3);
    const normal = A[last].slice(0, last);
    beside[last] = dot(normal, normal);
    normal[last - 1] += Math.sqrt(beside[last]) * (normal[last - 1] < 0 ? -1 : 1);
    const half = dot(normal, normal) / 2;
    if (half < 1e-290) continue;
    reflect(A, normal, half);
  }
  return { diagonal: tabulate(A.length, (m) => A[m][m]), beside };
}

/** Largest first, each to 10⁻¹² of their sum. Bisection finds them, between zero and the trace. */
export function eigenvalues(matrix: Float64Array[], progress: (share: number) => void): Float64Array {
  const { diagonal, beside } = tridiagonal(matrix, progress);
  // Sturm: as many eigenvalues lie above a shift as the shifted matrix has positive pivots.
  const countAbove = (shift: number): number => {
    let count = 0;
    for (let m = 0, pivot = 1; m < diagonal.length; m++) {
      pivot = diagonal[m] - shift - beside[m] / pivot || -Number.MIN_VALUE;
      if (pivot > 0) count++;
    }
    return count;
  };
  const trace = sum(diagonal);
  let high = trace;
  return diagonal.map((_, rank) => {
    let low = 0;
    while (high - low > 1e-12 * trace) {
      const middle = (low + high) / 2;
      if (countAbove(middle) > rank) low = middle;
      else high = middle;
    }
    return high;
  });
}
