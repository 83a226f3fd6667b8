// A Tensor is three rows of three numbers, and `tensor((i, j) => …)` makes one. Indices run from 0 to 2.
// R is the Reynolds stress ⟨uᵢuⱼ⟩, and A the mean gradient: A[i][j] = ∂Uᵢ/∂xⱼ.
// Time is in units of 1/S, and energy in units of its value at the start.
import type { Inputs } from 'turbulence-lab';
import { tensor, trace, type Tensor } from 'turbulence-lab/snapshots';
import { anisotropy, delta, product } from './flows';
import type lab from './lab';
import type { Budget } from './models';
import type { Wave } from './rapid';
import { compareModels, type Comparison } from './results';

/** Pᵢⱼ, the rate at which the mean gradient makes each stress. */
export function productionTensor(R: Tensor, A: Tensor): Tensor {
  // #region solution
  return tensor((i, j) => {
    let production = 0;
    for (let k = 0; k < 3; k++) production -= R[i][k] * A[j][k] + R[j][k] * A[i][k];
    return production;
  });
  // #endregion
}

/** The weights of the slow and the rapid part in the LRR-IP model. */
export const ROTTA = 1.8;
export const ISOTROPISATION = 0.6;

/** Πᵢⱼ of the LRR-IP model. */
export function redistribution(R: Tensor, epsilon: number, A: Tensor): Tensor {
  // #region solution
  const b = anisotropy(R);
  const P = productionTensor(R, A);
  return tensor((i, j) => {
    const slow = -2 * ROTTA * epsilon * b[i][j];
    const rapid = -ISOTROPISATION * (P[i][j] - (trace(P) * delta(i, j)) / 3);
    return slow + rapid;
  });
  // #endregion
}

/** The place of a stress in Lumley's triangle. */
export function invariants(R: Tensor): { xi: number; eta: number } {
  // #region solution
  const b = anisotropy(R);
  const square = product(b, b);
  const cube = product(square, b);
  return {
    xi: Math.cbrt(trace(cube) / 6),
    eta: Math.sqrt(trace(square) / 6),
  };
  // #endregion
}

/** The cross product of two vectors. */
export function cross(a: number[], b: number[]): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** A wave { kappa, u } after the fluid has been stretched by the factor stretch[i] along each axis. */
export function distortedWave(wave: Wave, stretch: number[]): Wave {
  // #region solution
  const vorticity = cross(wave.kappa, wave.u).map((omega, i) => omega * stretch[i]);
  const kappa = wave.kappa.map((component, i) => component / stretch[i]);
  const square = kappa[0] ** 2 + kappa[1] ** 2 + kappa[2] ** 2;
  const u = cross(vorticity, kappa).map((component) => component / square);
  return { kappa, u };
  // #endregion
}

/** Πᵢⱼ of Speziale, Sarkar and Gatski. */
export function ssgRedistribution(R: Tensor, epsilon: number, A: Tensor): Tensor {
  // #region solution
  const k = trace(R) / 2;
  const P = trace(productionTensor(R, A)) / 2;
  const b = anisotropy(R);
  const S = tensor((i, j) => (A[i][j] + A[j][i]) / 2);
  const W = tensor((i, j) => (A[i][j] - A[j][i]) / 2);
  const [bb, bS, Wb] = [product(b, b), product(b, S), product(W, b)];
  // Sb is the transpose of bS, and −bW that of Wb.
  return tensor(
    (i, j) =>
      -(3.4 * epsilon + 1.8 * P) * b[i][j] +
      4.2 * epsilon * (bb[i][j] - (trace(bb) * delta(i, j)) / 3) +
      (0.8 - 1.3 * Math.sqrt(trace(bb))) * k * S[i][j] +
      1.25 * k * (bS[i][j] + bS[j][i] - (2 * trace(bS) * delta(i, j)) / 3) +
      0.4 * k * (Wb[i][j] + Wb[j][i]),
  );
  // #endregion
}

/** The three terms whose sum is dRᵢⱼ/dt. The smallest eddies are isotropic, and so is their dissipation. */
export function budget(model: 'lrr-ip' | 'ssg', R: Tensor, epsilon: number, A: Tensor): Budget {
  return {
    production: productionTensor(R, A),
    redistribution: model === 'ssg' ? ssgRedistribution(R, epsilon, A) : redistribution(R, epsilon, A),
    dissipation: tensor((i, j) => (-2 / 3) * epsilon * delta(i, j)),
  };
}

export function run(inputs: Inputs<typeof lab>): Comparison {
  return compareModels(inputs, { budget, productionTensor, invariants, distortedWave });
}
