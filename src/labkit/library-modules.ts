import * as afid from '../library/afid';
import * as column from '../library/column';
import * as channel from '../library/channel';
import * as field from '../library/field';
import * as snapshots from '../library/snapshots';
import * as core from '../library/index';
import * as numerics from '../library/numerics';
import type { Exports } from './compile';

/** Everything that a script can import by name. */
export const LIBRARY_MODULES: Readonly<Record<string, Exports>> = {
  'turbulence-lab': core,
  'turbulence-lab/numerics': numerics,
  'turbulence-lab/afid': afid,
  'turbulence-lab/column': column,
  'turbulence-lab/channel': channel,
  'turbulence-lab/field': field,
  'turbulence-lab/snapshots': snapshots,
};
