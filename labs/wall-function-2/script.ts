import type { Inputs } from 'turbulence-lab';
import type { Row } from 'turbulence-lab/column';
import { CK } from '../grid-convergence/script';
import { firstWallFunction, logLaw, momentumRow, studyWalls } from '../wall-function-1/script';
import type { Wall, WallFunction, WallStudy } from '../wall-function-1/script';
import type lab from './lab';

/** One step towards the friction velocity that puts U₁ on the log law, and the stress that goes with it. */
export function updateWall(U1: number, dz: number, before: Wall): Wall {
  // #region solution
  const frictionVelocity = U1 / logLaw(dz, before.frictionVelocity);
  return { frictionVelocity, stress: frictionVelocity ** 2 };
  // #endregion
}

/** The rows that replace the equations of U and of k at node 1. */
export function wallRows(
  wall: Wall,
  U: Float64Array,
  dz: number,
  pressureGradient: number,
): { U: Row; k: Row } {
  // #region solution
  return {
    U: momentumRow(wall.stress, U, dz, pressureGradient),
    k: { below: 0, here: 1, above: 0, right: wall.frictionVelocity ** 2 / CK },
  };
  // #endregion
}

export const secondWallFunction: WallFunction = ({ mesh, pressureGradient }, { U, k }, before) => {
  const wall = updateWall(U.values[1], mesh.z[1], before);
  const rows = wallRows(wall, U.values, mesh.z[1], pressureGradient);
  U.replaceRow(1, rows.U);
  k.replaceRow(1, rows.k);
  return wall;
};

export function run(inputs: Inputs<typeof lab>): WallStudy {
  return studyWalls(inputs, { wall1: firstWallFunction, wall2: secondWallFunction });
}
