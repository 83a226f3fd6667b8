import type { Curve, Figure, Inputs } from 'turbulence-lab';
import type lab from './lab';
import { calibrateShear, type Calibration } from './script';
import { MEASURED_RATIO, shearFigures } from './shear-figures';

type LabInputs = Inputs<typeof lab>;

const KAPPA = 0.41;

function decayFigure({ tables }: Calibration, { params }: LabInputs): Figure {
  const { time, k, epsilon } = tables.decay;
  const n = 1 / (params.cEps2 - 1);
  const later = (values: Float64Array): Float64Array => values.subarray(1);
  const marked = later(time).filter((_, i) => i % 7 === 0);
  const closedForm: Curve = {
    name: 'Closed form',
    kind: 'points',
    role: 'guide',
    x: marked,
    y: marked.map((t) => (Number.isFinite(n) ? (1 + t / n) ** -n : Math.exp(-t))),
  };
  return {
    id: 'decay',
    title: 'Decay without shear',
    description:
      'After a few time scales both curves are straight: k falls as t^{−n} with n = 1/(C_{ε2} − 1), and ε by one power more.',
    x: { label: 't ε_{0}/k_{0}', scale: 'log' },
    y: { label: 'Share of the initial value', scale: 'log', range: [1e-5, 1.5] },
    series: [
      { name: 'k', x: later(time), y: later(k) },
      { name: 'ε', x: later(time), y: later(epsilon) },
      closedForm,
    ],
  };
}

function compromiseFigure({ values }: Calibration, { params }: LabInputs): Figure {
  const { cMu, cEps1, cEps2, sigmaEps } = params;
  const { calibratedCEps2 } = values;
  const x = [
    Math.min(1.6, cEps2 - 0.1, calibratedCEps2 - 0.1),
    Math.max(2.25, cEps2 + 0.1, calibratedCEps2 + 0.1),
  ] as const;
  const y = [Math.min(1.1, cEps1 - 0.1), Math.max(1.8, cEps1 + 0.1)] as const;
  const inShear = (ratio: number): number[] => x.map((at) => calibrateShear(ratio, at));
  const [leastRatio, mostRatio] = MEASURED_RATIO;
  return {
    id: 'compromise',
    title: 'What each flow asks for',
    description:
      'Each line holds the constants that suit one flow, and the band spans the measurements in shear. With the standard C_{μ} and σ_{ε}, the three lines do not meet in a point.',
    x: { label: 'C_{ε2}', range: x },
    y: { label: 'C_{ε1}', range: y },
    series: [
      {
        kind: 'band',
        name: 'Measured shear',
        x,
        low: inShear(mostRatio),
        high: inShear(leastRatio),
        colour: 1,
        legend: false,
      },
      { name: 'Decay', x: [calibratedCEps2, calibratedCEps2], y, colour: 2 },
      { name: 'Shear', x, y: inShear(params.measuredRatio), colour: 1 },
      {
        name: `Log law, κ = ${KAPPA}`,
        x,
        y: x.map((at) => at - KAPPA ** 2 / (sigmaEps * Math.sqrt(cMu))),
        colour: 3,
      },
      { name: 'Your constants', kind: 'points', x: [cEps2], y: [cEps1], colour: 0 },
    ],
  };
}

function recordFigures({ fit }: Calibration, { data }: LabInputs): Figure[] {
  if (!fit || !data.decay) return [];
  const age = fit.time.map((t) => t - fit.origin);
  const source = data.decay.label;
  const figure = { y: { label: 'k', scale: 'log' }, source } as const;
  return [
    {
      ...figure,
      id: 'record',
      title: 'Your record',
      description: 'Drag across the figure to choose the times that the power law is fitted to.',
      x: { label: 't' },
      series: [
        { name: 'Record', kind: 'points', x: data.decay.time, y: data.decay.k },
        { name: 'Power law', x: fit.time, y: fit.fitted },
      ],
      shades: [{ from: fit.time[0], to: fit.time[fit.time.length - 1], label: 'fitted' }],
      brush: { from: 'fitFrom', to: 'fitTo' },
    },
    {
      ...figure,
      id: 'record-fit',
      title: 'From the virtual origin',
      description: 'With time counted from the fitted origin, a power law is a straight line of slope −n.',
      x: { label: 't − t_{0}', scale: 'log' },
      series: [
        { name: 'Record', kind: 'points', x: age, y: fit.k },
        { name: 'Power law', x: age, y: fit.fitted },
      ],
    },
  ];
}

export function figures(output: Calibration, inputs: LabInputs): Figure[] {
  const model = [
    decayFigure(output, inputs),
    compromiseFigure(output, inputs),
    ...shearFigures(output, inputs.params),
  ];
  return [
    ...recordFigures(output, inputs),
    ...model.map((figure) => ({ ...figure, source: 'The k-ε model, and published measurements' })),
  ];
}
