// Takes the script's statistics of the flow as it stands, and keeps their history.
import type { Output } from 'turbulence-lab';
import type { ModeField, Modes } from 'turbulence-lab/box';
import { cumulativeIntegral, dot, interpolate, linspace, sum } from 'turbulence-lab/numerics';
import { lastWavenumber, shellWavenumbers, type Flow } from './flows';
import { measuredSpectrum, STATIONS } from './published';

/** An endless run keeps this many moments. */
const HISTORY = 2000;

/** The script's functions. */
export interface Tasks {
  rateOfChange: (velocity: ModeField, flow: Flow) => ModeField;
  project: (field: ModeField, modes: Modes) => ModeField;
  shellSpectrum: (velocity: ModeField, modes: Modes) => Float64Array;
  transferAndFlux: (
    velocity: ModeField,
    advection: ModeField,
    modes: Modes,
  ) => Record<'transfer' | 'flux', Float64Array>;
  gradientMoments: (gradients: Float64Array[]) => Record<'skewness' | 'flatness', number>;
  correlations: (
    velocity: ModeField,
    modes: Modes,
    separations: Float64Array,
  ) => Record<'f' | 'g', Float64Array>;
}

type Totals = Record<
  'time' | 'energy' | 'enstrophy' | 'dissipation' | 'subgridDissipation' | 'skewness' | 'flatness',
  number
>;
export type Moment = Totals & Record<'spectrum' | 'transfer' | 'flux' | 'dissipatedBeyond', Float64Array>;

export interface Frame extends Output {
  tables: {
    history: Record<'time' | 'energy' | 'dissipation' | 'subgridDissipation' | 'skewness', number[]>;
    shells: Record<'k' | 'spectrum' | 'transfer' | 'flux' | 'meanFlux', Float64Array>;
    correlations: Record<'separation' | 'f' | 'g', Float64Array>;
  };
  flow: Flow;
  velocity: ModeField;
  moments: Moment[];
  /** What viscosity and the model take from the shells beyond each, over the second half. */
  meanDissipatedBeyond: Float64Array;
}

export function energyOf({ re, im }: ModeField): number {
  return sum([...re, ...im].map((values) => dot(values, values)));
}

/** The field with each coefficient times its k², whose product with the velocity is ω². */
function timesKSquared({ re, im }: ModeField, kSquared: Float64Array): ModeField {
  const times = (values: Float64Array): Float64Array => {
    const product = values.slice();
    for (let m = 0; m < product.length; m++) product[m] *= kSquared[m];
    return product;
  };
  return { re: re.map(times), im: im.map(times) };
}

export function measure(tasks: Tasks, flow: Flow, velocity: ModeField, time: number): Moment {
  const { box, viscosity, smagorinskyLength } = flow;
  const lossesTo = (rate: ModeField): Float64Array => tasks.transferAndFlux(velocity, rate, box.modes).flux;
  const { transfer, flux } = tasks.transferAndFlux(velocity, box.advection(velocity), box.modes);
  const modelled = smagorinskyLength > 0 ? lossesTo(box.advection(velocity, smagorinskyLength)) : flux;
  const curvature = timesKSquared(velocity, box.kSquared);
  const enstrophy = sum(
    [0, 1, 2].map((c) => dot(velocity.re[c], curvature.re[c]) + dot(velocity.im[c], curvature.im[c])),
  );
  // What viscosity, whose rate is −ν k² û, and the model take from the shells up to each.
  const upTo = lossesTo(curvature).map((loss, s) => modelled[s] - flux[s] - viscosity * loss);
  const last = box.modes.shells - 1;
  return {
    time,
    energy: energyOf(velocity),
    enstrophy,
    dissipation: 2 * viscosity * enstrophy,
    subgridDissipation: modelled[last] - flux[last],
    ...tasks.gradientMoments([0, 1, 2].map((c) => box.toGrid(velocity, c, c))),
    spectrum: tasks.shellSpectrum(velocity, box.modes),
    transfer,
    flux,
    dissipatedBeyond: upTo.map((taken) => upTo[last] - taken),
  };
}

export function record(moments: Moment[], moment: Moment): void {
  if (moments.at(-1)?.time === moment.time) moments.pop();
  // The first moment stays, since the figures show the start.
  if (moments.push(moment) > HISTORY) moments.splice(1, 1);
}

/** The average of a quantity over the second half of the time since `since`. */
function lateMean(moments: Moment[], since: number, of: (moment: Moment) => number): number {
  const times = moments.map(({ time }) => time);
  const end = times[times.length - 1];
  const middle = Math.max((since + end) / 2, moments.length === HISTORY ? times[1] : 0);
  if (middle >= end) return of(moments[moments.length - 1]);
  const area = cumulativeIntegral(times, moments.map(of));
  return (area[area.length - 1] - interpolate(times, area, middle)) / (end - middle);
}

/** The resolved energy over the measured energy of the same shells, once the run has reached that station. */
function energyRatio(moments: Moment[], k: Float64Array, station: (typeof STATIONS)[number]): number | null {
  const there = moments.find(({ time }) => time === station.time);
  return there ? sum(there.spectrum) / sum(k.map((at) => measuredSpectrum(station, at))) : null;
}

export function frameOf(
  tasks: Tasks,
  flow: Flow,
  velocity: ModeField,
  moments: Moment[],
  since: number,
): Frame {
  const { box, viscosity, smagorinskyLength } = flow;
  const {
    spectrum,
    transfer,
    flux,
    dissipatedBeyond: _,
    subgridDissipation,
    ...now
  } = moments[moments.length - 1];
  const mean = (of: (moment: Moment) => number): number => lateMean(moments, since, of);
  const column = (name: keyof Totals): number[] => moments.map((moment) => moment[name]);
  const k = shellWavenumbers(box.modes);
  const separation = linspace(0, box.side / 2, 97);
  // R_λ = u′λ/ν with λ² = 15 ν u′²/ε, and η = (ν³/ε)^¼.
  const epsilon = now.dissipation + subgridDissipation;
  const isViscous = viscosity > 0 && epsilon > 0;
  return {
    values: {
      ...now,
      subgridDissipation: smagorinskyLength > 0 ? subgridDissipation : undefined,
      taylorReynolds: isViscous ? (2 / 3) * now.energy * Math.sqrt(15 / (viscosity * epsilon)) : null,
      resolution: isViscous ? lastWavenumber(box.modes) * (viscosity ** 3 / epsilon) ** 0.25 : null,
      meanDissipation: mean((moment) => moment.dissipation),
      meanSkewness: mean((moment) => moment.skewness),
    },
    tables: {
      shells: { k, spectrum, transfer, flux, meanFlux: k.map((_k, s) => mean((moment) => moment.flux[s])) },
      history: {
        time: column('time'),
        energy: column('energy'),
        dissipation: column('dissipation'),
        subgridDissipation: column('subgridDissipation'),
        skewness: column('skewness'),
      },
      correlations: { separation, ...tasks.correlations(velocity, box.modes, separation) },
    },
    flow,
    velocity,
    moments,
    meanDissipatedBeyond: k.map((_k, s) => mean((moment) => moment.dissipatedBeyond[s])),
  };
}

export function energyRatios({ moments, tables }: Frame): Record<string, number | null> {
  const [energyRatio98, energyRatio171] = STATIONS.slice(1).map((station) =>
    energyRatio(moments, tables.shells.k, station),
  );
  return { energyRatio98, energyRatio171 };
}
