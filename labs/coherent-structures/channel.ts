// The snapshots in wall units, with their velocities at the points and split from their plane means.
import { counted, InputError, type Inputs } from 'turbulence-lab';
import { dot, mean, sum, tabulate } from 'turbulence-lab/numerics';
import { cellCentred, wallsOf, type Snapshot } from 'turbulence-lab/snapshots';
import type lab from './lab';

const ASSUMED_RE_TAU = 180;
/** The correlation matrix has 3 × this many rows, and its eigenvalues then take several seconds. */
const MOST_HEIGHTS = 520;

/** The fluctuations u, v and w of one snapshot, and the plane means that were taken off them. */
export interface Instant {
  fluctuations: Float64Array[];
  means: Float64Array[];
}

export interface Channel {
  /** The coordinates. The lower wall lies at y = 0, and the upper at 2 Re_τ. */
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
  reTau: number;
  /** The thickness of each height's cell, as a share of the channel's. */
  weights: Float64Array;
  instants: Instant[];
}

function scale(values: Float64Array, factor: number): void {
  for (let at = 0; at < values.length; at++) values[at] *= factor;
}

function shift(values: Float64Array, offset: number): void {
  for (let at = 0; at < values.length; at++) values[at] += offset;
}

function split(snapshot: Snapshot): Instant {
  const { u, v, w, y } = cellCentred(snapshot);
  const size = u.length / y.length;
  const fluctuations = [u, v, w].map((field) => new Float64Array(field));
  const means = fluctuations.map((field) =>
    tabulate(y.length, (j) => {
      const plane = field.subarray(j * size, (j + 1) * size);
      const average = mean(plane);
      shift(plane, -average);
      return average;
    }),
  );
  return { fluctuations, means };
}

/** Without `yFaces`, cells meet halfway between the heights. */
function cellWeights({ y, yFaces }: Snapshot): Float64Array {
  const faces =
    yFaces ?? tabulate(y.length + 1, (j) => (y[Math.max(j - 1, 0)] + y[Math.min(j, y.length - 1)]) / 2);
  return y.map((_, j) => (faces[j + 1] - faces[j]) / (faces[y.length] - faces[0]));
}

/** The mean over all snapshots of dU/dy on the two walls, from the nearest heights that lie off them. */
function wallShear(snapshot: Snapshot, instants: Instant[]): number {
  const { y } = snapshot;
  const [lower, upper] = wallsOf(snapshot);
  const [first, last] = [y.findIndex((at) => at > lower), y.findLastIndex((at) => at < upper)];
  return mean(
    instants.map(({ means: [U] }) => (U[first] / (y[first] - lower) + U[last] / (upper - y[last])) / 2),
  );
}

function checkGrid({ x, y, z, keptMoments }: Snapshot, label: string): void {
  if (keptMoments)
    throw new InputError(`${label} holds only averages, and no eddies. Give snapshots of the velocity.`);
  const size = `${label} has ${x.length} × ${y.length} × ${z.length} points`;
  if (Math.min(x.length, y.length, z.length) < 4)
    throw new InputError(`${size}. Give at least 4 along each axis.`);
  if (y.length > MOST_HEIGHTS)
    throw new InputError(
      `${size}, and the modes can be found for ${counted(MOST_HEIGHTS, 'height')} at most. Keep every second one.`,
    );
}

/** The channel, and what had to be assumed to put it into wall units. */
export function inWallUnits({ params, data }: Inputs<typeof lab>): Channel & { assumptions: string[] } {
  const { snapshots, label } = data.field;
  const [first] = snapshots;
  checkGrid(first, label);
  const instants = snapshots.map(split);
  const squares = instants[0].fluctuations.map((field) => dot(field, field) / field.length);
  const rms = Math.sqrt(sum(squares));
  if (!(rms > 1e-12 * Math.hypot(...instants[0].means.map((profile) => Math.hypot(...profile)))))
    throw new InputError(
      `${label} is the same all over each plane, so it has no eddies. Give a turbulent field.`,
    );

  const assumptions: string[] = [];
  const stated = params.reTau ?? first.reTau;
  if (stated === undefined)
    assumptions.push(
      `${label} does not state its Re_τ, so ${ASSUMED_RE_TAU} is assumed. Give the true one under More settings.`,
    );
  const reTau = stated ?? ASSUMED_RE_TAU;
  const [lower, upper] = wallsOf(first);
  const length = (upper - lower) / 2 / reTau;
  // The wall's shear is u_τ²/ν, and the wall unit ν/u_τ.
  let velocity = wallShear(first, instants) * length;
  if (!(velocity > 0.01 * rms)) {
    velocity = rms;
    assumptions.push(`${label} has no mean flow along +x to give u_τ, so its rms velocity stands in for it.`);
  }
  for (const { fluctuations, means } of instants)
    for (const field of [...fluctuations, ...means]) scale(field, 1 / velocity);

  const [x, z] = [first.x, first.z].map((along) =>
    along.map((_, i) => ((i + 0.5) * (along[1] - along[0])) / length),
  );
  const y = first.y.map((at) => (at - lower) / length);
  return { x, y, z, reTau, weights: cellWeights(first), instants, assumptions };
}

/** The heights up to the centre, of which there are at least two. */
export function lowerHalf(channel: Channel): Channel {
  const y = channel.y.filter((at, j) => j < 2 || at <= channel.reTau);
  const weights = channel.weights.subarray(0, y.length);
  const total = sum(weights);
  return { ...channel, y, weights: weights.map((weight) => weight / total) };
}

/** A snapshot's whole velocity in its lowest planes, with the plane means put back. */
export function wholeVelocity(
  { x, y, z }: Channel,
  { fluctuations, means }: Instant,
  planes: number,
): Snapshot {
  const size = x.length * z.length;
  const [u, v, w] = fluctuations.map((field, a) => {
    const whole = field.slice(0, planes * size);
    means[a].forEach((average, j) => shift(whole.subarray(j * size, (j + 1) * size), average));
    return whole;
  });
  return { x, y: y.subarray(0, planes), z, u, v, w };
}
