// Finds the strong ejections from both walls of every snapshot, and averages the flow round them.
import { dot, sum, tabulate } from 'turbulence-lab/numerics';
import type { Snapshot } from 'turbulence-lab/snapshots';
import type { Channel } from './channel';

/** A point in a plane: i along x, and k along z. */
export interface Place {
  i: number;
  k: number;
}

/** The points of the field along each axis, and those that the window reaches to each side of an event. */
export interface Sampling {
  nx: number;
  ny: number;
  nz: number;
  reachX: number;
  reachZ: number;
}

export type Average = (field: Float64Array, events: Place[], sampling: Sampling) => Float64Array;

/** How far the window reaches from an ejection along x, y and z, in wall units. */
const REACH = { x: 140, y: 50, z: 80 };

export interface Ejections {
  /** The index of the plane in which they were sought. */
  plane: number;
  count: number;
  /** Those of each snapshot's lower wall. */
  places: Place[][];
  /** The mean fluctuation round them, with x and z counted from the ejection. */
  average?: Snapshot;
}

/** The places in a plane where slow fluid rises, and −uv is above the threshold and above its eight neighbours. */
export function findEjections(u: Float64Array, v: Float64Array, nx: number, strength: number): Place[] {
  const nz = u.length / nx;
  const threshold = (strength * Math.sqrt(dot(u, u) * dot(v, v))) / u.length;
  const flux = (i: number, k: number): number => {
    const at = ((k + nz) % nz) * nx + ((i + nx) % nx);
    return u[at] < 0 ? -u[at] * v[at] : 0;
  };
  const isPeak = (i: number, k: number): boolean =>
    [-1, 0, 1].every((di) => [-1, 0, 1].every((dk) => flux(i + di, k + dk) <= flux(i, k)));
  const places: Place[] = [];
  for (let at = 0; at < u.length; at++) {
    if (u[at] >= 0 || -u[at] * v[at] <= threshold) continue;
    const place = { i: at % nx, k: Math.floor(at / nx) };
    if (isPeak(place.i, place.k)) places.push(place);
  }
  return places;
}

/** Adds a multiple of a window to the total. That of the upper wall is turned upside down. */
function addWindow(
  total: Float64Array,
  window: Float64Array,
  factor: number,
  ny: number,
  isUpper: boolean,
): void {
  const size = total.length / ny;
  for (let j = 0; j < ny; j++) {
    const from = (isUpper ? ny - 1 - j : j) * size;
    for (let at = 0; at < size; at++) total[j * size + at] += factor * window[from + at];
  }
}

export function averageEjections(
  { x, y, z, reTau, instants }: Channel,
  { height, strength }: { height: number; strength: number },
  conditionalAverage: Average,
  progress: (share: number) => void,
): Ejections {
  const [nx, nz, size] = [x.length, z.length, x.length * z.length];
  const distances = y.map((at) => (at > 0 ? Math.abs(at - Math.min(height, reTau)) : Infinity));
  const plane = distances.indexOf(Math.min(...distances));
  const ny = Math.max(4, y.filter((at) => at < 1.5 * y[plane] + REACH.y).length);
  const reach = (along: Float64Array, distance: number): number =>
    Math.min(Math.max(2, Math.round(distance / (along[1] - along[0]))), Math.floor(along.length / 2));
  const sampling = { nx, ny, nz, reachX: reach(x, REACH.x), reachZ: reach(z, REACH.z) };
  // The upper wall's planes can join the lower wall's only if they lie at the same distances.
  const isSymmetric = y.every((at, j) => Math.abs(at + y[y.length - 1 - j] - 2 * reTau) < 1e-4 * reTau);

  const [windowX, windowZ] = [offsets(x, sampling.reachX), offsets(z, sampling.reachZ)];
  const totals = [0, 1, 2].map(() => new Float64Array(windowX.length * ny * windowZ.length));
  const found = instants.map(({ fluctuations }, n) => {
    progress(n / instants.length);
    return (isSymmetric ? [false, true] : [false]).map((isUpper) => {
      // Fluid leaves the upper wall with a negative v.
      const signs = [1, isUpper ? -1 : 1, 1];
      const [sought, lowest] = isUpper ? [y.length - 1 - plane, y.length - ny] : [plane, 0];
      const [u, v] = fluctuations.map((field) => field.subarray(sought * size, (sought + 1) * size));
      const events = findEjections(
        u,
        v.map((value) => signs[1] * value),
        nx,
        strength,
      );
      if (events.length === 0) return events;
      for (const [a, field] of fluctuations.entries()) {
        const average = conditionalAverage(
          field.subarray(lowest * size, (lowest + ny) * size),
          events,
          sampling,
        );
        addWindow(totals[a], average, signs[a] * events.length, ny, isUpper);
      }
      return events;
    });
  });
  const count = sum(found.flat().map(({ length }) => length));
  const [u, v, w] = totals.map((total) => total.map((value) => value / count));
  const average = count > 0 ? { x: windowX, y: y.slice(0, ny), z: windowZ, u, v, w } : undefined;
  return { plane, count, places: found.map(([lower]) => lower), average };
}

function offsets(along: Float64Array, reach: number): Float64Array {
  return tabulate(2 * reach + 1, (n) => (n - reach) * (along[1] - along[0]));
}

/** One component of the average in the plane across the flow through the ejection, with a row for each height. */
export function crossPlane({ x, y, z }: Snapshot, field: Snapshot['u']): Float64Array[] {
  return Array.from(y, (_, j) => z.map((__, k) => field[(j * z.length + k) * x.length + (x.length - 1) / 2]));
}

/** The distance between the fast streaks on the two sides of the ejection, or null if the window does not hold them. */
export function streakSpacing({ plane, average }: Ejections): number | null {
  if (!average) return null;
  const u = crossPlane(average, average.u)[plane];
  const middle = (u.length - 1) / 2;
  const sides = tabulate(middle + 1, (n) => u[middle - n] + u[middle + n]);
  const peak = sides.indexOf(Math.max(...sides));
  return peak > 0 && peak < middle ? 2 * average.z[middle + peak] : null;
}
