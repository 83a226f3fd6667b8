import { counted, InputError, type Inputs, type Output } from 'turbulence-lab';
import {
  directionsAt,
  hourOfDay,
  splitIntoBlocks,
  type Block,
  type WindRecord,
  type WindSummary,
} from 'turbulence-lab/field';
import { mean } from 'turbulence-lab/numerics';
import { scales } from '../integral-scales/script';
import { statistics } from '../one-point-statistics/script';
import type lab from './lab';

/** The sector, from 0 to sectors − 1, that holds a compass bearing in degrees. Sector 0 is centred on north. */
export function sectorIndex(bearing: number, sectors: number): number {
  // #region solution
  const width = 360 / sectors;
  const index = Math.floor((bearing + width / 2) / width);
  // The remainder keeps the sign of a negative index, so it takes a second one.
  return ((index % sectors) + sectors) % sectors;
  // #endregion
}

/** The value below which `percent` of the values lie. NaN marks a missing one; with none present, it is the result. */
export function percentile(values: number[], percent: number): number {
  // #region solution
  const sorted = values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  if (sorted.length === 0) return NaN;
  const rank = ((sorted.length - 1) * percent) / 100;
  const below = Math.floor(rank);
  return sorted[below] + (rank - below) * (sorted[Math.ceil(rank)] - sorted[below]);
  // #endregion
}

type LabInputs = Inputs<typeof lab>;

/** One entry for each block or row, with NaN for what is missing; and the quantities that there are. */
interface Observations {
  quantity: string;
  names: string[];
  starts: Float64Array;
  bearings: ArrayLike<number>;
  values: number[];
}

/** The compass bearing that a block's wind comes from, in degrees; NaN in a calm. */
function windFrom({ signals, yaw }: Block, params: LabInputs['params']): number {
  const [meanU, meanV] = [mean(signals[0]), mean(signals[1])];
  if (Math.hypot(meanU, meanV) <= params.calmSpeed) return NaN;
  // A rotated block has its wind along U, and the direction lies in the angle that its axes were turned by.
  return params.axisBearing - ((Math.atan2(meanV, meanU) + yaw) * 180) / Math.PI + 180;
}

function refuseQuantity(quantity: string, names: string[], label: string): never {
  throw new InputError(`${label} has no quantity "${quantity}". Set quantity to one of ${names.join(', ')}.`);
}

function observeRecord(record: WindRecord, inputs: LabInputs): Observations {
  const { params, data } = inputs;
  const { quantity } = params;
  const blocks = splitIntoBlocks(record, inputs);
  const onePoint = Object.entries(statistics(blocks.at(0), params)).flatMap(([name, value]) =>
    value === undefined ? [] : name,
  );
  const integral = [
    'tauU',
    'tauV',
    'tauW',
    ...(record.T ? ['tauT'] : []),
    'lengthU',
    'lengthV',
    'lengthW',
    'intensity',
  ];
  const names = [...onePoint, ...integral];
  if (!names.includes(quantity)) refuseQuantity(quantity, names, record.label);

  const compute = onePoint.includes(quantity) ? statistics : scales;
  const table = blocks.tabulate((block) => ({
    value: compute(block, params)[quantity] ?? NaN,
    bearing: windFrom(block, params),
  }));
  const bearings = data.summary
    ? directionsAt(data.summary, blocks.starts, 60 * params.blockMinutes)
    : table.bearing;
  return { quantity, names, starts: blocks.starts, bearings, values: table.value };
}

function observeSummary(
  { label, start, time, direction, columns }: WindSummary,
  { params, warn }: LabInputs,
): Observations {
  const names = Object.keys(columns);
  let { quantity } = params;
  if (quantity === 'k' && !names.includes('k') && names.length > 0) {
    quantity = names[0];
    warn(`${label} has no column k, so ${quantity} is shown. Set quantity to choose another.`);
  }
  if (!names.includes(quantity)) refuseQuantity(quantity, names, label);
  return {
    quantity,
    names,
    starts: time.map((t) => start + t),
    bearings: direction,
    values: [...columns[quantity]],
  };
}

export interface Sectors extends Output {
  tables: { groups: Record<'hour' | 'sector' | 'count' | 'p25' | 'p50' | 'p75', number[]> };
  observations: Observations;
  /** The values of each group, as cells[hour][sector]. */
  cells: number[][][];
}

export function run(inputs: LabInputs): Sectors {
  const { params, data, warn } = inputs;
  const observations = data.record
    ? observeRecord(data.record, inputs)
    : observeSummary(data.summary!, inputs);
  const { starts, bearings, values } = observations;
  if (!(data.record ?? data.summary)?.dated)
    warn('The data has no clock, so its first sample is put at midnight.');

  const cells = Array.from({ length: 24 }, () => Array.from({ length: params.sectors }, (): number[] => []));
  const directed = [...values.keys()].filter((i) => !Number.isNaN(bearings[i]));
  for (const i of directed) {
    const hour = Math.floor(hourOfDay(starts[i] + 3600 * params.clockShiftHours));
    cells[hour][sectorIndex(bearings[i], params.sectors)].push(values[i]);
  }
  if (directed.length === 0) {
    const cause = data.summary
      ? `${data.summary.label} gives none at their times. Use a table that covers them.`
      : 'all are calm. Lower calmSpeed.';
    throw new InputError(`No block has a wind direction: ${cause}`);
  }
  if (directed.length < values.length)
    warn(`Left out ${counted(values.length - directed.length, 'block')} without a wind direction.`);

  const groups: Sectors['tables']['groups'] = { hour: [], sector: [], count: [], p25: [], p50: [], p75: [] };
  for (let hour = 0; hour < 24; hour++) {
    cells[hour].forEach((cell, sector) => {
      const count = cell.filter(Number.isFinite).length;
      if (count === 0) return;
      const row = {
        hour,
        sector,
        count,
        p25: percentile(cell, 25),
        p50: percentile(cell, 50),
        p75: percentile(cell, 75),
      };
      for (const [name, value] of Object.entries(row)) groups[name as keyof typeof row].push(value);
    });
  }
  if (groups.count.length === 0)
    throw new InputError(
      `${observations.quantity} is missing wherever there is a direction. Choose another quantity.`,
    );
  return { tables: { groups }, choices: { quantity: observations.names }, observations, cells };
}
