import type { Inputs, Output } from 'turbulence-lab';
import { pairRecords, splitIntoBlocks, type Block, type Blocks, type BlockTable } from 'turbulence-lab/field';
import { dot } from 'turbulence-lab/numerics';
import { covariances, divisorOf, fluctuationsOf, type Statistics } from '../one-point-statistics/script';
import { fluctuation } from '../reynolds-stress/script';
import type lab from './lab';

/** R[p][q]: the covariance of fluctuation p at the first station with fluctuation q at the second. */
export function correlations(first: Float64Array[], second: Float64Array[], divisor: number): number[][] {
  // #region solution
  const R: number[][] = [];
  for (const p of first) R.push(second.map((q) => dot(p, q) / divisor));
  return R;
  // #endregion
}

/** D[p][q], from the whole signals of both stations. With `centred`, each difference loses its mean. */
export function structureFunctions(
  first: Float64Array[],
  second: Float64Array[],
  centred: boolean,
  divisor: number,
): number[][] {
  // #region solution
  const differences = first.map((signal, p) => {
    const difference = new Float64Array(signal.length);
    for (let i = 0; i < signal.length; i++) difference[i] = signal[i] - second[p][i];
    return centred ? fluctuation(difference) : difference;
  });
  return covariances(differences, divisor);
  // #endregion
}

const LETTERS = 'uvwt';
/** D is symmetric, so ten of its entries say everything. */
const DISTINCT_PAIRS = ['uu', 'vv', 'ww', 'tt', 'uv', 'uw', 'vw', 'ut', 'vt', 'wt'];

function statistics(first: Block, second: Block, params: Inputs<typeof lab>['params']): Statistics {
  const divisor = divisorOf(first, params);
  const R = correlations(fluctuationsOf(first, params), fluctuationsOf(second, params), divisor);
  // Raw differences give a plain mean: nothing was estimated from the samples, so n − 1 has no place.
  const centred = params.differences === 'centred';
  const D = structureFunctions(first.signals, second.signals, centred, centred ? divisor : first.time.length);

  const row: Statistics = {};
  R.forEach((entries, p) => entries.forEach((entry, q) => (row[`R${LETTERS[p]}${LETTERS[q]}`] = entry)));
  for (const [p, q] of DISTINCT_PAIRS) row[`D${p}${q}`] = D[LETTERS.indexOf(p)]?.[LETTERS.indexOf(q)];
  return row;
}

export interface TwoPoint extends Output {
  tables: { blocks: BlockTable<Statistics> };
  stations: Blocks[];
}

export function run(inputs: Inputs<typeof lab>): TwoPoint {
  const { data, params } = inputs;
  // The paired records share their times, so their blocks correspond.
  const [first, second] = pairRecords(data.first, data.second).map((record) =>
    splitIntoBlocks(record, inputs),
  );
  const table = first.table((block, index) => statistics(block, second.at(index), params));
  return { tables: { blocks: table }, stations: [first, second] };
}
