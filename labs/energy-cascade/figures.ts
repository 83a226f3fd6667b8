import {
  formatNumber,
  type Axis,
  type Download,
  type Figure,
  type Inputs,
  type Series,
} from 'turbulence-lab';
import { derivative, extent } from 'turbulence-lab/numerics';
import { guide, line, linePoints, points, tab, ticksAt, type Draft } from '../common/figures';
import { boxSnapshot, probeRecord } from './exports';
import { densities, dissipationPlane, gradientsOf, vortices } from './flow-figures';
import { endOf, LAST_FORCED, POWER, type Controls } from './flows';
import type lab from './lab';
import type { Frame } from './measure';
import { MEASURED_K, STATIONS, TAYLOR_GREEN } from './published';

const KOLMOGOROV_CONSTANT = 1.5;
const NAMES = { forced: 'forced flow', 'taylor-green': 'Taylor–Green vortex', grid: 'grid turbulence' };

/** Only the grid's flow has units. */
const axis = ({ flow }: Controls, label: string, unit: string): Axis => ({
  label,
  unit: flow === 'grid' ? unit : undefined,
});

function wavenumbers({ tables }: Frame, params: Controls): Pick<Draft, 'x' | 'shades'> {
  const { k } = tables.shells;
  const ticks = ticksAt(params.flow === 'grid' ? [0.1, 0.2, 0.5, 1, 2, 5] : [1, 2, 5, 10, 20, 40]);
  return {
    x: {
      ...axis(params, 'Wavenumber k', '1/cm'),
      scale: 'log',
      ticks,
      range: [0.85 * k[0], 1.15 * k[k.length - 1]],
    },
    shades: params.flow === 'forced' ? [{ from: 0.85, to: LAST_FORCED, label: 'Forced' }] : [],
  };
}

function stations({ moments, tables }: Frame): Series[] {
  return STATIONS.flatMap(({ name, time, spectrum }, colour) => {
    const reached = moments.find((moment) => moment.time === time);
    const measured = points(`Measured, ${name}`, MEASURED_K, spectrum, { colour });
    return reached
      ? [measured, line(`tU/M = ${name}`, tables.shells.k, reached.spectrum, { colour, legend: false })]
      : [measured];
  });
}

function spectrumFigure(frame: Frame, params: Controls): Draft {
  const { k, spectrum } = frame.tables.shells;
  const { time, dissipation, subgridDissipation } = frame.moments[frame.moments.length - 1];
  const shared = { id: 'spectrum', title: 'Energy spectrum', ...wavenumbers(frame, params) };
  const y: Axis = { ...axis(params, 'E(k)', 'cm³/s²'), scale: 'log' };
  if (params.flow === 'grid') {
    return {
      ...shared,
      description:
        'The points are Comte-Bellot and Corrsin’s three stations, and each line is the simulation when it reaches that station.',
      y: { ...y, range: [3, 700] },
      series: [
        ...stations(frame),
        STATIONS.every((station) => station.time !== time) && line('Now', k, spectrum, { role: 'faint' }),
      ],
    };
  }
  const top = 3 * Math.max(extent(spectrum)[1], 1e-30);
  const epsilon = dissipation + subgridDissipation;
  return {
    ...shared,
    description:
      'Kolmogorov’s law is drawn with the dissipation of this moment, and is not fitted. A tail that turns up means that the cells are too few.',
    y: { ...y, range: [1e-6 * top, top] },
    series: [
      linePoints(
        'E(k)',
        k,
        spectrum.map((energy) => (energy > 1e-9 * top ? energy : NaN)),
      ),
      epsilon > 0 &&
        guide('1.5 ε^{2/3} k^{−5/3}', k, (at) => KOLMOGOROV_CONSTANT * epsilon ** (2 / 3) * at ** (-5 / 3)),
      params.viscosity === 0 &&
        guide('k^{2}', k, (at) => spectrum[k.length - 1] * (at / k[k.length - 1]) ** 2, { dash: 'dot' }),
    ],
  };
}

function transferFigures(frame: Frame, params: Controls): Draft[] {
  const { k, transfer, flux, meanFlux } = frame.tables.shells;
  const isForced = params.flow === 'forced';
  return [
    {
      id: 'flux',
      title: 'Flux through the spectrum',
      description:
        'The energy that advection carries past each shell in unit time. Averages are over the second half of the run. In a steady flow, what passes a shell is what is dissipated beyond it.',
      ...wavenumbers(frame, params),
      y: axis(params, 'Π(k)', 'cm²/s³'),
      series: [
        line('Π now', k, flux, { role: 'faint' }),
        linePoints('Π, averaged', k, meanFlux),
        line('Dissipated beyond k, averaged', k, frame.meanDissipatedBeyond, { dash: 'dash' }),
        isForced && guide('Power', k, POWER, { dash: 'dot' }),
      ],
    },
    {
      id: 'transfer',
      title: 'Transfer',
      description:
        'Shells below zero give energy, and those above receive it. The two add up to nothing, since advection only moves energy.',
      ...wavenumbers(frame, params),
      y: axis(params, 'T(k)', 'cm³/s³'),
      series: [linePoints('T(k)', k, transfer), guide('Zero', k, 0, { legend: false, dash: 'dot' })],
    },
  ];
}

function historyFigures({ tables: { history } }: Frame, params: Controls): Draft[] {
  const { time, energy, dissipation, subgridDissipation, skewness } = history;
  const end = endOf(params, true);
  const range = [0, end < Infinity ? end : Math.max(5, time[time.length - 1])] as const;
  const x = { ...axis(params, 'Time t', 's'), range };
  // A line through one moment would not show.
  const curve = time.length > 1 ? line : points;
  const isModelled = params.subgridModel !== 'none';
  const isBenchmark =
    params.flow === 'taylor-green' && Math.abs(params.viscosity / TAYLOR_GREEN.viscosity - 1) < 0.01;
  const reached = TAYLOR_GREEN.time.filter((t) => t <= Math.max(end, 1));
  const total = dissipation.map((value, i) => value + subgridDissipation[i]);
  const most = Math.max(...total, params.flow === 'forced' ? POWER : 0, isBenchmark ? 0.0129 : 0);
  return [
    {
      id: 'dissipation',
      title: 'Dissipation',
      description:
        params.flow === 'forced'
          ? 'It wanders round the power that is put in. Change the viscosity, and it jumps, but then comes back.'
          : 'The rate at which the flow loses energy, to viscosity and to the sub-grid model if there is one.',
      x,
      y: { ...axis(params, 'ε', 'cm²/s³'), range: [0, 1.2 * most || 1] },
      series: [
        curve('Viscosity', time, dissipation),
        isModelled && curve('With the model', time, total),
        params.flow === 'forced' && guide('Power', range, POWER, { dash: 'dot' }),
        isBenchmark &&
          points('On 512³', reached, TAYLOR_GREEN.dissipation.slice(0, reached.length), { role: 'guide' }),
      ],
    },
    {
      id: 'energy',
      title: 'Energy',
      description: 'The kinetic energy of the modes that the box holds, ½⟨u² + v² + w²⟩.',
      x,
      y: { ...axis(params, 'E', 'cm²/s²'), range: [0, 1.2 * Math.max(...energy)] },
      series: [curve('E', time, energy)],
    },
    {
      id: 'skewness',
      title: 'Skewness of ∂u/∂x',
      description:
        'It is negative while vortices are stretched more than they are squashed. A Gaussian field has none.',
      x,
      y: { label: 'S', range: [-1, 0.4] },
      series: [curve('S', time, skewness), guide('Gaussian', range, 0, { dash: 'dot' })],
    },
  ];
}

function correlationFigure({ tables }: Frame, params: Controls): Draft {
  const { separation: r, f, g } = tables.correlations;
  const slope = derivative(r, f);
  return {
    id: 'correlations',
    title: 'Two-point correlations',
    description:
      'In isotropic turbulence f fixes g. That holds here at small separations, and fails at large ones, where a few modes that fit the box are all there is.',
    x: axis(params, 'Separation r', 'cm'),
    y: { label: 'Correlation' },
    series: [
      line('f', r, f),
      line('g', r, g),
      guide(
        'f + r f′/2',
        r,
        r.map((at, i) => f[i] + (at * slope[i]) / 2),
      ),
    ],
  };
}

function label({ flow, moments }: Frame, params: Controls): string {
  const model = params.subgridModel === 'none' ? '' : ', with Smagorinsky’s model';
  const time = formatNumber(moments[moments.length - 1].time, 3);
  return `Simulated ${NAMES[params.flow]}, ${params.cells}³ cells, ν = ${formatNumber(flow.viscosity, 3)}${model}, t = ${time}`;
}

export function figures(frame: Frame, { params, remember }: Inputs<typeof lab>): Figure[] {
  const gradients = gradientsOf(frame, remember);
  const [dissipation, energy, skewness] = historyFigures(frame, params);
  const [flux, transfer] = transferFigures(frame, params);
  return [
    ...tab('Flow', vortices(gradients, params), spectrumFigure(frame, params), dissipation),
    ...tab('Cascade', flux, transfer, energy, skewness),
    ...tab(
      'Small scales',
      densities(frame, gradients),
      dissipationPlane(gradients, params),
      correlationFigure(frame, params),
    ),
  ].map((figure) => ({ ...figure, source: label(frame, params) }));
}

export function downloads(frame: Frame, { params }: Inputs<typeof lab>): Download[] {
  const { flow, velocity, moments } = frame;
  const snapshot: Download = {
    label: 'Snapshot',
    files: () => [boxSnapshot('box-snapshot.h5', flow.box, velocity, label(frame, params))],
  };
  const probe: Download = {
    label: 'A probe’s record',
    files: () => [probeRecord(flow, velocity, moments[moments.length - 1].dissipation)],
    sendTo: { lab: 'small-scales', role: 'record' },
  };
  return flow.viscosity > 0 ? [snapshot, probe] : [snapshot];
}
