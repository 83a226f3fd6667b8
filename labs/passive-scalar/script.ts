import type { Inputs } from 'turbulence-lab';
import { linearise, thinProfile, type Tridiagonal } from 'turbulence-lab/column';
import { thomas } from '../constant-viscosity/script';
import { addDiffusion, describeFlow, solveFlow, type Flow } from '../grid-convergence/script';
import { makeLayer } from '../mixing-length/script';
import { checkEffort, snapshotInterval } from '../transient-tke/script';
import type lab from './lab';

/**
 * The matrix of one implicit Euler step, from the rows D of d/dz(νT φ′). Row 0 gives φ at the wall. With
 * `copyTop`, the last row sets the top node equal to the one below; without, it is a row like any other.
 */
export function implicitRows(diffusion: Tridiagonal, dt: number, copyTop: boolean): Tridiagonal {
  // #region solution
  const below = diffusion.below.map((entry) => -dt * entry);
  const here = diffusion.here.map((entry) => 1 - dt * entry);
  const above = diffusion.above.map((entry) => -dt * entry);
  const top = here.length - 1;
  [here[0], above[0]] = [1, 0];
  if (copyTop) [below[top], here[top]] = [-1, 1];
  return { below, here, above };
  // #endregion
}

/** The concentration after so many steps with that matrix, from `start`, with φ = 1 at the wall. */
export function spread(
  matrix: Tridiagonal,
  start: Float64Array,
  steps: number,
  copyTop: boolean,
): Float64Array {
  // #region solution
  let phi = start;
  for (let n = 0; n < steps; n++) {
    const right = phi.slice();
    right[0] = 1;
    if (copyTop) right[right.length - 1] = 0;
    phi = thomas(matrix, right);
  }
  return phi;
  // #endregion
}

export type Dispersion = Flow & {
  values: { topConcentration: number; meanConcentration: number };
  tables: { profile: { concentration: Float64Array } };
  snapshots: { time: number; concentration: Float64Array }[];
};

export function run({ params, warn, progress }: Inputs<typeof lab>): Dispersion {
  checkEffort(params);
  const layer = makeLayer(params);
  const { mesh } = layer;
  const solution = solveFlow(layer, { ...params, progress: (share) => progress(share / 2) });
  const flow = describeFlow(layer, solution, warn);
  if (!solution.converged) warn('The scalar is released only into a flow that has converged.');

  // The term is linear in φ, so its derivatives by φ are the term itself, as a matrix.
  const diffusion = linearise(mesh, { phi: 0, k: solution.state.k }, ({ phi, k }) =>
    addDiffusion(layer, phi, k),
  ).blockOf('phi', 'phi');
  const dt = params.duration / params.steps;
  const matrix = implicitRows(diffusion, dt, !mesh.conservative);

  let concentration: Float64Array = mesh.z.map((_, i) => (i === 0 ? 1 : 0));
  const snapshots = [{ time: 0, concentration: thinProfile(concentration) }];
  for (let done = 0; solution.converged && done < params.steps;) {
    const steps = Math.min(snapshotInterval(params.steps), params.steps - done);
    concentration = spread(matrix, concentration, steps, !mesh.conservative);
    done += steps;
    snapshots.push({ time: done * dt, concentration: thinProfile(concentration) });
    progress(0.5 + done / params.steps / 2);
  }

  const content = concentration.reduce((total, phi, i) => total + phi * mesh.thickness[i], 0);
  return {
    ...flow,
    values: {
      ...flow.values,
      topConcentration: concentration[mesh.cells],
      meanConcentration: content / params.height,
    },
    tables: { ...flow.tables, profile: { ...flow.tables.profile, concentration } },
    snapshots,
  };
}
