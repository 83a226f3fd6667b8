import { tabulate } from '../../numerics/arrays';
import type { Solution } from './newton';
import { System, type State } from './system';

/** The values and tables that every column lab returns, and the solution for its figures. */
export interface Summary<Name extends string> {
  values: { converged: boolean; iterations: number; topVelocity: number; wallStress: number };
  tables: {
    profile: State<Name | 'z' | 'nuT'>;
    stress: State<'z' | 'stress'>;
    iterations: Record<string, Float64Array>;
  };
  solution: Solution<Name>;
}

/** νT U′ wherever the scheme evaluates it: at the inner nodes, or at the wall and the faces. */
function shearStress<Name extends string>(
  { mesh, state, equations }: Solution<Name | 'U'>,
  nuT: Float64Array,
): State<'z' | 'stress'> {
  const system = new System(mesh, state);
  const { U } = system.fields;
  if (!mesh.conservative) {
    U.refresh();
    return { z: mesh.z.slice(1, -1), stress: tabulate(mesh.cells - 1, (i) => nuT[i + 1] * U.slope[i + 1]) };
  }
  system.assemble(equations);
  return {
    z: tabulate(mesh.cells + 1, (i) => (i === 0 ? 0 : mesh.faceZ[i - 1])),
    stress: tabulate(mesh.cells + 1, (i) => (i === 0 ? system.wallFlux[U.index] : U.flux[i - 1])),
  };
}

/** Lays out a solution as values and tables, and warns if it has not converged. */
export function summarise<Name extends string>(
  solution: Solution<Name | 'U'>,
  nuT: Float64Array,
  warn: (message: string) => void,
): Summary<Name | 'U'> {
  const { mesh, state, converged, failure, remedy, iterations } = solution;
  if (failure) warn(`Not converged: ${failure}. The last good iterate is shown. ${remedy}`);
  const stress = shearStress(solution, nuT);
  const history: Record<string, Float64Array> = { iteration: tabulate(iterations, (i) => i + 1) };
  for (const [name, errors] of Object.entries<number[]>(solution.errors)) {
    history[`error${name[0].toUpperCase()}${name.slice(1)}`] = Float64Array.from(errors);
  }
  return {
    values: { converged, iterations, topVelocity: state.U[mesh.cells], wallStress: stress.stress[0] },
    tables: { profile: { z: mesh.z, ...state, nuT }, stress, iterations: history },
    solution,
  };
}
