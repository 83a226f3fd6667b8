import { formatNumber, type Axis, type Figure, type Inputs, type Series } from 'turbulence-lab';
import { solveConservatively } from '../common/column/conservative';
import { budgetFigure, flowFigures, STEADY_BUDGET } from '../common/column/flow-figures';
import { newtonFigures } from '../common/column/newton-figures';
import { inGroup, withGaps } from '../common/column/profiles';
import type lab from './lab';
import { steadyFlow, type MeshStudy } from './script';

function cellAxis(label: string, cells: number[]): Axis {
  return { label, scale: 'log', ticks: cells.map((at) => ({ at, label: `${at}` })) };
}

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
    x: cellAxis('Cells N', x),
    y: { label: 'U(Z)', unit: 'm/s' },
    series: [
      { name: '± GCI', kind: 'band', colour: 0, x: banded.map((i) => x[i]), low: edge(-1), high: edge(1) },
      { name: 'U(Z)', kind: 'line-points', colour: 0, x, y: U, pick: { parameter: 'cells', values: x } },
      { name: '1,000 cells', role: 'guide', x: [x[0], x[x.length - 1]], y: [reference, reference] },
    ],
  };
}

function gciFigure({ tables: { levels }, values }: MeshStudy): Figure {
  const [x, U, gci] = [levels.cells, levels.topVelocity, levels.gci].map((column) =>
    withGaps(column).slice(1),
  );
  const reference = values.referenceVelocity ?? NaN;
  const points = { kind: 'line-points', x, pick: { parameter: 'cells', values: x } } as const;
  return {
    id: 'gci',
    title: 'GCI by level',
    description:
      'Each index comes from a mesh and the one half as fine. It should lie above the error that it estimates.',
    x: cellAxis('Cells N', x),
    y: { label: 'Share of U(Z)', unit: '%', scale: 'log' },
    series: [
      { ...points, name: 'GCI', y: gci.map((share) => 100 * share) },
      {
        ...points,
        name: 'Distance from 1,000 cells',
        y: U.map((top) => 100 * Math.abs(reference / top - 1)),
      },
    ],
  };
}

function threeMeshFigures({ threeMeshes, values }: MeshStudy): Figure[] {
  if (!threeMeshes) return [];
  const { cells, order, estimate } = threeMeshes;
  const x = cellAxis('Cells of the finest mesh', cells);
  const level = (name: string, at: number, dash: 'dash' | 'dot' = 'dash'): Series => ({
    name,
    role: 'guide',
    dash,
    x: [cells[0], cells[cells.length - 1]],
    y: [at, at],
  });
  return [
    {
      id: 'three-mesh-order',
      title: 'Order from three meshes',
      description:
        'No reference is used. Where the order has stopped changing, the meshes are fine enough for the power law.',
      x,
      y: { label: 'Order p' },
      series: [
        { name: 'p', kind: 'line-points', x: cells, y: order },
        level('Order ½', 0.5),
        level('Order 2', 2, 'dot'),
      ],
    },
    {
      id: 'three-mesh-estimate',
      title: 'Richardson’s estimate from three meshes',
      description:
        'It aims at a mesh of no size at all, so at a low order it settles beyond the result on 1,000 cells.',
      x,
      y: { label: 'U(Z)', unit: 'm/s' },
      series: [
        { name: 'Estimate', kind: 'line-points', x: cells, y: estimate },
        level('1,000 cells', values.referenceVelocity ?? NaN),
      ],
    },
  ];
}

export function figures(study: MeshStudy, inputs: Inputs<typeof lab>): Figure[] {
  const { params } = inputs;
  const { U, stress, k, nuT } = flowFigures(study, params, solveConservatively(inputs, steadyFlow));
  return [
    ...inGroup('Flow and mesh', [U, stress, errorFigure(study), levelsFigure(study), gciFigure(study)]),
    ...inGroup('Turbulence', [k, nuT, budgetFigure(study, STEADY_BUDGET)]),
    ...newtonFigures(study.solution, params.tolerance),
    ...inGroup('Going further', threeMeshFigures(study)),
  ];
}
