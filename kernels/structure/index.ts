export { findSource, turnModes } from './source';
export { addPotential, addStress } from './sums';
