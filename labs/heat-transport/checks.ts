import type { Checks } from 'turbulence-lab';
import {
  derivative,
  DIFFERENCE_TOLERANCE,
  finiteDifferences,
  randomProfile,
  signed,
} from '../common/column/checking';
import * as script from './script';

const differencedRow: typeof script.heatRow = (i, T, k, ...rest) => {
  const byT = (node: number): number =>
    derivative((x) => script.heatRow(i, T.with(node, x), k, ...rest).value, T[node]);
  const byK = (node: number): number =>
    derivative((x) => script.heatRow(i, T, k.with(node, x), ...rest).value, k[node]);
  return {
    value: script.heatRow(i, T, k, ...rest).value,
    byTBelow: byT(i - 1),
    byTHere: byT(i),
    byTAbove: byT(i + 1),
    byKBelow: byK(i - 1),
    byKHere: byK(i),
    byKAbove: byK(i + 1),
  };
};

export default {
  buoyancy: {
    examples: [[5, 4, -3]],
    generate: (random) => [random.uniform(1, 8), random.uniform(0.1, 2), signed(random, 0.2, 2)],
    oracle: finiteDifferences(script.buoyancy, { byK: 1, byTSlope: 2 }),
    tolerance: DIFFERENCE_TOLERANCE,
    mistakes: [
      {
        message:
          'This makes turbulence where warm air lies over cold. Such a layer is stable, and destroys it.',
        result: ({ value, byK, byTSlope }) => ({ value: -value, byK: -byK, byTSlope: -byTSlope }),
      },
      { message: 'byK is zero, but νT depends on k.', result: (term) => ({ ...term, byK: 0 }) },
    ],
  },
  heatRow: {
    examples: [[1, Float64Array.of(290, 294, 302), Float64Array.of(2, 4, 10), 5, 2, 0.5]],
    generate: (random) => [
      random.integer(1, 2),
      randomProfile(random, 4, 285, 295),
      randomProfile(random, 4, 0.2, 2),
      random.uniform(1, 8),
      random.uniform(1.5, 4),
      signed(random, 0.1, 1),
    ],
    oracle: { name: 'the residual and its finite differences', result: differencedRow },
    tolerance: DIFFERENCE_TOLERANCE,
    mistakes: [
      {
        message: 'γ is a sink: subtract it.',
        result: (_, i, T, k, length, dz, heatSink) => script.heatRow(i, T, k, length, dz, -heatSink),
      },
      {
        message: 'byTBelow and byTAbove are equal, but T′ in the first part of the term pulls them apart.',
        result: (row) => ({ ...row, byTBelow: -row.byTHere / 2, byTAbove: -row.byTHere / 2 }),
      },
      {
        message: 'byKBelow and byKAbove are zero, but the neighbours’ k enters through k′.',
        result: (row) => ({ ...row, byKBelow: 0, byKAbove: 0 }),
      },
    ],
  },
} satisfies Checks<typeof script>;
