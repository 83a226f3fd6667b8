// `turbulence-lab/box`: a pseudo-spectral simulation in a periodic cube.
export { PeriodicBox } from '../physics/box/box';
export type { ModeField, Modes } from '../physics/box/modes';
