import { formatNumber, type Inputs } from 'turbulence-lab';
import { solveColumn, type Fields, type Row, type Solution } from 'turbulence-lab/column';
import {
  addFlow,
  CK,
  describeFlow,
  topVelocities,
  type Flow,
  type FlowSettings,
} from '../grid-convergence/script';
import { KAPPA, makeLayer, type Layer } from '../mixing-length/script';
import type lab from './lab';

/** The kinematic viscosity of air ν, in m²/s. */
export const VISCOSITY = 1.5e-5;
/** The intercept B of the log law over a smooth wall. */
const B = 5.2;

/** The log law: Λ = U/u* at height z, for a friction velocity u* in m/s. */
export function logLaw(z: number, frictionVelocity: number): number {
  return Math.log((z * frictionVelocity) / VISCOSITY) / KAPPA + B;
}

/** The friction velocity in m/s and the wall stress σ in m²/s², from U and k at node 1. */
export function wallStress(U1: number, k1: number, dz: number): { frictionVelocity: number; stress: number } {
  // #region solution
  const frictionVelocity = Math.sqrt(CK * k1);
  const stress = (frictionVelocity * U1) / logLaw(dz, frictionVelocity);
  return { frictionVelocity, stress };
  // #endregion
}

/** The momentum row of node 1, with the viscosity that would carry this stress from node 0 to node 2. */
export function momentumRow(stress: number, U: Float64Array, dz: number, pressureGradient: number): Row {
  // #region solution
  const shear = (U[2] - U[0]) / (2 * dz);
  const effectiveViscosity = stress / shear;
  return { below: 1, here: -2, above: 1, right: (pressureGradient * dz ** 2) / effectiveViscosity };
  // #endregion
}

export interface Wall {
  frictionVelocity: number;
  stress: number;
}

/** Replaces rows of node 1, given the current iterate and the wall of the iteration before. */
export type WallFunction = (layer: Layer, fields: Fields<'U' | 'k'>, before: Wall) => Wall;

export const firstWallFunction: WallFunction = ({ mesh, pressureGradient }, { U, k }) => {
  const wall = wallStress(U.values[1], k.values[1], mesh.z[1]);
  U.replaceRow(1, momentumRow(wall.stress, U.values, mesh.z[1], pressureGradient));
  return wall;
};

export interface WallSolution extends Solution<'U' | 'k'> {
  layer: Layer;
  wall: Wall;
  /** The height of node 1 in wall units. */
  zPlus: number;
}

export function solveWithWall(settings: FlowSettings, wallFunction?: WallFunction): WallSolution {
  const layer = makeLayer(settings);
  const { z } = layer.mesh;
  let wall = { frictionVelocity: Math.sqrt(CK * settings.initialTke), stress: 0 };
  const solution = solveColumn(
    layer.mesh,
    { U: z.map((_, i) => (i === 0 ? 0 : settings.initialVelocity)), k: settings.initialTke },
    (fields) => {
      addFlow(layer, fields);
      const next = wallFunction?.(layer, fields, wall);
      if (next && Number.isFinite(next.stress)) wall = next;
    },
    { ...settings, positive: 'k' },
  );
  return { ...solution, layer, wall, zPlus: (z[1] * wall.frictionVelocity) / VISCOSITY };
}

export type WallStudy = Flow & {
  values: { frictionVelocity: number; zPlus: number };
  tables: { levels: Record<string, (number | null)[]> };
};

/** Solves nine meshes without a wall function and with each of these, and the chosen mesh with the last. */
export function studyWalls(
  { params, warn, progress }: Inputs<typeof lab>,
  wallFunctions: Record<string, WallFunction>,
): WallStudy {
  const cells = [1000, 500, 250, 100, 50, 25, 10, 5, 2];
  const levels: WallStudy['tables']['levels'] = { cells };
  const settings = { ...params, progress };
  let solutions: WallSolution[] = [];
  for (const [name, wallFunction] of Object.entries({ without: undefined, ...wallFunctions })) {
    solutions = cells.map((count) => solveWithWall({ ...settings, cells: count }, wallFunction));
    levels[name] = topVelocities(solutions, `The series "${name}"`, warn);
  }
  levels.zPlus = solutions.map(({ converged, zPlus }) => (converged ? zPlus : null));

  const shown =
    solutions[cells.indexOf(params.cells)] ?? solveWithWall(settings, Object.values(wallFunctions).at(-1));
  const { layer, wall, zPlus } = shown;
  if (shown.converged && zPlus < 30) {
    warn(`Node 1 lies at z⁺ = ${formatNumber(zPlus, 2)}, but the log law begins near 30. Use fewer cells.`);
  }
  const flow = describeFlow(layer, shown, warn);
  // At node 1 the momentum row knows no stress but the wall function's.
  flow.tables.stress.stress[0] = wall.stress;
  return {
    ...flow,
    values: { ...flow.values, wallStress: wall.stress, frictionVelocity: wall.frictionVelocity, zPlus },
    tables: { levels, ...flow.tables },
  };
}

export function run(inputs: Inputs<typeof lab>): WallStudy {
  return studyWalls(inputs, { wall1: firstWallFunction });
}
