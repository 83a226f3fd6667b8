// `turbulence-lab/channel`: direct numerical simulation of the flow between two walls.
export { asAfid, type ChannelHistory } from '../physics/channel/as-afid';
export { ChannelFlow, type ChannelFields, type FlowNumbers } from '../physics/channel/flow';
export type { ChannelGrid } from '../physics/channel/grid';
export { averageMoments, type Moments } from '../physics/channel/moments';
export { profilesFile, wallStatistics, type WallStatistics } from '../physics/channel/profiles';
