// The flow in space: its vortices, its dissipation, and the densities of its gradients.
import { isosurface, type Axis, type Figure, type Inputs } from 'turbulence-lab';
import { PeriodicBox } from 'turbulence-lab/box';
import { dot, mean, sum, tabulate } from 'turbulence-lab/numerics';
import { guide, heatmap, line, withoutZeros } from '../common/figures';
import type { Controls } from './flows';
import type lab from './lab';
import type { Frame } from './measure';

/** A coarser flow is drawn on this many points. Its modes give it exactly between its own, and surfaces come out smooth. */
const LEAST_POINTS = 64;

/** What follows from the nine gradients, at every point. */
export interface Gradients {
  box: PeriodicBox;
  /** `of[i][j]` is ∂uᵢ/∂xⱼ. */
  of: Float64Array[][];
  /** |ω| over its root mean square ω′. */
  vorticity: Float64Array;
  /** The rate ω·S·ω/ω² at which the strain stretches the vorticity, over ω′. */
  stretching: Float64Array;
  /** 2 S:S over its mean, which is ω′². */
  dissipation: Float64Array;
}

export function gradientsOf(
  { flow, velocity, moments }: Frame,
  remember: Inputs<typeof lab>['remember'],
): Gradients {
  const { cells, side, modes } = flow.box;
  const box = remember('drawn box', [flow.box], () =>
    cells < LEAST_POINTS ? new PeriodicBox(LEAST_POINTS, side, modes.shells) : flow.box,
  );
  return remember('gradients', [velocity], () => {
    const of = [0, 1, 2].map((i) => [0, 1, 2].map((j) => box.toGrid(velocity, i, j)));
    const [[ux, uy, uz], [vx, vy, vz], [wx, wy, wz]] = of;
    const [vorticity, stretching, dissipation] = [0, 1, 2].map(() => new Float64Array(ux.length));
    const rms = Math.sqrt(2 * moments[moments.length - 1].enstrophy);
    for (let at = 0; at < ux.length; at++) {
      const x = (wy[at] - vz[at]) / rms;
      const y = (uz[at] - wx[at]) / rms;
      const z = (vx[at] - uy[at]) / rms;
      const xy = uy[at] + vx[at];
      const xz = uz[at] + wx[at];
      const yz = vz[at] + wy[at];
      const squared = x * x + y * y + z * z;
      const production =
        x * x * ux[at] + y * y * vy[at] + z * z * wz[at] + x * y * xy + x * z * xz + y * z * yz;
      vorticity[at] = Math.sqrt(squared);
      stretching[at] = squared > 0 ? production / (squared * rms) : 0;
      dissipation[at] =
        (2 * (ux[at] ** 2 + vy[at] ** 2 + wz[at] ** 2) + xy * xy + xz * xz + yz * yz) / (rms * rms);
    }
    return { box, of, vorticity, stretching, dissipation };
  });
}

const placesIn = ({ cells, side }: PeriodicBox): Float64Array => tabulate(cells, (i) => (side * i) / cells);

function along(label: string, { side }: PeriodicBox, flow: Controls['flow']): Axis {
  if (flow === 'grid') return { label, unit: 'cm', range: [0, side] };
  return {
    label,
    range: [0, side],
    ticks: ['0', 'π', '2π'].map((text, i) => ({ at: i * Math.PI, label: text })),
  };
}

const WATCH_FOR = {
  forced: 'Strong vorticity lies in sheets and tubes, and most of it is being stretched.',
  'taylor-green': 'The smooth start is pressed into sheets, which roll up into tubes and break.',
  grid: 'These are the smallest eddies that the cells can hold. Those of the real flow are far smaller.',
};

export function vortices({ box, vorticity, stretching }: Gradients, { threshold, flow }: Controls): Figure {
  const x = placesIn(box);
  const colour = {
    name: 'Stretching σ/ω′',
    values: stretching,
    palette: 'diverging',
    range: [-0.5, 0.5],
  } as const;
  return {
    id: 'vortices',
    title: 'Vortices',
    description: `The surface on which |ω| is ${threshold} times its root mean square. Orange is being stretched along its vorticity, and blue squashed. ${WATCH_FOR[flow]}`,
    x: along('x', box, flow),
    y: along('y', box, flow),
    z: along('z', box, flow),
    wide: true,
    series: [isosurface({ name: '|ω|/ω′', x, y: x, z: x, values: vorticity, level: threshold, colour })],
  };
}

export function dissipationPlane({ box, dissipation }: Gradients, { flow }: Controls): Figure {
  const [x, n] = [placesIn(box), box.cells];
  const plane = Math.round(n / 8) * n * n;
  const rows = Array.from(x, (_, j) => dissipation.slice(plane + j * n, plane + (j + 1) * n));
  return {
    id: 'dissipation-plane',
    title: 'Where the energy is dissipated',
    description:
      'The local dissipation over its mean, in the plane whose z is an eighth of the side. In a turbulent flow a few thin sheets do much of it.',
    x: along('x', box, flow),
    y: along('y', box, flow),
    equalAspect: true,
    series: [heatmap('ε/⟨ε⟩', x, x, rows, { range: [0, 5], smooth: true })],
  };
}

const BIN = 0.25;
const BINS = 73;

/** The probability density of the pooled values over their root mean square, in bins round zero. */
function density(arrays: Float64Array[]): Float64Array {
  const perBin = 1 / (BIN * Math.sqrt(mean(arrays.map((values) => dot(values, values) / values.length))));
  const counts = new Float64Array(BINS);
  for (const values of arrays) {
    for (let at = 0; at < values.length; at++) {
      const bin = Math.floor(values[at] * perBin + BINS / 2);
      if (bin >= 0 && bin < BINS) counts[bin]++;
    }
  }
  const total = BIN * sum(arrays.map(({ length }) => length));
  return withoutZeros(counts.map((count) => count / total));
}

export function densities({ flow, velocity }: Frame, { of }: Gradients): Figure {
  const x = tabulate(BINS, (bin) => (bin - (BINS - 1) / 2) * BIN);
  return {
    id: 'densities',
    title: 'Probability densities',
    description:
      'In turbulence the velocity is close to Gaussian, but its gradients have long tails, and ∂u/∂x leans to the negative side. Each curve pools three directions.',
    x: { label: 'Value over its root mean square', range: [-9, 9] },
    y: { label: 'Density', scale: 'log', range: [1e-5, 1] },
    series: [
      line('∂u/∂x', x, density([of[0][0], of[1][1], of[2][2]])),
      line('∂u/∂y', x, density([of[0][1], of[1][2], of[2][0]])),
      line('u', x, density([0, 1, 2].map((c) => flow.box.toGrid(velocity, c)))),
      guide('Gaussian', x, (at) => Math.exp((-at * at) / 2) / Math.sqrt(2 * Math.PI)),
    ],
  };
}
