export { findSource, narrow, turnModes } from './source';
export { addPotential, addStress } from './sums';
