import type { Figure, Inputs } from 'turbulence-lab';
import { animation, heightTimeMap } from '../common/column/animation';
import { budgetFigure, flowFigures, STEADY_BUDGET } from '../common/column/flow-figures';
import { newtonFigures } from '../common/column/newton-figures';
import { inGroup, profileFigure } from '../common/column/profiles';
import type lab from './lab';
import type { Dispersion } from './script';

function arrivalFigure({ snapshots }: Dispersion): Figure {
  const x = snapshots.map(({ time }) => time);
  const y = snapshots.map(({ concentration }) => concentration[concentration.length - 1]);
  return {
    id: 'arrival',
    title: 'Arrival at the top',
    description: 'Nothing at first, then a rise towards 1. Long time steps let the scalar arrive too early.',
    x: { label: 'Time t', unit: 's' },
    y: { label: 'φ(Z)' },
    series: [{ name: 'φ(Z)', x, y, kind: x.length < 12 ? 'line-points' : 'line' }],
  };
}

export function figures(flow: Dispersion, { params }: Inputs<typeof lab>): Figure[] {
  const { tables, snapshots, solution } = flow;
  const { z } = tables.profile;
  const { U, stress, k, nuT } = flowFigures(flow, params);
  const scalar = inGroup('Scalar', [
    animation(
      'concentration',
      z,
      snapshots,
      'The scalar spreads up from the wall, and fills the closed column.',
    ),
    profileFigure(
      tables.profile,
      'concentration',
      'At the end of the run. It is steepest at the wall, where the eddies are small.',
    ),
    heightTimeMap(
      'concentration',
      z,
      snapshots,
      'The same run at a glance: each shade climbs, and the top fills last.',
    ),
    arrivalFigure(flow),
  ]);
  return [
    ...(solution.converged ? scalar : []),
    ...inGroup('Flow', [nuT, U, k, stress, budgetFigure(flow, STEADY_BUDGET)]),
    ...newtonFigures(solution, params.tolerance),
  ];
}
