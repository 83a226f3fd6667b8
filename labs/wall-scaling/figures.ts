import type { Figure, Inputs } from 'turbulence-lab';
import { energyFigures } from './energy-figures';
import type lab from './lab';
import { laminarFigures } from './laminar-figures';
import { stressFigures, velocityFigures } from './mean-flow-figures';
import type { Wall } from './script';

export function figures(wall: Wall, { params }: Inputs<typeof lab>): Figure[] {
  const groups = {
    'Log law': velocityFigures(wall, params),
    Stress: stressFigures(wall, params),
    Energy: energyFigures(wall),
    Laminar: laminarFigures(wall),
  };
  // Files with few columns leave some figures with nothing but their theory lines.
  const hasData = ({ series }: Figure): boolean =>
    series.some((one) => !('role' in one && one.role === 'guide'));
  return Object.entries(groups).flatMap(([group, members]) =>
    members.filter(hasData).map((figure) => ({ ...figure, group })),
  );
}
