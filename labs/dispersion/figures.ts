import type { Axis, Figure, Inputs, Numbers } from 'turbulence-lab';
import { tabulate } from 'turbulence-lab/numerics';
import { guide, heatmap, line, linePoints, points, present, type Draft } from '../common/figures';
import { BOX_RUN } from './box-run';
import type lab from './lab';
import { taylorSpread, type Cloud } from './release';
import type { Profile, Turbulence } from './turbulence';

type Homogeneous = NonNullable<Turbulence['homogeneous']>;
type Axes = Record<'time' | 'place', Axis>;

const AXES: Record<Inputs<typeof lab>['params']['flow'], Axes> = {
  homogeneous: { time: { label: 'Time t', unit: 's' }, place: { label: 'y', unit: 'm' } },
  channel: { time: { label: 'Time t^{+}' }, place: { label: 'y^{+}' } },
  box: { time: { label: 'Time t' }, place: { label: 'y' } },
};

const gaussian = (y: number, spread: number): number =>
  Math.exp(-0.5 * (y / spread) ** 2) / (Math.sqrt(2 * Math.PI) * spread);
const afterStart = (values: Numbers): number[] => Array.from(values).slice(1);

function plumes({ tables, concentrations, turbulence }: Cloud, flow: Homogeneous, axes: Axes): Draft[] {
  const time = afterStart(tables.history.time);
  const { y } = tables.profile;
  const diffusive = (t: number): number => Math.sqrt(2 * flow.variance * flow.timeScale * t);
  const style = {
    smooth: true,
    range: [0, 2.5 * gaussian(0, taylorSpread(flow, turbulence.duration))],
  } as const;
  const plume = (c: (j: number, i: number) => number): Pick<Draft, 'x' | 'y' | 'series'> => ({
    x: { ...axes.time, label: 'Time of travel x/U' },
    y: axes.place,
    series: [
      heatmap(
        'c',
        time,
        y,
        Array.from(y, (_, j) => tabulate(time.length, (i) => c(j, i))),
        style,
      ),
    ],
  });
  return [
    {
      id: 'plume',
      title: 'The plume of the particles',
      description:
        'A steady source in a wind U. The plume starts as a wedge, and bends into a parabola once the particles have forgotten their first velocity.',
      ...plume((j, i) => concentrations[i + 1][j]),
    },
    {
      id: 'diffusive-plume',
      title: 'The plume of an eddy diffusivity',
      description:
        'The same source with K = σ²T, on the same colour scale. It is a parabola from the start, and so too wide and too weak near the source.',
      ...plume((j, i) => gaussian(y[j], diffusive(time[i]))),
    },
  ];
}

function spreadFigure(
  { steps, taylor }: Cloud,
  { variance, timeScale }: Homogeneous,
  axes: Axes,
  isBox: boolean,
): Draft {
  const [time, spread] = [afterStart(steps.time), afterStart(steps.spread)];
  const ends = [time[0], time[time.length - 1]];
  return {
    id: 'spread',
    title: 'Spread',
    description: isBox
      ? 'Taylor’s integral of the tracers’ own autocorrelation gives their spread. The Langevin particles, with the same σ and T, lag a little behind at first.'
      : 'The spread grows as σt while the particles keep their velocity, and as the root of the time long after.',
    x: { ...axes.time, scale: 'log', range: [0.8 * ends[0], 1.2 * ends[1]] },
    y: {
      ...axes.place,
      label: 'σ_{y}',
      scale: 'log',
      range: [0.7 * spread[0], 2 * spread[spread.length - 1]],
    },
    series: [
      points('Particles', time, spread),
      taylor && line('Taylor’s integral', afterStart(taylor.time), afterStart(taylor.spread)),
      isBox &&
        line('True tracers', afterStart(BOX_RUN.time), afterStart(BOX_RUN.meanSquare).map(Math.sqrt), {
          dash: 'dash',
        }),
      guide('σt', ends, (t) => Math.sqrt(variance) * t, { dash: 'dot' }),
      guide('√(2Kt)', ends, (t) => Math.sqrt(2 * variance * timeScale * t), { dash: 'dash' }),
    ],
  };
}

function correlationFigure(
  { tables: { history }, turbulence: { homogeneous } }: Cloud,
  axes: Axes,
  isBox: boolean,
): Draft {
  return {
    id: 'correlation',
    title: 'Lagrangian autocorrelation',
    description: isBox
      ? 'A true velocity is smooth, so its autocorrelation is level at first. That of the Langevin equation starts with a corner.'
      : 'How much of its velocity a particle keeps after a time, averaged over the particles and their paths.',
    x: { ...axes.time, label: axes.time.label.replace('Time t', 'Lag τ') },
    y: { label: 'R' },
    series: [
      points('Particles', history.time, history.correlation),
      isBox && line('True tracers', BOX_RUN.time, BOX_RUN.correlation),
      homogeneous && guide('exp(−τ/T)', history.time, (lag) => Math.exp(-lag / homogeneous.timeScale)),
    ],
  };
}

function pathsFigure({ steps }: Cloud, axes: Axes): Draft {
  return {
    id: 'paths',
    title: 'A few paths',
    description:
      'Each particle keeps its direction for about a time scale T, and then wanders off in another.',
    x: axes.time,
    y: axes.place,
    series: steps.paths.map((path, p) =>
      line(`Particle ${p + 1}`, steps.time, path, { legend: false, colour: p % 4, dash: 'solid' }),
    ),
  };
}

function pairsFigure(): Draft {
  const { time, pairSquare, meanSquare, viscosity, dissipation } = BOX_RUN;
  const [eta, tau] = [(viscosity ** 3 / dissipation) ** 0.25, Math.sqrt(viscosity / dissipation)];
  const t = afterStart(time).map((at) => at / tau);
  return {
    id: 'pairs',
    title: 'Pairs of true tracers',
    description:
      'Partners start one Kolmogorov length apart. Ever larger eddies part them ever faster, until they move as strangers do. The box is too small for a clear range of t³.',
    x: { label: 't/τ_{η}', scale: 'log' },
    y: { label: '⟨r²⟩/η²', scale: 'log', range: [0.7, 3e4] },
    series: [
      line(
        'Pairs',
        t,
        afterStart(pairSquare).map((square) => square / eta ** 2),
      ),
      guide(
        'Two independent tracers',
        t,
        afterStart(meanSquare).map((square) => (6 * square) / eta ** 2),
        { dash: 'dash' },
      ),
      guide('Slope 3', [5, 30], (at) => 0.03 * at ** 3, { dash: 'dot' }),
    ],
  };
}

function channelFigures(
  { tables, concentrations }: Cloud,
  { height, variance, timeScale }: NonNullable<Turbulence['channel']>,
): Draft[] {
  const { time: x, place } = AXES.channel;
  const { y, concentration } = tables.profile;
  const rows = Array.from(y, (_, j) => concentrations.map((c) => c[j] * height - 1));
  const across = ({ spacing, values }: Profile): Float64Array => values.map((_, i) => i * spacing);
  return [
    {
      id: 'mixed',
      title: 'Concentration at the end',
      description:
        'The tracer started out evenly mixed, and turbulence cannot unmix it. Anything beyond the scatter of a finite sample is a fault of the model.',
      x: place,
      y: { label: 'c/c_{0}', range: [0, Math.max(2, 1.1 * height * Math.max(...concentration))] },
      series: [
        linePoints(
          'Particles',
          y,
          concentration.map((c) => c * height),
        ),
        guide('Well mixed', y, 1),
      ],
    },
    {
      id: 'unmixing',
      title: 'Departure from an even mixture',
      description: 'Orange is too much tracer, and blue too little. The walls are at the top and the bottom.',
      x,
      y: place,
      series: [
        heatmap('c/c_{0} − 1', tables.history.time, y, rows, { palette: 'diverging', range: [-1, 1] }),
      ],
    },
    {
      id: 'turbulence',
      title: 'What the particles meet',
      description:
        'Both the variance and the time scale vanish at the walls. A particle that wanders there is slow to leave.',
      x: place,
      y: { label: 'In wall units' },
      series: [
        line('σ²', across(variance), variance.values),
        line(
          'T/100',
          across(timeScale),
          timeScale.values.map((value) => value / 100),
        ),
      ],
    },
  ];
}

export function figures(cloud: Cloud, { params, data }: Inputs<typeof lab>): Figure[] {
  const { homogeneous, channel } = cloud.turbulence;
  const [axes, isBox] = [AXES[params.flow], params.flow === 'box'];
  const origin = {
    homogeneous: '',
    channel: `, in ${data.dns.label}`,
    box: ', and simulated tracers in the forced periodic box',
  };
  return present(
    ...(homogeneous && !isBox ? plumes(cloud, homogeneous, axes) : []),
    ...(channel ? channelFigures(cloud, channel) : []),
    homogeneous && spreadFigure(cloud, homogeneous, axes, isBox),
    correlationFigure(cloud, axes, isBox),
    isBox ? pairsFigure() : pathsFigure(cloud, axes),
  ).map((figure) => ({ ...figure, source: `Simulated particles${origin[params.flow]}` }));
}
