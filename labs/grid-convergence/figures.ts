import { formatNumber, type Figure, type Inputs, type Series } from 'turbulence-lab';
import { budgetFigure, flowFigures, STEADY_BUDGET } from '../common/column/flow-figures';
import { newtonFigures } from '../common/column/newton-figures';
import { inGroup, withGaps } from '../common/column/profiles';
import type lab from './lab';
import type { MeshStudy } from './script';

function errorFigure({ tables: { levels } }: MeshStudy): Figure {
  const [cells, h, error] = [levels.cells, levels.h, levels.error].map(withGaps);
  const coarsest = error.findIndex(Number.isFinite);
  const slope = (name: string, order: number, dash: 'dash' | 'dot'): Series => ({
    name,
    role: 'guide',
    dash,
    x: h,
    y: h.map((size) => error[coarsest] * (size / h[coarsest]) ** order),
  });
  return {
    id: 'order',
    title: 'Error against cell size',
    description: 'The slope is the order of convergence. Click a point to see the profiles on that mesh.',
    x: {
      label: 'Mean cell size h',
      unit: 'm',
      scale: 'log',
      ticks: h.map((at) => ({ at, label: formatNumber(at, 3) })),
    },
    y: { label: 'Error of U(Z)', unit: 'm/s', scale: 'log' },
    series: [
      { name: 'Error', kind: 'line-points', x: h, y: error, pick: { parameter: 'cells', values: cells } },
      slope('Order ½', 0.5, 'dash'),
      slope('Order 2', 2, 'dot'),
    ],
  };
}

function levelsFigure({ tables: { levels }, values }: MeshStudy): Figure {
  const [x, U, gci] = [levels.cells, levels.topVelocity, levels.gci].map(withGaps);
  const banded = x.flatMap((_, i) => (Number.isFinite(gci[i]) ? [i] : []));
  const edge = (sign: number): number[] => banded.map((i) => U[i] * (1 + sign * gci[i]));
  const reference = values.referenceVelocity ?? NaN;
  return {
    id: 'levels',
    title: 'Top velocity and its error band',
    description: 'The band is ± GCI. If the index is honest, it holds the result on 1,000 cells.',
    x: { label: 'Cells N', scale: 'log', ticks: x.map((at) => ({ at, label: `${at}` })) },
    y: { label: 'U(Z)', unit: 'm/s' },
    series: [
      { name: '± GCI', kind: 'band', colour: 0, x: banded.map((i) => x[i]), low: edge(-1), high: edge(1) },
      { name: 'U(Z)', kind: 'line-points', colour: 0, x, y: U, pick: { parameter: 'cells', values: x } },
      { name: '1,000 cells', role: 'guide', x: [x[0], x[x.length - 1]], y: [reference, reference] },
    ],
  };
}

export function figures(study: MeshStudy, { params }: Inputs<typeof lab>): Figure[] {
  const { U, stress, k, nuT } = flowFigures(study, params);
  return [
    ...inGroup('Flow and mesh', [U, stress, errorFigure(study), levelsFigure(study)]),
    ...inGroup('Turbulence', [k, nuT, budgetFigure(study, STEADY_BUDGET)]),
    ...newtonFigures(study.solution, params.tolerance),
  ];
}
