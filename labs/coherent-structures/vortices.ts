// The criteria at every point of one snapshot, or of its lower half, the volume that each takes for vortices, and the density of Q and R.
import { dot, linspace, mean, sum, tabulate } from 'turbulence-lab/numerics';
import type { Snapshot, Tensor } from 'turbulence-lab/snapshots';
import { forEachGradient } from '../common/velocity-gradient';
import type { Channel } from './channel';

export const CRITERIA = ['q', 'lambda2', 'vorticity', 'swirl'] as const;
export type Criterion = (typeof CRITERIA)[number];
export type Classify = (A: Tensor) => Record<Criterion | 'R', number>;

/** The core is what lies further than this from both walls, in wall units. */
export const CORE = 40;
/** The thresholds of the table of volumes: eight to a decade, from 0.01 to 1. */
const THRESHOLDS = tabulate(17, (n) => 10 ** (n / 8 - 2));
const BINS = 81;

/** `spin` is the streamwise vorticity. */
export type PointFields = Record<Criterion | 'R' | 'spin', Float64Array>;

export function pointFields(
  velocity: Snapshot,
  { x, y, z }: Channel,
  classify: Classify,
  progress: (share: number) => void,
): PointFields {
  const length = x.length * y.length * z.length;
  const [q, lambda2, vorticity, swirl, R, spin] = Array.from({ length: 6 }, () => new Float64Array(length));
  forEachGradient(velocity, y.length, (A, point) => {
    const found = classify(A);
    q[point] = found.q;
    lambda2[point] = found.lambda2;
    vorticity[point] = found.vorticity;
    swirl[point] = found.swirl;
    R[point] = found.R;
    spin[point] = A[2][1] - A[1][2];
    if (point % 100_000 === 0) progress(point / length);
  });
  return { q, lambda2, vorticity, swirl, R, spin };
}

export function forEachCriterion(column: (name: Criterion) => Float64Array): Record<Criterion, Float64Array> {
  return Object.fromEntries(CRITERIA.map((name) => [name, column(name)])) as Record<Criterion, Float64Array>;
}

/** The share of each plane in which a criterion exceeds the square of the threshold. */
export function planeShares(field: Float64Array, { y }: Channel, threshold: number): Float64Array {
  const size = field.length / y.length;
  return y.map((_, j) => {
    let inside = 0;
    for (let at = j * size; at < (j + 1) * size; at++) if (field[at] > threshold * threshold) inside++;
    return inside / size;
  });
}

function sharesAbove(field: Float64Array, weights: Float64Array): Float64Array {
  const levels = THRESHOLDS.map((threshold) => threshold ** 2);
  const size = field.length / weights.length;
  // Each point is counted at the highest level that it passes, and handed down to the lower ones at the end.
  const shares = new Float64Array(levels.length + 1);
  for (let j = 0; j < weights.length; j++)
    for (let at = j * size; at < (j + 1) * size; at++) {
      const value = field[at];
      let passed = 0;
      while (passed < levels.length && value > levels[passed]) passed++;
      shares[passed] += weights[j];
    }
  return levels.map((_, n) => sum(shares.subarray(n + 1)) / size);
}

/** The share of the volume inside each criterion's surface, at each of `THRESHOLDS`. */
export function volumeShares(
  fields: PointFields,
  { weights }: Channel,
): Record<Criterion | 'threshold', Float64Array> {
  return { threshold: THRESHOLDS, ...forEachCriterion((name) => sharesAbove(fields[name], weights)) };
}

export interface Topology {
  /** The bins' centres, and the density with a row for each Q. Both invariants are scaled by the plane's mean ΩᵢⱼΩᵢⱼ/2. */
  R: Float64Array;
  Q: Float64Array;
  density: Float64Array[];
  /** The share of the core in which the discriminant is positive. */
  focalShare: number;
}

/** Each bin shares its count with its neighbours, with the weights ¼, ½ and ¼ along each axis. */
function blurred(rows: Float64Array[]): Float64Array[] {
  const mix = (at: (n: number) => number, n: number): number =>
    (at(Math.max(n - 1, 0)) + 2 * at(n) + at(Math.min(n + 1, BINS - 1))) / 4;
  const across = rows.map((row) => tabulate(BINS, (i) => mix((n) => row[n], i)));
  return across.map((_, j) => tabulate(BINS, (i) => mix((n) => across[n][i], j)));
}

/** The joint density of Q and R in the core. There is none if the channel is too narrow to have a core. */
export function topologyOf(fields: PointFields, { y, reTau, weights }: Channel): Topology | undefined {
  const [R, Q] = [linspace(-3, 3, BINS), linspace(-5, 5, BINS)];
  const [stepR, stepQ] = [R[1] - R[0], Q[1] - Q[0]];
  const size = fields.q.length / y.length;
  const isCore = y.map((at) => Number(Math.min(at, 2 * reTau - at) > CORE));
  const volume = size * dot(isCore, weights);
  if (volume === 0) return undefined;
  const density = Array.from(Q, () => new Float64Array(BINS));
  let focalShare = 0;
  for (let j = 0; j < y.length; j++) {
    if (!isCore[j]) continue;
    const scaleQ = mean(fields.vorticity.subarray(j * size, (j + 1) * size));
    const scaleR = scaleQ ** 1.5;
    const weight = weights[j] / volume;
    for (let at = j * size; at < (j + 1) * size; at++) {
      const row = Math.round((fields.q[at] / scaleQ - Q[0]) / stepQ);
      const column = Math.round((fields.R[at] / scaleR - R[0]) / stepR);
      if (row >= 0 && row < BINS && column >= 0 && column < BINS)
        density[row][column] += weight / (stepR * stepQ);
      if (fields.swirl[at] > 0) focalShare += weight;
    }
  }
  return { R, Q, density: blurred(blurred(density)), focalShare };
}
