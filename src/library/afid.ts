// `turbulence-lab/afid`: runs of AFiD-MuRPhFi, where x is normal to the walls.
export type { AfidRun, Grid } from '../physics/afid/run';
export { afidFiles, type AfidOutput } from '../physics/afid/run-files';
export type { AfidSettings } from '../physics/afid/settings';
