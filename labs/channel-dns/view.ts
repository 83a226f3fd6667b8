// Where the pictures of the flow are taken from.
import type { Params } from 'turbulence-lab';
import { tabulate } from 'turbulence-lab/numerics';
import type lab from './lab';
import type { Frame } from './script';

export type Settings = Params<(typeof lab)['parameters']>;

export const centres = (count: number, spacing: number): Float64Array =>
  tabulate(count, (i) => (i + 0.5) * spacing);

/** The column of cells that is passing x = 0 of the view. The grid slides downstream. */
export function firstColumn({ flow: { grid, time } }: Frame, { follow }: Settings): number {
  return follow ? 0 : grid.nx - 1 - (Math.round((grid.speed * time) / grid.dx) % grid.nx);
}
