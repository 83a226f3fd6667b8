// `turbulence-lab/afid`: runs of AFiD-MuRPhFi, where x is normal to the walls.
export { nusseltNumbers, phaseBoundary } from '../physics/afid/diagnostics';
export { ddx, readMean, regrid, xmean, type Walls } from '../physics/afid/profiles';
export type { AfidRun, Grid, History } from '../physics/afid/run';
export { afidFiles, type AfidOutput } from '../physics/afid/run-files';
export { scalesOf, wallValues, type Scalar, type Scales } from '../physics/afid/scales';
export type { AfidSettings } from '../physics/afid/settings';
