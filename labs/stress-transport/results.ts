// Runs all four models through one flow, and packs the chosen one's values and table.
import { formatNumber, InputError, type Inputs, type Output } from 'turbulence-lab';
import { linspace } from 'turbulence-lab/numerics';
import { tensor, trace, type Tensor } from 'turbulence-lab/snapshots';
import { anisotropy, diagonal, GRADIENTS, type Model, type Settings } from './flows';
import lab from './lab';
import { transportScales, transportStresses, type Budget, type BudgetOf, type State } from './models';
import { distortionBy, polarisations, reachOf, sumWaves, type Distortion } from './rapid';

interface Tasks {
  budget: BudgetOf;
  productionTensor: (R: Tensor, A: Tensor) => Tensor;
  invariants: (R: Tensor) => { xi: number; eta: number };
  distortedWave: Distortion;
}

export type History = Record<'time' | 'b11' | 'b22' | 'b33' | 'b12' | 'energyRatio' | 'xi' | 'eta', number[]>;

export interface Comparison extends Output {
  histories: Record<Model, History>;
  /** Sk/ε of each closure, at the times of its history. */
  rapidities: Record<Exclude<Model, 'rapid'>, number[]>;
  /** After the strain, with time in units of k/ε at that moment. */
  returns: Partial<Record<Model, History>>;
  dimensionality: Tensor[];
  waves: { kappa: number[]; strain: Float64Array; energy: Float64Array }[];
  /** The chosen model's terms at the end, over ε. Only the stress models have them. */
  budget?: Budget;
}

const WAVE_DIRECTIONS = [
  [1, 4, 0.1],
  [1, 2, 1],
  [1, 0.1, 0.1],
  [0.1, 0, 1],
];

/** Times that lie closest at the start, where the stresses change fastest. */
const timesTo = (end: number, count: number): Float64Array => linspace(0, 1, count).map((s) => end * s * s);
const scaled = (T: Tensor, factor: number): Tensor => tensor((i, j) => factor * T[i][j]);
const last = <Entry>(list: Entry[]): Entry => list[list.length - 1];

function historyOf(times: Float64Array, states: { R: Tensor }[], { invariants }: Tasks): History {
  const b = states.map(({ R }) => anisotropy(R));
  const places = states.map(({ R }) => invariants(R));
  const entry = (i: number, j: number): number[] => b.map((each) => each[i][j]);
  return {
    time: Array.from(times),
    b11: entry(0, 0),
    b22: entry(1, 1),
    b33: entry(2, 2),
    b12: entry(0, 1),
    energyRatio: states.map(({ R }) => trace(R) / 2),
    xi: places.map(({ xi }) => xi),
    eta: places.map(({ eta }) => eta),
  };
}

/** No variance may be negative, and no correlation above 1. Only u₁ and u₂ are ever correlated here. */
function isImpossible({ R }: State): boolean {
  const [[uu, uv], [, vv], [, , ww]] = scaled(R, 1 / trace(R));
  return Math.min(uu, vv, ww, uu * vv - uv * uv) < -1e-9;
}

function doubtsAbout(model: Model, times: Float64Array, states: State[]): string[] {
  const name = lab.parameters.model.options[model];
  const blown = states.findIndex(({ R }) => !Number.isFinite(trace(R)));
  const impossible = states.findIndex(isImpossible);
  const at = (index: number): string => `St = ${formatNumber(times[index], 3)}`;
  return [
    ...(impossible < 0
      ? []
      : [`${name} is outside the triangle at ${at(impossible)}: no velocity has such stresses.`]),
    ...(blown < 0 ? [] : [`${name} blows up before ${at(blown)}, so it has no values at the end.`]),
  ];
}

function singleWaves({ flow }: Settings, end: number, { distortedWave }: Tasks): Comparison['waves'] {
  const strain = timesTo(end, 160);
  return WAVE_DIRECTIONS.map((kappa) => ({
    kappa,
    strain,
    energy: strain.map((at) => {
      const distort = distortionBy(flow, at, distortedWave);
      const velocities = polarisations(kappa).flatMap((u) => distort({ kappa, u }).u);
      return Math.hypot(...velocities) ** 2 / 2;
    }),
  }));
}

export function compareModels({ params, warn, remember }: Inputs<typeof lab>, tasks: Tasks): Comparison {
  const { flow, model, strain, rapidity } = params;
  const reach = Math.min(strain, reachOf(flow));
  if (model === 'rapid' && strain > reach)
    throw new InputError(
      `In this flow the waves are summed only up to St = ${reach}, a stretch of e^${reach}. Set strain to ${reach}.`,
    );
  const A = GRADIENTS[flow];
  const [times, rapidTimes] = [timesTo(strain, 101), timesTo(reach, 29)];
  const rapid = remember('rapid', [flow, reach], () =>
    Array.from(rapidTimes, (at) => sumWaves(flow, at, tasks.distortedWave)),
  );
  const start = { R: diagonal([2 / 3, 2 / 3, 2 / 3]), epsilon: 1 / rapidity };
  const states = {
    'lrr-ip': transportStresses('lrr-ip', tasks.budget, start, A, times),
    ssg: transportStresses('ssg', tasks.budget, start, A, times),
    'k-epsilon': transportScales(start, A, times),
  };
  const eachClosure = <Value>(make: (history: State[]) => Value): Record<keyof typeof states, Value> => ({
    'lrr-ip': make(states['lrr-ip']),
    ssg: make(states.ssg),
    'k-epsilon': make(states['k-epsilon']),
  });
  const histories = {
    rapid: historyOf(rapidTimes, rapid, tasks),
    ...eachClosure((history) => historyOf(times, history, tasks)),
  };
  const rapidities = eachClosure((history) => history.map(({ R, epsilon }) => trace(R) / (2 * epsilon)));

  const returns: Comparison['returns'] = {};
  for (const name of ['lrr-ip', 'ssg'] as const) {
    const { R } = last(states[name]);
    const later = timesTo(10, 41);
    const released = { R: scaled(R, 2 / trace(R)), epsilon: 1 };
    if (Number.isFinite(trace(R)))
      returns[name] = historyOf(
        later,
        transportStresses(name, tasks.budget, released, scaled(A, 0), later),
        tasks,
      );
  }

  const { time, ...columns } = histories[model];
  const { b11, b22, b33, b12, energyRatio } = columns;
  const ends = Object.entries({ b11, b22, b33, b12, energyRatio }).map(
    ([name, all]) => [name, last(all)] as const,
  );
  const values: Record<string, number> = Object.fromEntries(ends);
  let budget: Budget | undefined;
  if (model === 'rapid') {
    const { d } = last(rapid);
    Object.assign(values, { d11: d[0][0], d22: d[1][1] });
  } else {
    for (const doubt of doubtsAbout(model, times, states[model])) warn(doubt);
    const { R, epsilon } = last(states[model]);
    const perDissipation = scaled(R, 1 / epsilon);
    values.finalRapidity = last(rapidities[model]);
    values.productionRatio = trace(tasks.productionTensor(perDissipation, A)) / 2;
    if (model !== 'k-epsilon') budget = tasks.budget(model, perDissipation, 1, A);
  }
  return {
    values: Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, Number.isFinite(value) ? value : null]),
    ),
    tables: { history: { strain: time, ...columns } },
    histories,
    rapidities,
    returns,
    dimensionality: rapid.map(({ d }) => d),
    waves: singleWaves(params, reach, tasks),
    budget,
  };
}
