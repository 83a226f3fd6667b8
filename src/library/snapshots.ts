// `turbulence-lab/snapshots`: snapshots of the velocity in a channel.
export {
  cellCentred,
  wallsOf,
  type Field,
  type Snapshot,
  type VelocityField,
} from '../physics/snapshots/snapshot';
export { snapshotFile } from '../physics/snapshots/snapshot-file';
