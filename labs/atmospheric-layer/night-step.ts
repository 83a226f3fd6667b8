// One implicit step of the night's column. Newton's method finds K at the new time, with U, V and θ.
import { solveColumn, type Fields, type Mesh } from 'turbulence-lab/column';
import type { Moment, Settings, Tasks } from './types';

/** A floor under the shear in 1/s, so that Ri is finite in still air. */
const LEAST_SHEAR = 1e-7;
/** The relative change from which the derivatives of K are taken. */
const NUDGE = 1e-6;
const NEWTON = { relaxation: 1, tolerance: 1e-6, maxIterations: 15, takeLastStep: true };
const NAMES = ['U', 'V', 'theta'] as const;

export interface Column {
  mesh: Mesh;
  /** ℓ at each face, in m. */
  lengths: Float64Array;
  params: Settings;
  tasks: Tasks;
}

export const shearOf = (dU: number, dV: number): number => Math.sqrt(dU * dU + dV * dV + LEAST_SHEAR ** 2);

/** Each flux K ∂φ/∂z depends on all three slopes, through K. */
function addFluxes(
  { mesh, lengths, params, tasks }: Column,
  { U, V, theta }: Fields<(typeof NAMES)[number]>,
): void {
  const fields = [U, V, theta];
  for (let i = 0; i < mesh.cells; i++) {
    const [dU, dV, lapse] = [U.faceSlope(i), V.faceSlope(i), theta.faceSlope(i)];
    const shear = shearOf(dU, dV);
    const [moreShear, moreLapse] = [NUDGE * shear, NUDGE * (Math.abs(lapse) + shear * shear)];
    const { K } = tasks.mixing(lengths[i], shear, lapse, params.stabilityFunction);
    if (K === 0) continue;
    const byShear =
      (tasks.mixing(lengths[i], shear + moreShear, lapse, params.stabilityFunction).K - K) / moreShear;
    const byLapse =
      (tasks.mixing(lengths[i], shear, lapse + moreLapse, params.stabilityFunction).K - K) / moreLapse;
    for (const field of fields) {
      const slope = field.faceSlope(i);
      field.addFlux(i, K * slope);
      field.addFluxDerivative(i, field, 0, K);
      field.addFluxDerivative(i, U, 0, (slope * byShear * dU) / shear);
      field.addFluxDerivative(i, V, 0, (slope * byShear * dV) / shear);
      field.addFluxDerivative(i, theta, 0, slope * byLapse);
    }
  }
}

/**
 * The column at `time`, by backward differences of the second order, or of the first without `older`. The earlier
 * winds are first turned by the Coriolis step. There is no result if Newton's method fails.
 */
export function stepColumn(column: Column, time: number, old: Moment, older?: Moment): Moment | undefined {
  const { geostrophicWind: G, coriolis: f, cooling } = column.params;
  const step = time - old.time;
  const ratio = older ? step / (old.time - older.time) : 0;
  const [rate, lead] = [(1 + 2 * ratio) / ((1 + ratio) * step), ratio ** 2 / (1 + 2 * ratio)];
  const [near, far] = [old, older ?? old].map((moment) => ({
    ...column.tasks.coriolisStep({ U: moment.U, V: moment.V }, G, f, time - moment.time),
    theta: moment.theta,
  }));
  // The solver measures each change against the value itself, so U and V are carried with an offset, far from zero.
  const offset = { U: 10 * G, V: 10 * G, theta: 0 };
  const ground = { U: 0, V: 0, theta: old.theta[0] - (cooling * step) / 3600 };
  const shifted = (name: 'U' | 'V'): Float64Array => old[name].map((value) => value + offset[name]);

  const equations = (fields: Fields<(typeof NAMES)[number]>): void => {
    addFluxes(column, fields);
    for (const name of NAMES) {
      const [field, now, before, shift] = [fields[name], near[name], far[name], offset[name]];
      for (let i = 1; i < now.length; i++) {
        field.addTerm(i, rate * (shift + now[i] + lead * (now[i] - before[i]) - field.values[i]));
        field.addDerivative(i, field, -rate);
      }
      field.hold(0, shift + ground[name]);
    }
  };
  const guess = { U: shifted('U'), V: shifted('V'), theta: old.theta };
  const { converged, state } = solveColumn(column.mesh, guess, equations, NEWTON);
  if (!converged) return undefined;
  return {
    time,
    U: state.U.map((u) => u - offset.U),
    V: state.V.map((v) => v - offset.V),
    theta: state.theta,
  };
}
