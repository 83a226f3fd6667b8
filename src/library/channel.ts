// `turbulence-lab/channel`: direct numerical simulation of the flow between two walls.
export { toAfidOutput, type ChannelHistory } from '../physics/channel/afid-output';
export { ChannelFlow, type ChannelFields, type FlowNumbers } from '../physics/channel/flow';
export type { ChannelGrid } from '../physics/channel/grid';
export { averageMoments, type FlowMoments } from '../physics/channel/moments';
export { profilesFile, wallStatistics, type WallStatistics } from '../physics/channel/profiles';
