import { formatNumber, type Colouring, type Figure, type Params } from 'turbulence-lab';
import { linspace, tabulate } from 'turbulence-lab/numerics';
import { channelSurface } from '../common/channel-surface';
import { guide, heatmap, line, withoutZeros } from '../common/figures';
import type { Structures } from './analysis';
import lab from './lab';
import { CORE, CRITERIA, type Criterion, type Topology } from './vortices';

type Settings = Params<(typeof lab)['parameters']>;

/** The logarithm of the least density that is drawn. Below it, bins hold a handful of points. */
const RAREST = -2.5;

const NAMES = lab.parameters.criterion.options;

/** The field that each criterion stands for, and its surface at the threshold σ. */
const SURFACES: Record<Criterion, { field: string; symbol: string; level: (sigma: number) => number }> = {
  q: { field: 'Q^{+}', symbol: 'Q^{+}', level: (sigma) => sigma ** 2 },
  lambda2: { field: '−λ_{2}^{+}', symbol: '−λ_{2}^{+}', level: (sigma) => sigma ** 2 },
  vorticity: { field: '(|ω|^{+}/2)²', symbol: '|ω|^{+}', level: (sigma) => 2 * sigma },
  swirl: { field: '(λ_{ci}^{+})²', symbol: 'λ_{ci}^{+}', level: (sigma) => sigma },
};

function colouring({ channel, velocity, fields }: Structures, { colour }: Settings): Colouring {
  const { x, y, z, reTau } = channel;
  if (colour === 'velocity') return { name: 'U^{+}', values: velocity.u };
  if (colour === 'spin')
    return { name: 'ω_{x}^{+}', values: fields.spin, palette: 'diverging', range: [-0.25, 0.25] };
  const size = x.length * z.length;
  const values = new Float64Array(size * y.length);
  y.forEach((at, j) => values.fill(Math.min(at, 2 * reTau - at), j * size, (j + 1) * size));
  return { name: 'Distance from the wall, y^{+}', values, range: [0, 0.75 * reTau] };
}

export function vortexFigure(found: Structures, params: Settings): Figure {
  const { x, z, reTau } = found.channel;
  const { criterion, threshold, bothWalls } = params;
  const { field, symbol, level } = SURFACES[criterion];
  const top = bothWalls ? 2 * reTau : reTau;
  const y = found.tables.planes.yPlus;
  const values = found.fields[criterion];
  return {
    id: 'vortices',
    title: `The surface ${symbol} = ${formatNumber(level(threshold), 2)}`,
    description: `${bothWalls ? 'The whole channel' : 'The lower half of the channel'} at one instant. The flow is along x, and the floor is the wall. Change the criterion and the threshold, and see what stays.`,
    x: { label: 'x^{+}', range: [0, x[0] + x[x.length - 1]] },
    y: { label: 'y^{+}', range: [0, top] },
    z: { label: 'z^{+}', range: [0, z[0] + z[z.length - 1]] },
    series: [
      channelSurface({
        name: field,
        x,
        y,
        z,
        values,
        level: threshold ** 2,
        colour: colouring(found, params),
      }),
    ],
  };
}

export function shareFigures(
  { tables: { planes, thresholds } }: Structures,
  { threshold }: Settings,
): Figure[] {
  return [
    {
      id: 'planes',
      title: 'Where the surfaces lie',
      description:
        'The share of each plane that is inside each criterion’s surface. Vorticity takes the whole layer of shear on the wall for a vortex. The other three vanish there.',
      x: { label: 'y^{+}', range: [0, planes.yPlus[planes.yPlus.length - 1]] },
      y: { label: 'Share of the plane', scale: 'log', range: [1e-3, 1.3] },
      series: CRITERIA.map((name) => line(NAMES[name], planes.yPlus, withoutZeros(planes[name]))),
    },
    {
      id: 'thresholds',
      title: 'Volume against threshold',
      description:
        'The share of the volume that is inside each surface. If vortices had edges, a curve would have a plateau, on which the threshold did not matter.',
      x: { label: 'σ^{+}', scale: 'log' },
      y: { label: 'Share of the volume', scale: 'log', range: [1e-4, 1.3] },
      series: [
        ...CRITERIA.map((name) => line(NAMES[name], thresholds.threshold, withoutZeros(thresholds[name]))),
        guide('Your threshold', [threshold, threshold], [1e-4, 1.3]),
      ],
    },
  ];
}

export function topologyFigure({ R, Q, density }: Topology): Figure {
  const logarithm = density.map((row) =>
    row.map((value) => (value > 10 ** RAREST ? Math.log10(value) : NaN)),
  );
  const alongR = linspace(R[0], R[R.length - 1], 121);
  const vanishing = tabulate(alongR.length, (n) => -Math.cbrt((27 / 4) * alongR[n] ** 2));
  return {
    id: 'topology',
    title: 'The joint density of Q and R',
    description: `Points more than ${CORE} wall units from a wall. Q is divided by its plane’s mean of ΩᵢⱼΩᵢⱼ/2, and R by that to the power 3/2. Above the dashed line, where the discriminant vanishes, streamlines spiral. The teardrop leans towards stretched vortices, and has its tail where fluid is pressed into sheets.`,
    x: { label: 'R, scaled', range: [R[0], R[R.length - 1]] },
    y: { label: 'Q, scaled', range: [Q[0], Q[Q.length - 1]] },
    series: [
      heatmap('log_{10} of the density', R, Q, logarithm, { range: [RAREST, 0.5] }),
      guide('Δ = 0', alongR, vanishing),
    ],
    notes: [
      { x: -1.6, y: 4.5, text: 'Stretched vortex' },
      { x: 1.6, y: 4.5, text: 'Squeezed vortex' },
      { x: -1, y: -4.5, text: 'Tube' },
      { x: 1, y: -4.5, text: 'Sheet' },
    ],
  };
}
