import { suggestion } from '../../common/words';
import * as afid from '../../library/afid';
import * as box from '../../library/box';
import * as column from '../../library/column';
import * as channel from '../../library/channel';
import * as closures from '../../library/closures';
import * as field from '../../library/field';
import * as snapshots from '../../library/snapshots';
import * as core from '../../library/index';
import * as numerics from '../../library/numerics';
import type { Exports } from './evaluate';

/** A module that refuses a name it does not have. The trap is its prototype, so known names cost nothing. */
function strictModule(specifier: string, exports: Exports): Exports {
  const trap = new Proxy(
    { __esModule: true },
    {
      get(known, name): unknown {
        if (typeof name === 'symbol' || name in known) return Reflect.get(known, name);
        throw new ReferenceError(`"${specifier}" has no ${name}. ${suggestion(name, Object.keys(exports))}`);
      },
    },
  );
  return Object.setPrototypeOf({ ...exports }, trap) as Exports;
}

const MODULES = {
  'turbulence-lab': core,
  'turbulence-lab/numerics': numerics,
  'turbulence-lab/afid': afid,
  'turbulence-lab/box': box,
  'turbulence-lab/column': column,
  'turbulence-lab/channel': channel,
  'turbulence-lab/closures': closures,
  'turbulence-lab/field': field,
  'turbulence-lab/snapshots': snapshots,
};

/** Everything that a script can import by name. */
export const LIBRARY_MODULES: Readonly<Record<string, Exports>> = Object.fromEntries(
  Object.entries(MODULES).map(([specifier, exports]) => [specifier, strictModule(specifier, exports)]),
);
