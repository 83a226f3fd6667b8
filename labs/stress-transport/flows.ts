import type { Params } from 'turbulence-lab';
import { tensor, trace, type Tensor } from 'turbulence-lab/snapshots';
import type lab from './lab';

export type Settings = Params<typeof lab.parameters>;
export type Flow = Settings['flow'];
export type Model = Settings['model'];

export const delta = (i: number, j: number): number => (i === j ? 1 : 0);

/** The matrix product, Aᵢₖ Bₖⱼ. */
export function product(A: Tensor, B: Tensor): Tensor {
  return tensor((i, j) => A[i][0] * B[0][j] + A[i][1] * B[1][j] + A[i][2] * B[2][j]);
}

/** b = R/2k − I/3. */
export function anisotropy(R: Tensor): Tensor {
  return tensor((i, j) => R[i][j] / trace(R) - delta(i, j) / 3);
}

export const diagonal = (entries: number[]): Tensor => tensor((i, j) => delta(i, j) * entries[i]);

/** The mean gradient Aᵢⱼ = ∂Uᵢ/∂xⱼ of each flow, in units of S. */
export const GRADIENTS: Record<Flow, Tensor> = {
  shear: tensor((i, j) => delta(i, 0) * delta(j, 1)),
  contraction: diagonal([1, -0.5, -0.5]),
  expansion: diagonal([-1, 0.5, 0.5]),
  'plane-strain': diagonal([1, -1, 0]),
};
