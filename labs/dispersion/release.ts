// Releases the particles, moves them with the script's functions, and records the cloud on the way.
import { counted, InputError, type Inputs, type Output } from 'turbulence-lab';
import { extent, linspace, seededRandom, tabulate } from 'turbulence-lab/numerics';
import { BOX_RUN } from './box-run';
import type lab from './lab';
import { turbulenceOf, type Particles, type Turbulence } from './turbulence';

/** The cloud is recorded at so many even times after the start. */
const SAMPLES = 45;
/** The autocorrelation is taken from at most so many particles. */
const FOLLOWED = 2000;
const PATHS = 8;
const LAYERS = 10;
const MOST_PARTICLE_STEPS = 100_000_000;

/** The script's functions. */
interface Tasks {
  move: (particles: Particles, turbulence: Turbulence, noise: Float64Array, dt: number) => Particles;
  taylorIntegral: (time: Float64Array, correlation: Float64Array, variance: number) => Float64Array;
  concentration: (y: Float64Array, low: number, high: number, nodes: number) => Float64Array;
  lagrangianCorrelation: (velocities: Float64Array[]) => Float64Array;
}

export interface Cloud extends Output {
  tables: {
    history: Record<'time' | 'spread' | 'correlation', Float64Array>;
    profile: Record<'y' | 'concentration', Float64Array>;
  };
  turbulence: Turbulence;
  /** The concentration at each time of the history. */
  concentrations: Float64Array[];
  /** After every step: the spread, and the places of a few particles. */
  steps: { time: number[]; spread: number[]; paths: number[][] };
  /** The spread that Taylor's integral gives, from the exponential or from the true tracers' autocorrelation. */
  taylor?: Record<'time' | 'spread', Float64Array>;
}

/** σ_y = √(2σ²T²(t/T − 1 + e^(−t/T))). */
export function taylorSpread(
  { variance, timeScale }: NonNullable<Turbulence['homogeneous']>,
  time: number,
): number {
  const ratio = time / timeScale;
  return timeScale * Math.sqrt(2 * variance * (ratio + Math.expm1(-ratio)));
}

/** The largest relative departure from an even share, among equal layers. */
export function wellMixedError(y: Float64Array, height: number): number {
  const shares = new Float64Array(LAYERS);
  for (const at of y) shares[Math.min(Math.floor((LAYERS * at) / height), LAYERS - 1)] += LAYERS / y.length;
  return extent(shares.map((share) => Math.abs(share - 1)))[1];
}

function rootMeanSquare(y: Float64Array, start: Float64Array): number {
  let total = 0;
  for (let p = 0; p < y.length; p++) total += (y[p] - start[p]) ** 2;
  return Math.sqrt(total / y.length);
}

function taylorCurve(
  tasks: Tasks,
  { variance, timeScale }: NonNullable<Turbulence['homogeneous']>,
  end: number,
  isBox: boolean,
): Cloud['taylor'] {
  // The times crowd towards the start, where the autocorrelation falls.
  const time = isBox ? Float64Array.from(BOX_RUN.time) : linspace(0, 1, 201).map((s) => end * s ** 3);
  const correlation = isBox
    ? Float64Array.from(BOX_RUN.correlation)
    : time.map((t) => Math.exp(-t / timeScale));
  return { time, spread: tasks.taylorIntegral(time, correlation, variance).map(Math.sqrt) };
}

export function release(inputs: Inputs<typeof lab>, tasks: Tasks): Cloud {
  const { params, progress } = inputs;
  const turbulence = turbulenceOf(inputs);
  const { duration, homogeneous, channel } = turbulence;
  const count = params.particles;
  const needed = Math.ceil(duration / turbulence.stepAt(duration));
  if (needed * Math.max(count, 1000) > MOST_PARTICLE_STEPS)
    throw new InputError(
      `This would take ${counted(needed, 'step')} of ${counted(count, 'particle')}. Lower duration or particles.`,
    );

  const random = seededRandom(params.seed);
  const normals = (): Float64Array => tabulate(count, () => random.normal());
  const start = tabulate(count, (p) => ((channel?.height ?? 0) * (p + 0.5)) / count);
  const { variance } = turbulence.around(start);
  let particles: Particles = { y: start, v: normals().map((normal, p) => normal * Math.sqrt(variance[p])) };

  const reach = homogeneous ? 3 * taylorSpread(homogeneous, duration) : 0;
  const y = channel ? linspace(0, channel.height, 31) : linspace(-reach, reach, 61);
  const time = linspace(0, duration, SAMPLES + 1);
  const some = (values: Float64Array, most: number): Float64Array =>
    tabulate(Math.min(most, count), (i) => values[Math.floor(((i + 0.5) * count) / Math.min(most, count))]);
  const steps: Cloud['steps'] = {
    time: [0],
    spread: [0],
    paths: Array.from(some(start, PATHS), (at) => [at]),
  };
  const [concentrations, velocities]: Float64Array[][] = [[], []];
  let now = 0;
  const spread = time.map((due) => {
    while (now < due) {
      const left = Math.ceil((due - now) / turbulence.stepAt(now) - 1e-9);
      const next = left > 1 ? now + (due - now) / left : due;
      particles = tasks.move(particles, turbulence, normals(), next - now);
      progress((now = next) / duration);
      // A long run keeps only a thousand or so of its steps.
      if (
        now < due &&
        now <
          Math.min(
            1.05 * steps.time[steps.time.length - 1],
            steps.time[steps.time.length - 1] + duration / 1000,
          )
      )
        continue;
      steps.time.push(now);
      steps.spread.push(rootMeanSquare(particles.y, start));
      some(particles.y, PATHS).forEach((at, p) => steps.paths[p].push(at));
    }
    concentrations.push(tasks.concentration(particles.y, y[0], y[y.length - 1], y.length));
    velocities.push(some(particles.v, FOLLOWED));
    return rootMeanSquare(particles.y, start);
  });

  const isBox = params.flow === 'box';
  return {
    values: {
      spread: spread[SAMPLES],
      taylorSpread: homogeneous && taylorSpread(homogeneous, duration),
      trueSpread: isBox ? Math.sqrt(BOX_RUN.meanSquare[BOX_RUN.meanSquare.length - 1]) : undefined,
      diffusivity: homogeneous && homogeneous.variance * homogeneous.timeScale,
      integralTime: isBox ? homogeneous?.timeScale : undefined,
      wellMixedError: channel && wellMixedError(particles.y, channel.height),
      // A layer's count is binomial.
      samplingError: channel && Math.sqrt((LAYERS - 1) / count),
    },
    tables: {
      history: { time, spread, correlation: tasks.lagrangianCorrelation(velocities) },
      profile: { y, concentration: concentrations[SAMPLES] },
    },
    turbulence,
    concentrations,
    steps,
    taylor: homogeneous && taylorCurve(tasks, homogeneous, duration, isBox),
  };
}
