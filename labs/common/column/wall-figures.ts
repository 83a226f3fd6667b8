import type { Axis, Curve, Figure, Inputs } from 'turbulence-lab';
import type lab from '../../wall-function-1/lab';
import type { WallStudy } from '../../wall-function-1/script';
import { budgetFigure, flowFigures } from './flow-figures';
import { newtonFigures } from './newton-figures';
import { inGroup, withGaps } from './profiles';

const SERIES = { without: 'None', wall1: 'Wall function 1', wall2: 'Wall function 2' };

function meshFigures({ tables: { levels } }: WallStudy): Figure[] {
  const cells = withGaps(levels.cells);
  const x: Axis = { label: 'Cells N', scale: 'log' };
  const points = { kind: 'line-points', x: cells, pick: { parameter: 'cells', values: cells } } as const;
  const curves = (convert: (velocities: number[]) => number[]): Curve[] =>
    Object.entries(SERIES)
      .filter(([column]) => column in levels)
      .map(([column, name]) => ({ ...points, name, y: convert(withGaps(levels[column])) }));
  return [
    {
      id: 'levels',
      title: 'Top velocity on nine meshes',
      description:
        'The flatter the curve, the less the answer owes to the mesh. Click a point to see its profiles.',
      x,
      y: { label: 'U(Z)', unit: 'm/s' },
      series: curves((velocities) => velocities),
    },
    {
      id: 'errors',
      title: 'Error against the finest mesh',
      description: 'Each series is compared with its own result on 1,000 cells.',
      x,
      y: { label: 'Error', unit: '%', scale: 'log' },
      series: curves(([finest, ...others]) => [
        NaN,
        ...others.map((U) => 100 * Math.abs(U / finest - 1) || NaN),
      ]),
    },
    {
      id: 'z-plus',
      title: 'Height of node 1 in wall units',
      description:
        'The log law holds from z⁺ ≈ 30 up to about a fifth of the column. On fewer than five cells, node 1 lies above that.',
      x,
      y: { label: 'z^{+}', scale: 'log' },
      series: [
        { ...points, name: 'Node 1', y: withGaps(levels.zPlus) },
        { name: 'Start of the log law', role: 'guide', x: [cells[cells.length - 1], cells[0]], y: [30, 30] },
      ],
    },
  ];
}

export function figures(study: WallStudy, { params }: Inputs<typeof lab>): Figure[] {
  const { U, stress, k, nuT } = flowFigures(study, params);
  const wallStress = {
    ...stress,
    description:
      'The lowest point is the stress σ of the wall function. The balance of forces demands the straight line.',
  };
  const energy = { ...k, description: 'Watch node 1, where the wall function acts, on a coarse mesh.' };
  const budget = budgetFigure(
    study,
    'At node 1 they balance only if the equation of k is still solved there.',
  );
  return [
    ...inGroup('Meshes', [...meshFigures(study), U]),
    ...inGroup('Profiles', [wallStress, energy, nuT, budget]),
    ...newtonFigures(study.solution, params.tolerance),
  ];
}
