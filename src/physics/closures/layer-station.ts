// One step of a boundary layer's march. Lengths are in units of ν/U₀, and speeds in units of U₀.
import { cumulativeIntegral, derivative } from '../../numerics/calculus';
import { relativeChange } from '../../numerics/transport';
import type { Mesh } from '../column/mesh';
import { System } from '../column/system';
import { BETA_STAR, type Closure } from './closure';
import { improveVelocity, sinking, type LayerTerms, type Velocity } from './layer-momentum';
import { HELD, Turbulence } from './turbulence';

const MAX_ITERATIONS = 60;
const TOLERANCE = 1e-4;
/** An iteration that still swings by less than this at its end, as at a sharp edge, is accepted. */
const SWING = 3e-3;
/** The mesh reaches this many times as high as the place where U is 99.9% of Ue. */
const HEADROOM = 1.5;

/** A model without transport equations, which gives νT from the heights, the velocity and its slope. */
export type AlgebraicModel = (y: Float64Array, U: Float64Array, shear: Float64Array) => Float64Array;
export type LayerModel = Closure | AlgebraicModel;

/** The outer flow at a distance x: its speed Ue, and m = d ln Ue/d ln x. */
export interface Place {
  x: number;
  speed: number;
  m: number;
}

export interface Section extends Place, Velocity {
  /** The height of the mesh. */
  height: number;
  nuT: Float64Array;
  /** The closure's variables, once the layer has been tripped. */
  fields?: Float64Array[];
}

/** The laminar layer that keeps its shape under this m (Falkner and Skan), if there is an attached one. */
export function similarSection(mesh: Mesh, place: Place): Section | undefined {
  const { x, speed, m } = place;
  const flow = (1 + m) / 2;
  const reach = 7 / Math.sqrt(flow);
  const F = mesh.z.map((eta) => Math.tanh(5 * eta));
  const upstream = { F, f: cumulativeIntegral(mesh.z, F) };
  const system = new System(mesh, upstream);
  const nuT = new Float64Array(F.length);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const change = improveVelocity(system, { m, flow, diffusion: 1 / reach ** 2, rate: 0, upstream }, nuT);
    if (change < TOLERANCE)
      return { ...place, ...velocityOf(system), height: reach * Math.sqrt(x / speed), nuT };
  }
  return undefined;
}

function velocityOf({ fields }: System<'F' | 'f'>): Velocity {
  return { F: fields.F.values, f: fields.f.values };
}

/** A faint outer turbulence. A one-equation model needs ν̃ = 3ν there, or it may stay laminar. */
function ambient(closure: Closure, { x, speed }: Place): number[] {
  const omega = (10 * speed) / x;
  return closure.fromScales((closure.dimensions.length === 1 ? 3 : 0.01) * omega, omega);
}

/** The section with a closure's variables seeded, most strongly halfway up the velocity profile. */
export function tripped(mesh: Mesh, section: Section, closure: Closure): Section {
  const { F, height, speed } = section;
  const slope = derivative(mesh.z, F);
  const outside = ambient(closure, section);
  const seeds = Array.from(F, (u, i) => {
    const y = height * mesh.z[Math.max(i, 1)];
    const omega = (speed * Math.abs(slope[i])) / (height * Math.sqrt(BETA_STAR)) + 80 / y ** 2;
    return closure.fromScales(0.02 * speed ** 2 * (4 * u * (1 - u)) ** 4, omega);
  });
  return { ...section, fields: outside.map((least, n) => F.map((_, i) => seeds[i][n] + least)) };
}

/** The mesh grows as a laminar layer would, and is drawn back to the true thickness within a short distance. */
function nextHeight({ z }: Mesh, { F, height, m }: Section, step: number): number {
  const i = F.findIndex((u) => u > 0.999);
  const edge = z[i - 1] + ((z[i] - z[i - 1]) * (0.999 - F[i - 1])) / (F[i] - F[i - 1]);
  return height * Math.exp((step * (1 - m)) / 2) * (HEADROOM * edge) ** Math.min(10 * step, 0.7);
}

/** Returns a function that takes the closure one iteration on, in the latest velocity, and gives its νT. */
function closureIteration(
  closure: Closure,
  y: Float64Array,
  section: Section & { fields: Float64Array[] },
  terms: LayerTerms,
  upstream: Float64Array[],
): (shear: Float64Array) => Float64Array {
  const { x, speed, height, F, f, fields } = section;
  const [wall, outside] = [closure.atWall?.(y[1]) ?? [], ambient(closure, section)];
  fields.forEach((field, n) => field.fill(wall[n], 0, 1).fill(outside[n], -1));
  const turbulence = new Turbulence(closure, y, fields, true);
  const least = outside.map((value) => 1e-20 * value);
  const [velocity, renewal, timeStep] = [y.slice(), y.slice(), y.slice()];
  return (shear) => {
    for (let i = 0; i < y.length; i++) {
      velocity[i] = (-speed * height * sinking(f, terms, i)) / x;
      renewal[i] = (terms.rate * speed * F[i]) / x;
      // The sources change a variable at about the rate of the shear, or at a wall of ν/y². A step must be no longer.
      timeStep[i] = i === y.length - 1 ? HELD : 1 / (renewal[i] + 0.5 * Math.abs(shear[i]) + 4 / y[i] ** 2);
    }
    const before = turbulence.fields;
    const gain = (n: number, i: number): number => renewal[i] * (upstream[n][i] / before[n][i] - 1);
    turbulence.relax(
      turbulence.eddyViscosity(shear),
      { shear, velocity, timeStep, gain, fixed: 'first' },
      least,
    );
    section.fields = turbulence.fields;
    return turbulence.eddyViscosity(shear);
  };
}

/**
 * The section at `place`, by backward differences of the second order through the two before it, or of the first
 * if `older` is absent. Without a model the flow is laminar. There is no result if the flow reverses or never settles.
 */
export function nextSection(
  mesh: Mesh,
  place: Place,
  old: Section,
  older?: Section,
  model?: LayerModel,
): Section | undefined {
  const step = Math.log(place.x / old.x);
  const ratio = older ? step / Math.log(old.x / older.x) : 0;
  const rate = (1 + 2 * ratio) / ((1 + ratio) * step);
  const lead = ratio ** 2 / (1 + 2 * ratio);
  const oldest = older ?? old;
  const ahead = (now: Float64Array, before: Float64Array, share: number): Float64Array =>
    now.map((value, i) => value + share * (value - before[i]));
  // Quantities that must stay positive are carried ahead by no more than a factor of 2.
  const aheadPositive = (now: Float64Array, before: Float64Array, share: number): Float64Array =>
    ahead(now, before, share).map((value, i) => Math.min(Math.max(value, now[i] / 2), 2 * now[i]));

  const height = nextHeight(mesh, old, step);
  const growth = rate * (Math.log(height / old.height) - lead * Math.log(old.height / oldest.height));
  const terms = {
    m: place.m,
    flow: place.m + growth,
    diffusion: place.x / (place.speed * height ** 2),
    rate,
    upstream: { F: ahead(old.F, oldest.F, lead), f: ahead(old.f, oldest.f, lead) },
  };
  const system = new System(mesh, {
    F: aheadPositive(old.F, oldest.F, ratio),
    f: ahead(old.f, oldest.f, ratio),
  });
  const fieldsAhead = (share: number): Float64Array[] =>
    (old.fields ?? []).map((field, n) => aheadPositive(field, oldest.fields?.[n] ?? field, share));
  const nuT = aheadPositive(old.nuT, oldest.nuT, ratio);
  const section = { ...place, ...velocityOf(system), height, nuT, fields: fieldsAhead(ratio) };
  const y = mesh.z.map((eta) => height * eta);
  const iterate = typeof model === 'object' && closureIteration(model, y, section, terms, fieldsAhead(lead));

  let change = NaN;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    change = improveVelocity(system, terms, section.nuT);
    if (model && !Number.isNaN(change)) {
      const U = section.F.map((u) => place.speed * u);
      const shear = derivative(y, U);
      const before = section.nuT;
      // A νT that grows with the shear overshoots by as much as it corrects, so half its change is taken.
      if (typeof model === 'function')
        section.nuT = model(y, U, shear).map((value, i) => (value + before[i]) / 2);
      else if (iterate) section.nuT = iterate(shear);
      change = Math.max(change, relativeChange(before, section.nuT) / 10);
    }
    if (!(change > TOLERANCE)) break;
  }
  return change < SWING ? section : undefined;
}
