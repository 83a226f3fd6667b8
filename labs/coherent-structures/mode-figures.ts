import { counted, type Figure } from 'turbulence-lab';
import { extent } from 'turbulence-lab/numerics';
import { guide, heatmap, line, points } from '../common/figures';
import type { Structures } from './analysis';
import { rebuiltPlane } from './correlation';

const MOST_SHARES = 50;

function sharesFigure({ tables: { modes }, leading }: Structures): Figure {
  const first = (values: Float64Array): Float64Array => values.slice(0, MOST_SHARES);
  return {
    id: 'shares',
    title: 'The energy of each mode',
    description:
      'Each eigenvalue over the sum of all. Those of the power iteration should lie on the line, which a direct method gives.',
    x: { label: 'Mode' },
    y: { label: 'Share of the energy', scale: 'log' },
    series: [
      guide('Direct', first(modes.mode), first(modes.share), { dash: 'solid' }),
      points('Power iteration', modes.mode.slice(0, leading.shares.length), leading.shares),
    ],
  };
}

/** The first mode by itself, and a slider through all that were found. */
function shapeFigures({ channel: { y, weights, reTau }, leading: { modes, shares } }: Structures): Figure[] {
  const curves = modes.map((mode) =>
    ['u', 'v', 'w'].map((name, a) =>
      line(
        name,
        y,
        weights.map((weight, j) => mode[a * y.length + j] / Math.sqrt(weight)),
      ),
    ),
  );
  const labels = shares.map((share, m) => `${m + 1}, with ${(100 * share).toFixed(1)}%`);
  const axes = { x: { label: 'y^{+}', range: [0, 2 * reTau] as const }, y: { label: 'φ' } };
  return [
    {
      id: 'first-mode',
      title: 'The first mode',
      description:
        'Its three components from wall to wall, which together have a mean square of 1. Where u and v have opposite signs near the lower wall, it carries Reynolds stress.',
      ...axes,
      series: curves[0],
    },
    {
      id: 'shapes',
      title: 'Mode by mode',
      description:
        'Step through the modes that were kept. Later ones change sign more often, and so stand for smaller eddies.',
      ...axes,
      wide: true,
      series: [],
      frames: { name: 'Mode', labels, series: curves },
    },
  ];
}

export function modeFigures(found: Structures, snapshot: number): Figure[] {
  const { channel, leading } = found;
  const { y, z, instants } = channel;
  const whole = rebuiltPlane(channel, instants[snapshot]);
  const reach = Math.max(...whole.flatMap((row) => extent(row).map(Math.abs))) || 1;
  const plane = (id: string, title: string, description: string, rows: Float64Array[]): Figure => ({
    id,
    title,
    description,
    x: { label: 'z^{+}' },
    y: { label: 'y^{+}' },
    wide: false,
    series: [heatmap('u^{+}', z, y, rows, { palette: 'diverging', smooth: true, range: [-reach, reach] })],
  });
  const [firstMode, allModes] = shapeFigures(found);
  return [
    sharesFigure(found),
    firstMode,
    plane(
      'plane',
      'A plane across the flow',
      'The fluctuation u from wall to wall, at the first x of the snapshot.',
      whole,
    ),
    plane(
      'rebuilt',
      `The same from ${counted(leading.modes.length, 'mode')}`,
      'Each upright line is rebuilt by itself, from its own amplitude of each mode. The streaks on the walls come first, and the core last.',
      rebuiltPlane(channel, instants[snapshot], leading.modes),
    ),
    allModes,
  ];
}
