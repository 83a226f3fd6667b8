import type { Checks } from 'turbulence-lab';
import { interpolate, tabulate } from 'turbulence-lab/numerics';
import * as script from './script';

const present = (values: number[]): number[] => values.filter(Number.isFinite);

/** Interpolates at the right rank, in values that are taken to be in order already. */
function atRank(ordered: number[], percent: number): number {
  const ranks = [...ordered.keys()];
  return ordered.length > 0 ? interpolate(ranks, ordered, script.percentile(ranks, percent)) : NaN;
}

export default {
  sectorIndex: {
    examples: [
      [100, 8],
      [30, 8],
      [350, 8],
      [22.5, 8],
      [-100, 4],
      [460, 12],
      [-22.5, 8],
      [-800, 5],
    ],
    generate: (random) => [random.uniform(-360, 720), [4, 8, 12, 16][random.integer(0, 3)]],
    mistakes: [
      {
        message: 'Here sector 0 begins at north. It should be centred on it: shift by half a sector.',
        result: (_, bearing, sectors) => script.sectorIndex(bearing - 180 / sectors, sectors),
      },
      {
        message: 'The index has to wrap round: after the last sector comes sector 0 again.',
        result: (_, bearing, sectors) => Math.round((bearing * sectors) / 360),
      },
      {
        message: 'In JavaScript, % leaves a negative number negative. Bring the result into 0 … sectors − 1.',
        result: (_, bearing, sectors) => Math.round((bearing * sectors) / 360) % sectors,
      },
      {
        message: 'This assumes eight sectors. Use the number that is passed in.',
        result: (_, bearing) => script.sectorIndex(bearing, 8),
      },
    ],
  },
  percentile: {
    reals: ['percent'],
    examples: [
      [[4, 1, 2], 50],
      [[4, 1, 2, 8], 25],
      [[10, 9, 100, 2], 50],
      [[3, NaN, 1, 7], 75],
      [[5, 2], 100],
      [[NaN, NaN], 50],
      [[7], 30],
      [[0, -2, 0, 6], 60],
    ],
    mayNotCall: {
      names: ['interpolate', 'medianPolish'],
      reason: 'Find the two neighbours of the rank, and go between them yourself.',
    },
    generate: (random) => {
      const values = tabulate(random.integer(1, 9), () =>
        random.uniform() < 0.2 ? NaN : random.normal(5, 8),
      );
      return [[...values], 5 * random.integer(0, 20)];
    },
    mistakes: [
      {
        message: 'The values have to be sorted first.',
        result: (_, values, percent) => atRank(present(values), percent),
      },
      {
        message: 'On its own, sort() orders numbers as text, with 10 before 9. Pass it (a, b) => a - b.',
        result: (_, values, percent) => atRank(present(values).sort(), percent),
      },
      {
        message: 'A missing value is not a zero. Leave it out.',
        result: (_, values, percent) =>
          script.percentile(
            values.map((value) => value || 0),
            percent,
          ),
      },
      {
        message: 'This takes the value below the rank. Interpolate between it and the next.',
        result: (_, values, percent) => {
          const sorted = present(values).sort((a, b) => a - b);
          return sorted[Math.floor(((sorted.length - 1) * percent) / 100)];
        },
      },
    ],
  },
  medianPolish: {
    examples: [
      [
        [
          [1, 2, 4],
          [3, 4, 6],
          [7, 8, 10],
        ],
        1,
      ],
      [
        [
          [1, 2, NaN, 5],
          [3, 40, 6, 2],
          [NaN, NaN, NaN, NaN],
          [7, 8, 10, 1],
        ],
        2,
      ],
    ],
    generate: (random) => {
      const columns = random.integer(3, 6);
      const cell = (level: number): number => (random.uniform() < 0.2 ? NaN : random.normal(level, 2));
      return [
        Array.from({ length: random.integer(3, 5) }, (_, i) => [
          ...tabulate(columns, (j) => cell(3 * i + j)),
        ]),
        random.integer(1, 3),
      ];
    },
    mistakes: [
      {
        message: 'This is one sweep. Repeat it, adding each new median to the effect so far.',
        result: (_, table) => script.medianPolish(table, 1),
      },
      {
        message: 'An empty cell is not a zero. Leave it as NaN, which percentile passes over.',
        result: (_, table, sweeps) =>
          script.medianPolish(
            table.map((row) => row.map((cell) => cell || 0)),
            sweeps,
          ),
      },
    ],
  },
} satisfies Checks<typeof script>;
