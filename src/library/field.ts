// `turbulence-lab/field`: records of measured wind, cut into blocks.
export {
  splitIntoBlocks,
  type Block,
  type Blocks,
  type BlockSettings,
  type BlockTable,
} from '../physics/wind/blocks';
export type { WindRecord, WindSummary } from '../physics/wind/record';
export { simulateStation } from '../physics/wind/simulated/campaign';
export { hourOfDay } from '../physics/wind/hour';
