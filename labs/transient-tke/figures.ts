import type { Figure, Inputs } from 'turbulence-lab';
import { linearise } from 'turbulence-lab/column';
import { extent } from 'turbulence-lab/numerics';
import { animation, heightTimeMap } from '../common/column/animation';
import { budgetFigure, flowFigures } from '../common/column/flow-figures';
import { newtonFigures } from '../common/column/newton-figures';
import { inGroup, profileFigure, stressFigure } from '../common/column/profiles';
import { addFlow } from '../grid-convergence/script';
import type lab from './lab';
import type { TransientFlow } from './script';

function spinUpFigure({ tables: { history } }: TransientFlow, { params }: Inputs<typeof lab>): Figure {
  const { initialVelocity, pressureGradient, duration } = params;
  // The guide stops a little above the curve, which it would otherwise dwarf.
  const gain = 1.3 * (extent(history.topVelocity)[1] - initialVelocity);
  const end = gain > 0 ? Math.min(duration, gain / -pressureGradient) : duration;
  return {
    id: 'spin-up',
    title: 'Spin-up of the top',
    description: 'The top accelerates freely until the turbulence brings it news of the wall.',
    x: { label: 'Time t', unit: 's' },
    y: { label: 'U(Z)', unit: 'm/s' },
    series: [
      {
        name: 'U(Z)',
        x: history.time,
        y: history.topVelocity,
        kind: history.time.length < 12 ? 'line-points' : 'line',
      },
      {
        name: 'No friction',
        role: 'guide',
        x: [0, end],
        y: [initialVelocity, initialVelocity - pressureGradient * end],
      },
    ],
  };
}

export function figures(flow: TransientFlow, inputs: Inputs<typeof lab>): Figure[] {
  const { tables, snapshots, layer, solution } = flow;
  const { params } = inputs;
  const { z } = layer.mesh;
  // After a converged step, ∂k/∂t is the sum of the steady terms.
  const tendency = linearise(layer.mesh, solution.state, (fields) => addFlow(layer, fields)).residualOf('k');
  return [
    ...inGroup('In time', [
      animation(
        'U',
        z,
        snapshots,
        'The air speeds up as one block, and the drag of the wall eats into it from below.',
      ),
      animation(
        'k',
        z,
        snapshots,
        'The first turbulence decays, until shear at the wall begins to make more.',
      ),
      heightTimeMap(
        'k',
        z,
        snapshots,
        'Run for some thousands of seconds to see a turbulent front climb the column.',
      ),
      spinUpFigure(flow, inputs),
    ]),
    ...inGroup('Last step', [
      profileFigure(tables.profile, 'U', 'Above the reach of the wall, U has gained exactly −τt.'),
      profileFigure(
        tables.profile,
        'k',
        'Early on, k lasts longest aloft, where large eddies dissipate slowly.',
      ),
      stressFigure(
        tables.stress,
        params,
        'The line is the steady balance. Force not yet carried by the stress accelerates the air.',
      ),
      budgetFigure(flow, 'Storage is a gain where k is falling.', { Storage: tendency.map((rate) => -rate) }),
      flowFigures(flow, params).nuT,
    ]),
    ...newtonFigures(solution, params.tolerance),
  ];
}
