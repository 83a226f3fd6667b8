// What the eddy viscosity `nu`, a scalar plane, carries through the faces of a layer's control volumes. Each shear
// stress serves four volumes, so it is kept: in a `level`, a plane of cells that lies on a layer's floor.
import { both, get, Pair, set, total } from '../pairs';
import { rise, riseTo, sumWith } from './differences';
import { addTerms, equationOf, equations } from './equation';
import {
  CELL,
  cellsInPlane,
  inScalar,
  perDx,
  perDz,
  planeBytes,
  rowBytes,
  stepY,
  stepZ,
  T,
  U,
  V,
  W,
} from './layout';

/** What a level holds: two stresses and the flux of heat on the floor, and the third stress in the layer below. */
const XY: i32 = U;
const XZ: i32 = V;
const YZ: i32 = W;
const HEAT: i32 = T;

/**
 * The rise in the normal stress 2ν ∂q across a face, from the cell `step` bytes before it. Each `twicePer` is
 * 2 over a cell's length.
 */
function normalRise(nu: i32, q: i32, step: i32, twicePer: Pair, twicePerBefore: Pair): Pair {
  const before = get(nu - inScalar(step)) * twicePerBefore * riseTo(q, step);
  return get(nu) * twicePer * rise(q, step) - before;
}

/** ν (∂a + ∂b) on the edge between four cells, with ν their mean. Each difference goes `back` over 1/`per`. */
function shearStress(nu: i32, a: i32, backA: i32, perA: Pair, b: i32, backB: i32, perB: Pair): Pair {
  const sum = sumWith(nu, inScalar(backA)) + sumWith(nu - inScalar(backB), inScalar(backA));
  return sum * (both(0.25) * perA * riseTo(a, backA) + both(0.25) * perB * riseTo(b, backB));
}

/** Twice ν ΔT on the face between a cell and the one `back` bytes before, with ν their mean. */
function mixing(nu: i32, t: i32, back: i32): Pair {
  return sumWith(nu, inScalar(back)) * riseTo(t, back);
}

/**
 * `perGap` is 1 over the distance to the centres below, and 0 at a wall, which lets nothing through. The loop takes
 * in the ghost cell after each row and the ghost row after the last, which are the far faces there.
 */
export function findLevel(level: i32, plane: i32, viscosity: i32, perGap: f64, heated: bool): void {
  const y = stepY;
  const z = stepZ;
  const perX = both(perDx);
  const perY = both(perGap);
  const perZ = both(perDz);
  const open = both(perGap ? 1 : 0);
  const end = planeBytes + rowBytes;
  let cell = 0;
  do {
    const at = plane + cell;
    const nu = viscosity + inScalar(cell);
    set(level + cell + XY, shearStress(nu, at + U, y, perY, at + V, CELL, open * perX));
    set(level + cell + YZ, shearStress(nu, at + W, y, perY, at + V, z, open * perZ));
    set(level + cell + XZ, shearStress(nu - inScalar(y), at - y + U, z, perZ, at - y + W, CELL, perX));
    if (heated) set(level + cell + HEAT, perY * mixing(nu, at + T, y));
    cell += CELL;
  } while (cell < end);
}

/** Adds the divergence of the stress to what `advance` has set. The layers here and below are 1/`perDy` high. */
// prettier-ignore
export function addStress(
  plane: i32, next: i32, tendency: i32, viscosity: i32, floor: i32, ceiling: i32, perDy: f64, perDyBelow: f64,
): void {
  const y = stepY;
  const z = stepZ;
  const perX = both(perDx);
  const perY = both(perDy);
  const perZ = both(perDz);
  const ofU = equationOf(equations, U);
  const ofV = equationOf(equations, V);
  const ofW = equationOf(equations, W);
  const perHeight = ofV.perHeight;
  const end = planeBytes - 2 * CELL;
  let cell = 0;
  do {
    const at = plane + cell;
    const nu = viscosity + inScalar(cell);
    const below = floor + cell;
    const above = ceiling + cell;
    const toNext = next + cell;
    const toTendency = tendency + cell;

    const xx = normalRise(nu, at + U, CELL, perX + perX, perX + perX);
    const onU = perX * xx + perY * (get(above + XY) - get(below + XY)) + perZ * rise(above + XZ, z);
    addTerms(ofU, toNext + U, toTendency + U, onU);

    const yy = normalRise(nu, at + V, y, perY + perY, both(2 * perDyBelow));
    const onV = perX * rise(below + XY, CELL) + perHeight * yy + perZ * rise(below + YZ, z);
    addTerms(ofV, toNext + V, toTendency + V, onV);

    const zz = normalRise(nu, at + W, z, perZ + perZ, perZ + perZ);
    const onW = perX * rise(above + XZ, CELL) + perY * (get(above + YZ) - get(below + YZ)) + perZ * zz;
    addTerms(ofW, toNext + W, toTendency + W, onW);
    cell += CELL;
  } while (cell < end);
}

/** The same for heat, which diffuses with ν/`prandtl`. */
// prettier-ignore
export function addHeatFlux(
  plane: i32, next: i32, tendency: i32, viscosity: i32, floor: i32, ceiling: i32, perDy: f64, prandtl: f64,
): void {
  const z = stepZ;
  const onX = both((perDx * perDx) / (2 * prandtl));
  const onY = both(perDy / (2 * prandtl));
  const onZ = both((perDz * perDz) / (2 * prandtl));
  const equation = equationOf(equations, T);
  const end = planeBytes - 2 * CELL;
  let cell = 0;
  do {
    const t = plane + cell + T;
    const nu = viscosity + inScalar(cell);
    const alongX = mixing(nu + inScalar(CELL), t + CELL, CELL) - mixing(nu, t, CELL);
    const alongY = get(ceiling + cell + HEAT) - get(floor + cell + HEAT);
    const alongZ = mixing(nu + inScalar(z), t + z, z) - mixing(nu, t, z);
    addTerms(equation, next + cell + T, tendency + cell + T, onX * alongX + onY * alongY + onZ * alongZ);
    cell += CELL;
  } while (cell < end);
}

/** ⟨τᵢⱼ ∂uᵢ/∂xⱼ⟩ of the stresses that lie within a layer. */
export function workInLayer(plane: i32, viscosity: i32, ceiling: i32, perDy: f64): f64 {
  let sum = both(0);
  for (let row = 0; row < planeBytes; row += stepZ) {
    for (let cell = row; cell < row + rowBytes; cell += CELL) {
      const at = plane + cell;
      const ux = both(perDx) * rise(at + U, CELL);
      const vy = both(perDy) * rise(at + V, stepY);
      const wz = both(perDz) * rise(at + W, stepZ);
      const shear = both(perDz) * riseTo(at + U, stepZ) + both(perDx) * riseTo(at + W, CELL);
      const normal = both(2) * get(viscosity + inScalar(cell)) * (ux * ux + vy * vy + wz * wz);
      sum = sum + normal + get(ceiling + cell + XZ) * shear;
    }
  }
  return total(sum) / cellsInPlane;
}

/** The same, of those on its floor. */
export function workOnFloor(plane: i32, floor: i32, perGap: f64): f64 {
  let sum = both(0);
  for (let row = 0; row < planeBytes; row += stepZ) {
    for (let cell = row; cell < row + rowBytes; cell += CELL) {
      const at = plane + cell;
      const xy = both(perGap) * riseTo(at + U, stepY) + both(perDx) * riseTo(at + V, CELL);
      const yz = both(perGap) * riseTo(at + W, stepY) + both(perDz) * riseTo(at + V, stepZ);
      sum = sum + get(floor + cell + XY) * xy + get(floor + cell + YZ) * yz;
    }
  }
  return total(sum) / cellsInPlane;
}
