import type { Figure, Inputs } from 'turbulence-lab';
import { linearise } from 'turbulence-lab/column';
import { budgetFigure, flowFigures } from '../common/column/flow-figures';
import { newtonFigures } from '../common/column/newton-figures';
import { HEIGHT, inGroup, profileCurve, profileFigure, withGaps } from '../common/column/profiles';
import type lab from './lab';
import { addBuoyancy, type HeatedFlow } from './script';

function richardsonFigure({ tables: { profile } }: HeatedFlow): Figure {
  return {
    id: 'richardson',
    title: 'Flux Richardson number',
    description:
      'Negative where buoyancy feeds the turbulence, positive where it drains it. Its size grows towards the top, where the shear dies.',
    x: { label: 'R_{f}', range: [-2, 2] },
    y: HEIGHT,
    series: [
      profileCurve('R_{f}', withGaps(profile.fluxRichardson), profile.z),
      { name: 'Buoyancy cancels shear', role: 'guide', x: [1, 1], y: [0, profile.z[profile.z.length - 1]] },
    ],
  };
}

export function figures(flow: HeatedFlow, { params }: Inputs<typeof lab>): Figure[] {
  const { layer, solution, tables } = flow;
  const { U, stress, k, nuT } = flowFigures(flow, params);
  const Buoyancy = linearise(layer.mesh, solution.state, (fields) => addBuoyancy(layer, fields)).residualOf(
    'k',
  );
  return [
    ...inGroup('Profiles', [
      profileFigure(
        tables.profile,
        'T',
        'Temperature falls with height in an unstable column, and rises in a stable one.',
      ),
      U,
      k,
      richardsonFigure(flow),
    ]),
    ...inGroup('Budgets', [
      budgetFigure(flow, 'Shear rules near the wall, and buoyancy gains on it with height.', { Buoyancy }),
      stress,
      nuT,
    ]),
    ...newtonFigures(solution, params.tolerance),
  ];
}
