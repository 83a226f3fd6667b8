import type { Figure, Inputs } from 'turbulence-lab';
import { newtonFigures } from '../common/column/newton-figures';
import { HEIGHT, inGroup, profileCurve, profileFigure, stressFigure } from '../common/column/profiles';
import type lab from './lab';
import { KAPPA, type MixingFlow } from './script';

export function figures({ tables, solution, layer }: MixingFlow, { params }: Inputs<typeof lab>): Figure[] {
  const { mesh, length } = layer;
  const reach = Math.min(params.maxMixingLength / KAPPA, params.height);
  const lengthFigure: Figure = {
    id: 'length',
    title: 'Mixing length',
    description: 'It sets out along κz and bends towards ℓ₀, which it never reaches.',
    x: { label: 'ℓ', unit: 'm' },
    y: HEIGHT,
    series: [
      profileCurve('ℓ', length, mesh.z),
      { name: 'κz', role: 'guide', x: [0, KAPPA * reach], y: [0, reach] },
    ],
  };
  const stress = mesh.conservative
    ? 'Balanced fluxes put the stress on the line that the balance of forces demands, on any mesh.'
    : 'The stress follows the balance of forces, except in the first cells, where U bends too fast for the mesh.';
  return [
    ...inGroup('Profiles', [
      profileFigure(
        tables.profile,
        'U',
        'Far fuller than a parabola: much of the rise comes in the first metres.',
      ),
      profileFigure(
        tables.profile,
        'nuT',
        'It vanishes at the wall with the mixing length, and at the top with the shear.',
      ),
      stressFigure(tables.stress, params, stress),
      lengthFigure,
    ]),
    ...newtonFigures(solution, params.tolerance),
  ];
}
