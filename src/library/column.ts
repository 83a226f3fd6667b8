// `turbulence-lab/column`: meshes and Newton's method for a column of fluid. The physics is in the labs.
export type { Field, Row } from '../physics/column/field';
export { makeMesh, thinProfile, type Mesh, type MeshSettings } from '../physics/column/mesh';
export { solveColumn, type NewtonSettings, type Solution } from '../physics/column/newton';
export { summarise, type Summary } from '../physics/column/summary';
export { linearise, type Fields, type State, type Tridiagonal } from '../physics/column/system';
