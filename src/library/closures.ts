// `turbulence-lab/closures`: turbulence models with an eddy viscosity, and the thin shear layers to try them on.
export type { Balance, Closure, Point } from '../physics/closures/closure';
export type { FreeFlowName } from '../physics/closures/free-flows';
export { closureNamed, type ClosureName } from '../physics/closures/models/index';
export { solveBoundaryLayer, type Station } from '../physics/closures/solve-boundary-layer';
export { solveChannel } from '../physics/closures/solve-channel';
export {
  solveFreeFlow,
  type FreeFlowProfiles,
  type FreeFlowSolution,
} from '../physics/closures/solve-free-flow';
