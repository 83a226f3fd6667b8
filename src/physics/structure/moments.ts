import { InputError } from '../../common/input-error';
import { Workspace } from '../../numerics/workspace';
import type { Snapshot } from '../snapshots/snapshot';
import { PlaneSums, type PotentialSums } from './plane-sums';
import { VectorPotential } from './potential';
import { VelocitySpectra } from './spectra';
import { tensor, type Tensor } from './tensor';
import type { WallCondition } from './wall-normal';

/** M[i][j][k][l] = ⟨ψi,j ψk,l⟩, where a comma is a derivative and 0, 1, 2 are x, y, z. */
export type Moments = Tensor[][];

/** Plane averages at one height, for one set of wall conditions. */
export interface PlaneMoments {
  /** ⟨uᵢuⱼ⟩ */
  stress: Tensor;
  moments: Moments;
  /** ⟨|∇×ψ − u|²⟩, which is zero but for the errors of the grid. */
  miss: number;
}

function requireConditions(conditions: readonly WallCondition[]): void {
  const isKnown = (condition: unknown): boolean => condition === 'zero' || condition === 'zeroSlope';
  if (Array.isArray(conditions) && conditions.length === 3 && conditions.every(isKnown)) return;
  throw new InputError("Give three wall conditions, for ψx, ψy and ψz, each 'zero' or 'zeroSlope'.");
}

/**
 * Finds the vector potential ψ of the fluctuating velocity, from ∇²ψ = −∇×u, under each set of wall
 * conditions. For each set it returns the moments at every height y of the snapshots, averaged over them.
 */
export function potentialMoments(
  snapshots: readonly Snapshot[],
  sets: readonly (readonly WallCondition[])[],
  onProgress: (fraction: number) => void = () => undefined,
): PlaneMoments[][] {
  sets.forEach(requireConditions);
  const space = new Workspace();
  const spectra = new VelocitySpectra(space, snapshots[0]);
  const potential = new VectorPotential(space, spectra);
  const planeSums = new PlaneSums(potential, spectra.y);

  const stress = Array.from(spectra.y, () => new Float64Array(9));
  const sums = sets.map(() =>
    Array.from(spectra.y, (): PotentialSums => ({ products: new Float64Array(81), miss: 0 })),
  );
  snapshots.forEach((snapshot, n) => {
    const report = (fraction: number): void => onProgress((n + fraction) / snapshots.length);
    spectra.transform(snapshot, (fraction) => report(fraction / 2));
    potential.batches.forEach((batch, b) => {
      report((1 + b / potential.batches.length) / 2);
      potential.load(batch);
      planeSums.addStress(batch, stress);
      sets.forEach((conditions, set) => {
        potential.solve(batch, conditions);
        planeSums.addPotential(batch, sums[set]);
      });
    });
  });

  const average = (products: Float64Array, size: number, a: number, b: number): number =>
    products[Math.min(a, b) * size + Math.max(a, b)] / snapshots.length;
  const wallRows = (spectra.y.length - snapshots[0].y.length) / 2;
  return sums.map((planes) =>
    planes
      .map(({ products, miss }, row) => ({
        stress: tensor((i, j) => average(stress[row], 3, i, j)),
        moments: [0, 1, 2].map((i) =>
          [0, 1, 2].map((j) => tensor((k, l) => average(products, 9, 3 * i + j, 3 * k + l))),
        ),
        miss: miss / snapshots.length,
      }))
      .slice(wallRows, planes.length - wallRows),
  );
}
