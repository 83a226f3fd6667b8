import type { Figure, Inputs } from 'turbulence-lab';
import { tab } from '../common/figures';
import { ejectionFigures } from './ejection-figures';
import type { Structures } from './analysis';
import type lab from './lab';
import { modeFigures } from './mode-figures';
import { shareFigures, topologyFigure, vortexFigure } from './vortex-figures';

export function figures(found: Structures, { params }: Inputs<typeof lab>): Figure[] {
  return [
    ...tab('Vortices', vortexFigure(found, params), ...shareFigures(found, params)),
    ...tab('Invariants', found.topology && topologyFigure(found.topology)),
    ...tab('Ejections', ...ejectionFigures(found, params.snapshot - 1)),
    ...tab('Modes', ...modeFigures(found, params.snapshot - 1)),
  ];
}
