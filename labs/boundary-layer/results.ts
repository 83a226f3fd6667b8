// Puts the tasks to work on a marched layer and on published profiles, and packs the values and tables.
import { formatNumber, InputError, type Inputs, type Output } from 'turbulence-lab';
import type { solveBoundaryLayer, Station } from 'turbulence-lab/closures';
import { derivative, integral, interpolate } from 'turbulence-lab/numerics';
import type lab from './lab';
import type { Profile, Tasks } from './types';

type Layer = ReturnType<typeof solveBoundaryLayer>;
type Along = Record<
  'x' | 'reX' | 'reTheta' | 'skinFriction' | 'shapeFactor' | 'displacement' | 'momentum' | 'thickness',
  Float64Array
>;

export interface Plate extends Output {
  along: Along;
  /** The last profile in wall units. Those fail at separation, so it is then one from further upstream. */
  inner?: Profile & { x: number };
  /** The last profile in outer units, with V from the step before it. */
  outer?: Record<'y' | 'U' | 'V' | 'eddyViscosity', Float64Array>;
  /** Profiles in outer units on the way there, each with its x/L. */
  earlier: { x: number; y: Float64Array; U: Float64Array }[];
  terms?: Record<'x' | 'growth' | 'pressure', Float64Array>;
  /** Each published layer, and the station whose δ₉₉⁺ is nearest to its own. */
  published: { measured: Profile; nearest?: Profile }[];
}

/** A layer thinner than this in wall units has no room for a log law and a wake. */
const LEAST_RE_TAU = 150;

/** A layer in which νT nowhere reaches so many times ν is still laminar. */
const isTurbulent = ({ eddyViscosity }: Station): boolean => Math.max(...eddyViscosity) > 2;

function profileOf(yPlus: Float64Array, UPlus: Float64Array, hasWake: boolean, tasks: Tasks): Profile {
  const { displacement, momentum, edge } = tasks.thicknesses(yPlus, UPlus);
  const outerSpeed = UPlus[UPlus.length - 1];
  return {
    yPlus,
    UPlus,
    reTau: edge,
    reTheta: outerSpeed * momentum,
    skinFriction: 2 / outerSpeed ** 2,
    shapeFactor: displacement / momentum,
    wake: hasWake && edge > LEAST_RE_TAU ? tasks.wakeStrength(yPlus, UPlus) : undefined,
  };
}

const frictionVelocity = ({ outerSpeed, skinFriction }: Station): number =>
  outerSpeed * Math.sqrt(skinFriction / 2);

function inWallUnits(station: Station, isAttached: boolean, tasks: Tasks): Profile {
  const uTau = frictionVelocity(station);
  const [yPlus, UPlus] = [station.y.map((y) => y * uTau), station.U.map((u) => u / uTau)];
  return profileOf(yPlus, UPlus, isAttached && isTurbulent(station), tasks);
}

/** The reader ends a profile at δ₉₉, so it is carried on to its outer speed, which it reaches near 1.15 δ₉₉. */
function publishedProfiles({ data, warn }: Inputs<typeof lab>, tasks: Tasks): Profile[] {
  return (data.dns?.flows ?? []).map(({ source, reTau, y, yPlus, U, dUdy }) => {
    const name = `${source}, Reτ = ${formatNumber(reTau)},`;
    if (!U || !dUdy) throw new InputError(`${name} has no mean velocity. Add the file that holds it.`);
    const top = y.length - 1;
    if (y[top] < 0.8)
      throw new InputError(
        `${name} ends at y/δ = ${formatNumber(y[top], 2)}. Give a profile that reaches its edge.`,
      );
    if (dUdy[top] * reTau < 0.01 * U[top])
      warn(
        `${name} is flat at its edge, like a channel at its centre. It is taken as a boundary layer all the same.`,
      );
    const outerSpeed = (U[top] + dUdy[top] * (reTau - yPlus[top])) / 0.99;
    const wall = yPlus[0] > 0 ? [0] : [];
    const heights = Float64Array.of(...wall, ...yPlus, 1.15 * reTau);
    return profileOf(heights, Float64Array.of(...wall, ...U, outerSpeed), true, tasks);
  });
}

function warnOf(layer: Layer, { params, warn }: Inputs<typeof lab>): void {
  const { stations, separation, failure, startsAtTrip } = layer;
  const last = stations.at(-1);
  if (startsAtTrip)
    warn(
      'No laminar layer stays attached under this exponent, so the march starts at the trip, from Blasius’s profile.',
    );
  if (!last)
    warn('The layer separates at the leading edge: below m = −0.0904 no laminar layer stays attached.');
  else if (separation !== undefined)
    warn(
      `The ${isTurbulent(last) ? 'turbulent' : 'laminar'} layer separates at x/L = ${formatNumber(separation, 3)}. The march ends there, since reversed flow would bring news from downstream.`,
    );
  else if (failure !== undefined)
    warn(
      `The march found no solution beyond x/L = ${formatNumber(failure, 3)}, and ends there. Try another transition.`,
    );
  else if (params.model !== 'laminar' && params.transition < 1 && !isTurbulent(last))
    warn(
      'The layer ends nearly laminar: its Reynolds number is too low for this model to keep turbulence alive.',
    );
}

function outerProfile(before: Station, last: Station, edge: number, tasks: Tasks): Plate['outer'] {
  const { y, U, outerSpeed, eddyViscosity } = last;
  // The mesh has thickened since the station before, so each node's U is carried along its slope to the new height.
  const slope = derivative(before.y, before.U);
  const upstream = before.y.map(
    (at, i) => before.U[i] + (y[i] - at) * interpolate(before.y, slope, (at + y[i]) / 2),
  );
  const V = tasks.normalVelocity(y, upstream, U, last.x - before.x);
  return {
    y: y.map((at) => at / edge),
    U: U.map((u) => u / outerSpeed),
    V: V.map((v) => v / outerSpeed),
    eddyViscosity,
  };
}

export function analyse(inputs: Inputs<typeof lab>, layer: Layer, tasks: Tasks): Plate {
  const { stations, separation = null } = layer;
  const { reynolds } = inputs.params;
  warnOf(layer, inputs);
  const sizes = stations.map(({ y, U }) => tasks.thicknesses(y, U));
  const column = (entry: (station: Station, i: number) => number): Float64Array =>
    Float64Array.from(stations, entry);
  const along = {
    x: column(({ x }) => x / reynolds),
    reX: column(({ x, outerSpeed }) => outerSpeed * x),
    reTheta: column(({ outerSpeed }, i) => outerSpeed * sizes[i].momentum),
    skinFriction: column(({ skinFriction }) => skinFriction),
    shapeFactor: column((_, i) => sizes[i].displacement / sizes[i].momentum),
    displacement: column((_, i) => sizes[i].displacement / reynolds),
    momentum: column((_, i) => sizes[i].momentum / reynolds),
    thickness: column((_, i) => sizes[i].edge / reynolds),
  };
  const nearestIn = (values: Float64Array, goal: number): number => {
    const distances = values.map((value) => Math.abs(value - goal));
    return distances.indexOf(Math.min(...distances));
  };
  const reTau = column((station, i) => frictionVelocity(station) * sizes[i].edge);
  const published = publishedProfiles(inputs, tasks).map((measured) => {
    const station = stations[nearestIn(reTau, measured.reTau)];
    return { measured, nearest: station && inWallUnits(station, true, tasks) };
  });
  const numbers = (['reTau', 'reTheta', 'skinFriction', 'shapeFactor'] as const).map(
    (name) => [name, published.map(({ measured }) => measured[name])] as const,
  );
  const wakes = published.map(({ measured }) => measured.wake?.strength ?? null);
  const tables = {
    stations: along,
    published: published.length > 0 ? { ...Object.fromEntries(numbers), wakeStrength: wakes } : undefined,
  };
  const end = stations.length - 1;
  if (end < 1)
    return {
      values: { skinFriction: null, shapeFactor: null, reTheta: null, separation },
      tables,
      along,
      earlier: [],
      published,
    };

  const last = inWallUnits(stations[end], separation === null, tasks);
  const attached = separation === null ? end : nearestIn(along.x, 0.75 * separation);
  const outer = outerProfile(stations[end - 1], stations[end], sizes[end].edge, tasks);
  const speeds = column(({ outerSpeed }) => outerSpeed);
  const stress = along.skinFriction.map((cf, i) => cf * speeds[i] ** 2);
  // Ahead of the first station the laminar stress goes as x^((3m − 1)/2), and adds up to this.
  const m = Math.log(speeds[1] / speeds[0]) / Math.log(along.x[1] / along.x[0]);
  const leadingDrag = (2 * stress[0] * along.x[0]) / (1 + 3 * (layer.startsAtTrip ? 0 : m));
  return {
    values: {
      skinFriction: last.skinFriction,
      shapeFactor: last.shapeFactor,
      reTheta: last.reTheta,
      separation,
      thickness: along.thickness[end],
      reTau: last.reTau,
      wakeStrength: last.wake?.strength ?? null,
      drag: leadingDrag + integral(along.x, stress),
    },
    tables: { ...tables, profile: { ...outer, yPlus: last.yPlus, UPlus: last.UPlus } },
    along,
    inner: { ...inWallUnits(stations[attached], true, tasks), x: along.x[attached] },
    outer,
    earlier: [0, 0.3, 0.75].map((share) => {
      const i = nearestIn(along.x, share * along.x[end]);
      const { y, U } = stations[i];
      return { x: along.x[i], y: y.map((at) => at / sizes[i].edge), U: U.map((u) => u / speeds[i]) };
    }),
    terms: {
      x: along.x.slice(1).map((x, i) => (x + along.x[i]) / 2),
      ...tasks.momentumIntegral(along.x, speeds, along.displacement, along.momentum),
    },
    published,
  };
}
