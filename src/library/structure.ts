// `turbulence-lab/structure`: the vector potential of a channel's velocity, and tensors made from it.
export { potentialMoments, type Moments, type PlaneMoments } from '../physics/structure/moments';
export { tensor, trace, type Tensor } from '../physics/structure/tensor';
export type { WallCondition } from '../physics/structure/wall-normal';
