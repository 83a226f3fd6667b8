// `turbulence-lab/afid`: runs of AFiD-MuRPhFi, where x is normal to the walls.
export { nusseltNumbers, phaseBoundary } from '../physics/afid/diagnostics';
export { ddx, readMean, regrid, xmean, type Walls } from '../physics/afid/profiles';
export type { AfidRun, Grid, ProfileHistory } from '../physics/afid/run';
export { afidFiles } from '../physics/afid/run-files';
export { scalesOf, wallValues, type Scalar } from '../physics/afid/scales';
