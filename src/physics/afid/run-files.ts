import type { Hdf5Array, LabFile } from '../../common/file-content';
import { tabulate } from '../../numerics/arrays';
import { roundToBits } from '../../numerics/precision';
import { DEFAULT_SETTINGS, formatBouIn, type AfidSettings } from './settings';

/** A run in AFiD's units and axes: x is normal to the walls, and the height is 1. */
export interface AfidOutput {
  /** Names the run under the figures drawn from it. */
  label: string;
  /** These, and any other number of bou.in that differs from a heated layer between no-slip walls at rest. */
  settings: Pick<AfidSettings, 'NYM' | 'NZM' | 'YLEN' | 'ZLEN' | 'TOUT' | 'RAYT' | 'PRAT'> &
    Partial<AfidSettings>;
  /** The faces of the cells, from wall to wall. */
  xc: Float64Array;
  /** The centres of the cells. */
  xm: Float64Array;
  /** For each variable, its profile on xm at the times 0, TOUT, 2 TOUT, … */
  means: Readonly<Record<string, readonly Float64Array[]>>;
}

/**
 * means.h5, cordin_info.h5 and bou.in. With `bits`, the profiles are rounded to that many binary places
 * and the first file becomes means.h5.gz.
 */
export function afidFiles(
  { label, settings, xc, xm, means }: AfidOutput,
  { bits }: { bits?: number } = {},
): LabFile[] {
  const profiles: Record<string, Hdf5Array> = {};
  for (const [name, samples] of Object.entries(means)) {
    samples.forEach((profile, sample) => {
      const values = bits === undefined ? profile : Float64Array.from(roundToBits(profile, bits));
      profiles[`${name}/${String(sample).padStart(5, '0')}`] = { values };
    });
  }
  const centres = (count: number, length: number): Hdf5Array => ({
    values: tabulate(count, (i) => ((i + 0.5) * length) / count),
  });
  const { NYM, NZM, YLEN, ZLEN } = settings;
  const grid = { xc: { values: xc }, xm: { values: xm }, ym: centres(NYM, YLEN), zm: centres(NZM, ZLEN) };
  const sizes = { NXM: xm.length, NXMR: xm.length, NYMR: NYM, NZMR: NZM, ALX3: xc[xc.length - 1] };
  return [
    { name: bits === undefined ? 'means.h5' : 'means.h5.gz', content: { datasets: profiles } },
    { name: 'cordin_info.h5', content: { datasets: grid } },
    { name: 'bou.in', content: formatBouIn({ ...DEFAULT_SETTINGS, ...sizes, ...settings }, label) },
  ];
}
