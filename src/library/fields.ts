// `turbulence-lab/fields`: snapshots of the velocity in a channel.
export {
  cellCentred,
  wallsOf,
  type Field,
  type Snapshot,
  type VelocityField,
} from '../physics/field/snapshot';
export { snapshotFile } from '../physics/field/snapshot-file';
