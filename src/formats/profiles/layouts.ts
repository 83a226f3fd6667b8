import type { ChannelProfile } from '../../physics/closures/profiles';
import type { Table } from '../table/columns/table';

export type Quantity = Exclude<keyof ChannelProfile, 'source' | 'reTau'>;

/** Where a file keeps each quantity, and by what conventions. */
export interface Layout {
  source: string;
  columns: Partial<Record<Quantity, number>>;
  /** uu, vv and ww are rms values. */
  rms?: boolean;
  /** dUdy is per h, not per viscous length. */
  shearPerH?: boolean;
  /** The scales of a table that lacks y/h or y⁺, or is not in wall units. */
  scales?: { reTau?: number; halfHeight?: number; frictionVelocity?: number; viscosity?: number };
  /** Facts that the file's header states. */
  facts?: string[];
}

interface PublicLayout extends Omit<Layout, 'columns'> {
  /** The headings of y/h and y⁺, which come first. */
  heights: string;
  headings: Partial<Record<Quantity, string>>;
  /** The budgets of the single stresses have the same headings as that of k. This tells them apart. */
  budgetOfK?: RegExp;
}

const MOSER = { source: 'Moser, Kim and Mansour', heights: 'y y+' };
const LEE = { source: 'Lee and Moser', heights: 'y/delta y^+' };
const JIMENEZ = { source: 'Jiménez and others', heights: 'y/h y+' };
const KTH = { source: 'Boundary layer in KTH’s layout', heights: 'y/\\delta_{99} y+' };
const SHORT_BUDGET = {
  dissipation: 'dissip',
  production: 'produc',
  pressureTransport: 'p-diff',
  turbulentTransport: 't-diff',
  viscousTransport: 'v-diff',
};

const PUBLIC_LAYOUTS: PublicLayout[] = [
  { ...MOSER, headings: { U: 'Umean', dUdy: 'dUmean/dy' }, shearPerH: true },
  { ...MOSER, headings: { uu: 'R_uu', vv: 'R_vv', ww: 'R_ww', uv: 'R_uv' } },
  { ...MOSER, headings: SHORT_BUDGET, budgetOfK: /kbal/ },
  { ...LEE, headings: { U: 'U', dUdy: 'dU/dy' } },
  { ...LEE, headings: { uu: "u'u'", vv: "v'v'", ww: "w'w'", uv: "u'v'" } },
  {
    ...LEE,
    headings: {
      production: 'Production',
      dissipation: 'Viscous_Dissipation',
      turbulentTransport: 'Turbulent_Transport',
      pressureTransport: 'Pressure_Transport',
      viscousTransport: 'Viscous_Transport',
    },
    budgetOfK: /RSTE_k_/,
  },
  // The mean spanwise vorticity is −dU/dy.
  {
    ...JIMENEZ,
    headings: { U: 'U+', uu: "u'+", vv: "v'+", ww: "w'+", dUdy: '-Om_z+', uv: "uv'+" },
    rms: true,
  },
  { ...JIMENEZ, headings: SHORT_BUDGET, budgetOfK: /kbal/ },
  { ...KTH, headings: { U: 'U+', uu: 'urms+', vv: 'vrms+', ww: 'wrms+', uv: 'uv+' }, rms: true },
  { ...KTH, headings: { U: 'U+', uv: 'uv+' } },
];

const OWN_TITLE = 'Turbulence Lab channel profiles';
const OWN_HEADINGS: Quantity[] = [
  'y',
  'yPlus',
  'U',
  'dUdy',
  'uu',
  'vv',
  'ww',
  'uv',
  'production',
  'dissipation',
  'turbulentTransport',
  'pressureTransport',
  'viscousTransport',
];
const MAX_FACTS = 12;

function ownLayout({ preamble = [], columns }: Table): Layout | undefined {
  const required = preamble.includes(OWN_TITLE) ? ['y', 'yPlus'] : OWN_HEADINGS;
  const place = (name: string): number =>
    columns.findIndex((column) => column.name.replace(/[ _]/g, '').toLowerCase() === name.toLowerCase());
  if (required.some((name) => place(name) < 0)) return undefined;
  const present = [...OWN_HEADINGS, 'k'].filter((name) => columns[place(name)]?.numbers.length > 0);
  const notes = preamble.filter((line) => /^[\w ]+: \S/.test(line)).map((line) => line.slice(0, 200));
  const source = notes.find((note) => note.startsWith('source: '));
  return {
    source: source?.slice('source: '.length, 70) ?? 'Turbulence Lab DNS',
    columns: Object.fromEntries(present.map((name) => [name, place(name)])),
    facts: notes.filter((note) => note !== source).slice(0, MAX_FACTS),
  };
}

/** The layout that a file's headings identify. For an unusable file of a known database, it gives the reason. */
export function recognise(table: Table): Layout | { unwanted: string } | undefined {
  const header = table.columns.map(({ name }) => name);
  for (const { heights, headings, budgetOfK, ...conventions } of PUBLIC_LAYOUTS) {
    const wanted = Object.entries(headings);
    if (header.slice(0, 2).join(' ') !== heights || wanted.some(([, name]) => !header.includes(name)))
      continue;
    const ownName = table.preamble?.find((line) => line.startsWith('Filename')) ?? table.source.name;
    if (/_stdev\b|\.std\b/.test(ownName)) return { unwanted: 'holds standard deviations, not profiles' };
    if (budgetOfK && !budgetOfK.test([ownName, ...header].join(' ')))
      return { unwanted: 'holds a budget, but not that of k' };
    const columns = Object.fromEntries(wanted.map(([name, heading]) => [name, header.indexOf(heading)]));
    return { ...conventions, columns: { y: 0, yPlus: 1, ...columns } };
  }
  return ownLayout(table);
}
