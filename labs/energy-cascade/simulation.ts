// Runs the script's solver frame by frame, and stops it with a likely cause if it blows up.
import { formatNumber, InputError, type Inputs } from 'turbulence-lab';
import type { ModeField } from 'turbulence-lab/box';
import { sum } from 'turbulence-lab/numerics';
import {
  boxFor,
  endOf,
  flowIn,
  randomField,
  scaleShells,
  shellWavenumbers,
  storedField,
  taylorGreen,
  type Controls,
  type Flow,
} from './flows';
import type lab from './lab';
import {
  energyOf,
  energyRatios,
  frameOf,
  measure,
  record,
  type Frame,
  type Moment,
  type Tasks,
} from './measure';
import { measuredSpectrum, STATIONS } from './published';

const MOST_CELLS_ON_PAGE = 64;
const STEPS_IN_FRAME = 3;
/** A slow flow could take longer steps, but its history would have too few points. */
const LONGEST_STEP = 0.1;
/** The four stages are stable while no wave turns by more than this in a step, in radians. */
const STABLE_CFL = 2 * Math.SQRT2;

export interface Simulation {
  velocity: ModeField;
  time: number;
  /** The most energy that the flow can have, from what it had and what was put in since. */
  mostEnergy: number;
  moments: Moment[];
  hasBlownUp: boolean;
}

export const beginWith = (velocity: ModeField): Simulation => ({
  velocity,
  time: 0,
  mostEnergy: energyOf(velocity),
  moments: [],
  hasBlownUp: false,
});

/** One step towards the time `stop`, unless it makes energy that nothing supplied. The box must have seen the velocity. */
export function advance(
  tasks: Pick<Tasks, 'rateOfChange'>,
  flow: Flow,
  simulation: Simulation,
  stop: number,
  cfl: number,
): void {
  const { box, viscosity, power } = flow;
  const time = Math.min(simulation.time + Math.min(cfl / box.fastestRate, LONGEST_STEP), stop);
  const dt = time - simulation.time;
  const velocity = box.step(simulation.velocity, dt, viscosity, (now) => tasks.rateOfChange(now, flow));
  const [energy, allowed] = [energyOf(velocity), simulation.mostEnergy + power * dt];
  if (energy <= 1.02 * allowed)
    Object.assign(simulation, { velocity, time, mostEnergy: Math.min(energy, allowed) });
  else simulation.hasBlownUp = true;
}

/** Random phases carry no flux. So they are run three times for 0.05 s, and scaled back to the measured spectrum each time. */
function gridField(tasks: Tasks, flow: Flow): ModeField {
  const { box } = flow;
  const wanted = shellWavenumbers(box.modes).map((k) => measuredSpectrum(STATIONS[0], k));
  const rescaled = (field: ModeField): ModeField =>
    scaleShells(
      field,
      box,
      tasks.shellSpectrum(field, box.modes).map((energy, s) => Math.sqrt(wanted[s] / energy)),
    );
  let velocity = rescaled(tasks.project(randomField(box.modes), box.modes));
  for (let round = 0; round < 3; round++) {
    const trial = beginWith(velocity);
    box.advection(velocity, flow.smagorinskyLength);
    while (trial.time < 0.05 && !trial.hasBlownUp) advance(tasks, flow, trial, 0.05, 2);
    velocity = rescaled(trial.velocity);
  }
  return velocity;
}

function startOf(tasks: Tasks, flow: Flow, { params, data }: Inputs<typeof lab>): ModeField {
  if (params.flow === 'grid') return gridField(tasks, flow);
  if (params.flow === 'taylor-green') return taylorGreen(flow.box);
  const velocity = tasks.project(storedField(flow.box, data.start), flow.box.modes);
  const inForcedModes = sum(
    [...velocity.re, ...velocity.im].flatMap((values) => flow.forced.map((m) => values[m] ** 2)),
  );
  if (inForcedModes < 1e-4 || inForcedModes > 100) {
    throw new InputError(
      `${data.start.label} has an energy of ${formatNumber(inForcedModes, 2)} in the forced modes, where about 0.4 is usual. Give a field with large eddies, whose speeds are of order 1.`,
    );
  }
  return velocity;
}

function blowUp({ time }: Simulation, { cfl }: Controls): string {
  const cause =
    cfl > STABLE_CFL
      ? 'The CFL number is above 2.8, so the shortest waves grow. Set cfl to 2.'
      : 'Advection makes energy unless the velocity is free of divergence, so look at project.';
  return `The simulation blew up at t = ${formatNumber(time, 3)}, and the step before is shown. ${cause}`;
}

export function* simulate(inputs: Inputs<typeof lab>, tasks: Tasks): Generator<Frame> {
  const { params, remember, warn, progress, interactive } = inputs;
  if (interactive && params.cells > MOST_CELLS_ON_PAGE)
    throw new InputError(
      `Over ${MOST_CELLS_ON_PAGE} cells are for the command line. Set cells to ${MOST_CELLS_ON_PAGE}.`,
    );
  const box = remember('box', [params.flow, params.cells], () => boxFor(params));
  const flow = flowIn(box, params);
  const end = endOf(params, interactive);

  // An endless flow goes on through any change. Another goes on only to a later end, so that its results can be repeated.
  const physics = [flow.viscosity, flow.smagorinskyLength, params.cfl];
  const begin = (): Simulation => beginWith(startOf(tasks, flow, inputs));
  const kept = remember('simulation', end === Infinity ? [box] : [box, ...physics], () => ({
    simulation: begin(),
  }));
  if (kept.simulation.time > end) kept.simulation = begin();
  const { simulation } = kept;
  const since = remember('since', [simulation, ...physics], () => simulation.time);
  const stops = params.flow === 'grid' ? STATIONS.map(({ time }) => time) : [];

  for (simulation.hasBlownUp = false; ;) {
    const { velocity, time, moments, hasBlownUp } = simulation;
    record(moments, measure(tasks, flow, velocity, time));
    if (hasBlownUp) warn(blowUp(simulation, params));
    const frame = frameOf(tasks, flow, velocity, moments, since);
    yield {
      ...frame,
      values: { ...frame.values, ...(params.flow === 'grid' && energyRatios(frame)), stable: !hasBlownUp },
    };
    if (time === end || hasBlownUp) return;

    const stop = Math.min(end, ...stops.filter((at) => at > time));
    for (let step = 0; step < STEPS_IN_FRAME && simulation.time < stop && !simulation.hasBlownUp; step++)
      advance(tasks, flow, simulation, stop, params.cfl);
    if (!interactive) progress(simulation.time / end);
  }
}
