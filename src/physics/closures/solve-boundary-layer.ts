import { InputError } from '../../common/input-error';
import { linspace } from '../../numerics/arrays';
import { derivative } from '../../numerics/calculus';
import { makeMesh, type Mesh } from '../column/mesh';
import {
  nextSection,
  similarSection,
  tripped,
  type LayerModel,
  type Place,
  type Section,
} from './layer-station';

/** Steps in ln x. A layer whose friction forces them below the shortest is about to separate. */
const [LONGEST_STEP, SHORTEST_STEP] = [0.1, 1e-5];
const MAX_STATIONS = 3000;
/** A layer that is tripped within this share of the plate can do without a laminar stretch. */
const LEADING_EDGE = 0.1;

export interface LayerSettings {
  /** U₀L/ν. */
  reynolds: number;
  /** Ue/U₀ at each x/L. */
  outerSpeed: (x: number) => number;
  /** A closure, or a function that gives νT from y, U and ∂U/∂y. Without one the layer stays laminar. */
  model?: LayerModel;
  /** The x/L from which the model acts. */
  transition: number;
  /** Divides every cell and every step into so many. The default is 1. */
  refinement?: number;
  progress?: (fraction: number) => void;
}

/** A boundary layer at one distance x from the leading edge. Lengths are in ν/U₀ and speeds in U₀, so ν is 1. */
export interface Station {
  x: number;
  outerSpeed: number;
  /** The wall's stress over ½ Ue². */
  skinFriction: number;
  y: Float64Array;
  U: Float64Array;
  eddyViscosity: Float64Array;
}

export interface BoundaryLayer {
  stations: Station[];
  /** The x/L at which the wall's stress vanishes. */
  separation?: number;
  /** The x/L beyond which the iteration found no solution, in a layer that is still attached. */
  failure?: number;
  /** True if no laminar layer could stay attached, so that the march began at the trip, with a flat plate's profile. */
  startsAtTrip?: boolean;
}

/** Cells that grow in a constant ratio from far below y⁺ = 1, and are even in the outer layer. */
function layerMesh(reynolds: number, refinement: number): Mesh {
  const [scale, outer] = [Math.min(3 / reynolds ** 0.85, 1e-3), 0.1];
  const span = Math.log1p((Math.expm1(1 / outer) * outer) / scale);
  const cells = Math.round(refinement * Math.ceil(8 * span));
  const nodes = linspace(0, span, cells + 1).map((s) => outer * Math.log1p((scale / outer) * Math.expm1(s)));
  return makeMesh({ height: 1, cells, nodes });
}

/** A tripped layer changes within its own thickness, so the first step is a fiftieth of that. */
function firstStep({ x, speed }: Place): number {
  return Math.min(Math.max(0.1 / Math.sqrt(x * speed), 2 * SHORTEST_STEP), 0.01);
}

function stationOf({ z }: Mesh, { x, speed, height, F, nuT }: Section): Station {
  const [y, U] = [z.map((eta) => height * eta), F.map((u) => speed * u)];
  const [stress] = derivative(y.subarray(0, 3), U.subarray(0, 3));
  return { x, outerSpeed: speed, skinFriction: (2 * stress) / speed ** 2, y, U, eddyViscosity: nuT };
}

/** Marches the boundary-layer equations from the leading edge of a plate to its end, or to separation. */
export function solveBoundaryLayer(settings: LayerSettings): BoundaryLayer {
  const { reynolds, outerSpeed, model, transition, refinement = 1, progress } = settings;
  if (typeof model === 'object' && !model.atWall)
    throw new InputError('This closure cannot be integrated to a wall: it has no atWall.');
  const mesh = layerMesh(reynolds, refinement);
  const placeAt = (x: number): Place => {
    const [behind, speed, ahead] = [-1e-5, 0, 1e-5].map((s) => outerSpeed((x / reynolds) * Math.exp(s)));
    return { x, speed, m: Math.log(ahead / behind) / 2e-5 };
  };
  const trip = reynolds * (model ? Math.max(transition, 1e-5) : 1);

  const laminar = similarSection(mesh, placeAt(Math.min(reynolds / 1000, trip)));
  const startsAtTrip = !laminar && trip <= LEADING_EDGE * reynolds;
  let old = startsAtTrip ? similarSection(mesh, { ...placeAt(trip), m: 0 }) : laminar;
  if (!old) return { stations: [], separation: 0 };
  let older: Section | undefined;
  const stations = [stationOf(mesh, old)];
  let step = firstStep(old) / refinement;

  while (
    old.x < reynolds &&
    step > SHORTEST_STEP / refinement &&
    stations.length < MAX_STATIONS * refinement
  ) {
    if (old.x === trip && typeof model === 'object') old = tripped(mesh, old, model);
    // The steps that are left before the trip or the end are made equal, so that the last is no sliver.
    const goal = old.x < trip ? trip : reynolds;
    const distance = Math.log(goal / old.x);
    const steps = Math.ceil(distance / step);
    const x: number = steps > 1 ? old.x * Math.exp(distance / steps) : goal;
    const next = nextSection(mesh, placeAt(x), old, older, x > trip ? model : undefined);
    if (!next) {
      step = distance / steps / 2;
      continue;
    }
    const station = stationOf(mesh, next);
    const trend =
      (steps / distance) * Math.log(station.skinFriction / stations[stations.length - 1].skinFriction);
    // The friction may change by 6% in a step. Only a falling one can bring the march to a stop.
    const forFriction = Math.max(0.06 / Math.abs(trend), trend > 0 ? 2 * SHORTEST_STEP : 0);
    const limits = [LONGEST_STEP, (0.02 * reynolds) / x, forFriction, 0.03 / Math.abs(next.m)];
    step = x === trip ? firstStep(next) / refinement : Math.min(step * 1.3, Math.min(...limits) / refinement);
    [older, old] = [x === trip ? undefined : old, next];
    stations.push(station);
    progress?.(x / reynolds);
  }
  if (old.x === reynolds) return { stations, startsAtTrip };
  // The march has stalled. That is separation if the friction has fallen far below a laminar plate's, 0.664/√Re_x.
  const hasSeparated = stations[stations.length - 1].skinFriction * Math.sqrt(old.x * old.speed) < 0.3;
  return { stations, startsAtTrip, [hasSeparated ? 'separation' : 'failure']: old.x / reynolds };
}
