import type { Inputs } from 'turbulence-lab';
import { makeMesh, solveColumn, summarise } from 'turbulence-lab/column';
import type { Field, Fields, Mesh, MeshSettings, Summary } from 'turbulence-lab/column';
import type lab from './lab';

/** The von Kármán constant κ. */
export const KAPPA = 0.41;

/** Blackadar's mixing length at each height, in m. The wall acts as if it lay `roughness` lower. */
export function mixingLengths(heights: Float64Array, maxLength: number, roughness: number): Float64Array {
  // #region solution
  return heights.map((z) => {
    const nearWall = KAPPA * (z + roughness);
    return nearWall / (1 + nearWall / maxLength);
  });
  // #endregion
}

/** The term νT′U′ + νT U″ at one node, in m/s², and its derivative by each of the four arguments. */
export function stressGradient(
  nuT: number,
  nuTSlope: number,
  shear: number,
  curvature: number,
): { value: number; byNuT: number; byNuTSlope: number; byShear: number; byCurvature: number } {
  // #region solution
  return {
    value: nuTSlope * shear + nuT * curvature,
    byNuT: curvature,
    byNuTSlope: shear,
    byShear: nuTSlope,
    byCurvature: nuT,
  };
  // #endregion
}

/** Prandtl's closure as a residual, ℓ²U′ − νT in m²/s, and its derivatives. */
export function closure(
  length: number,
  nuT: number,
  shear: number,
): { value: number; byNuT: number; byShear: number } {
  // #region solution
  return { value: length ** 2 * shear - nuT, byNuT: -1, byShear: length ** 2 };
  // #endregion
}

/** What stays fixed while Newton iterates: the mesh, ℓ at its nodes and faces, and τ. */
export interface Layer {
  mesh: Mesh;
  length: Float64Array;
  faceLength: Float64Array;
  pressureGradient: number;
}

export type LayerSettings = MeshSettings & { maxMixingLength: number; pressureGradient: number };

export function makeLayer(settings: LayerSettings): Layer {
  const mesh = makeMesh(settings);
  return {
    mesh,
    length: mixingLengths(mesh.z, settings.maxMixingLength, mesh.roughness),
    faceLength: mixingLengths(mesh.faceZ, settings.maxMixingLength, mesh.roughness),
    pressureGradient: settings.pressureGradient,
  };
}

/** Nothing crosses the top. In flux form that needs no row: no flux is added there. */
export function closeTop(phi: Field): void {
  if (!phi.mesh.conservative) phi.replaceRow(phi.mesh.cells, { below: -1, here: 1, above: 0, right: 0 });
}

/** All of the momentum equation but the stress: the term −τ, no slip at the wall, and a free top. */
export function addDrivingForce({ mesh, pressureGradient }: Layer, U: Field): void {
  for (let i = 0; i <= mesh.cells; i++) U.addTerm(i, -pressureGradient);
  U.hold(0, 0);
  closeTop(U);
}

function addStress({ mesh }: Layer, { U, nuT }: Fields<'U' | 'nuT'>): void {
  if (mesh.conservative) {
    for (let i = 0; i < mesh.cells; i++) {
      U.addFlux(i, nuT.faceValue(i) * U.faceSlope(i));
      U.addFluxDerivative(i, nuT, U.faceSlope(i));
      U.addFluxDerivative(i, U, 0, nuT.faceValue(i));
    }
  } else {
    for (let i = 1; i < mesh.cells; i++) {
      const term = stressGradient(nuT.values[i], nuT.slope[i], U.slope[i], U.curvature[i]);
      U.addTerm(i, term.value);
      U.addDerivative(i, nuT, term.byNuT, term.byNuTSlope);
      U.addDerivative(i, U, 0, term.byShear, term.byCurvature);
    }
  }
}

function addClosure({ mesh, length }: Layer, { U, nuT }: Fields<'U' | 'nuT'>): void {
  for (let i = 0; i < mesh.cells; i++) {
    const term = closure(length[i], nuT.values[i], U.slope[i]);
    nuT.addTerm(i, term.value);
    nuT.addDerivative(i, nuT, term.byNuT);
    nuT.addDerivative(i, U, 0, term.byShear);
  }
  if (!mesh.conservative) nuT.hold(0, 0);
  nuT.hold(mesh.cells, 0);
}

export interface MixingFlow extends Summary<'U' | 'nuT'> {
  layer: Layer;
}

export function run({ params, warn, progress }: Inputs<typeof lab>): MixingFlow {
  const layer = makeLayer(params);
  const solution = solveColumn(
    layer.mesh,
    { U: params.initialVelocity, nuT: params.initialViscosity },
    (fields) => {
      addStress(layer, fields);
      addDrivingForce(layer, fields.U);
      addClosure(layer, fields);
    },
    { ...params, positive: layer.mesh.conservative ? 'nuT' : undefined, progress },
  );
  return { ...summarise(solution, solution.state.nuT, warn), layer };
}
