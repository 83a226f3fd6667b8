import { InputError, type Inputs, type Output } from 'turbulence-lab';
import { derivative, dot, inverseRealFft, mean, realFft, tabulate } from 'turbulence-lab/numerics';
import { cellCentred, wallsOf, type Snapshot } from 'turbulence-lab/snapshots';
import type lab from './lab';

type Settings = Inputs<typeof lab>['params'];

/** `width` is in grid points. A plane is stored row after row, and has a `rowLength`. */
export interface Filter {
  kind: Settings['filter'];
  width: number;
  rowLength?: number;
}

/** The signal has this period, in metres and in grid points. Each mode is [waves in a period, amplitude]. */
const PERIOD = 100;
const MODES = [
  [1, 1],
  [4, 1 / 2],
  [8, 1 / 4],
  [16, 1 / 8],
  [32, 1 / 16],
  [64, 1 / 32],
];

/** The mean of the `width` points centred on each point. `U` is periodic: U[0] follows its last entry. */
export function boxFilter(U: Float64Array, width: number): Float64Array {
  // #region solution
  const n = U.length;
  const reach = (width - 1) / 2;
  const filtered = new Float64Array(n);
  let first = (n - (reach % n)) % n;
  let next = first;
  let total = 0;
  for (let count = 0; count < width; count++) {
    total += U[next];
    next = next + 1 < n ? next + 1 : 0;
  }
  // As the box slides on, its first point leaves the sum and the next one enters.
  for (let i = 0; i < n; i++) {
    filtered[i] = total / width;
    total = total - U[first] + U[next];
    first = first + 1 < n ? first + 1 : 0;
    next = next + 1 < n ? next + 1 : 0;
  }
  return filtered;
  // #endregion
}

/** The sub-filter stress of two velocity components at each point. `smooth(values, filter)` filters. */
export function subFilterStress(a: Float64Array, b: Float64Array, filter: Filter): Float64Array {
  // #region solution
  const product = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) product[i] = a[i] * b[i];
  const [stress, smoothA] = [smooth(product, filter), smooth(a, filter)];
  const smoothB = b === a ? smoothA : smooth(b, filter);
  for (let i = 0; i < a.length; i++) stress[i] -= smoothA[i] * smoothB[i];
  return stress;
  // #endregion
}

/** Lᵢⱼ Mᵢⱼ and Mᵢⱼ Mᵢⱼ at each point, from the filtered velocity[i] and strain[i][j]. `ratio` is α. */
export function germanoProducts(
  velocity: Float64Array[],
  strain: Float64Array[][],
  test: Filter,
  ratio: number,
): { LM: Float64Array; MM: Float64Array } {
  // #region solution
  const sizeOf = (S: Float64Array[][]) => {
    const squares = new Float64Array(velocity[0].length);
    for (const entry of S.flat()) for (let p = 0; p < entry.length; p++) squares[p] += 2 * entry[p] ** 2;
    return squares.map(Math.sqrt);
  };
  const coarse = strain.map((row) => row.map((entry) => smooth(entry, test)));
  const [size, coarseSize] = [sizeOf(strain), sizeOf(coarse)];
  const [LM, MM] = [new Float64Array(size.length), new Float64Array(size.length)];
  for (let i = 0; i < 3; i++) {
    for (let j = i; j < 3; j++) {
      const L = subFilterStress(velocity[i], velocity[j], test);
      const fine = smooth(
        size.map((value, p) => value * strain[i][j][p]),
        test,
      );
      // Both tensors are symmetric, so an entry off the diagonal counts twice.
      const count = i === j ? 1 : 2;
      for (let p = 0; p < size.length; p++) {
        const M = 2 * (fine[p] - ratio ** 2 * coarseSize[p] * coarse[i][j][p]);
        LM[p] += count * L[p] * M;
        MM[p] += count * M * M;
      }
    }
  }
  return { LM, MM };
  // #endregion
}

/** One periodic line, filtered. The Gaussian and the spectral filter multiply each Fourier mode. */
function smoothLine(U: Float64Array, { kind, width }: Filter): Float64Array {
  if (kind === 'box') return boxFilter(U, width);
  const { re, im } = realFft(U);
  for (let mode = 0; mode < re.length; mode++) {
    const kappaDelta = 2 * Math.PI * ((mode * width) / U.length);
    const gain = kind === 'gaussian' ? Math.exp(-(kappaDelta ** 2) / 24) : Number(kappaDelta <= Math.PI);
    re[mode] *= gain;
    im[mode] *= gain;
  }
  return inverseRealFft(re, im, U.length);
}

/** Room for `smoothRows`, kept because a browser takes longer to supply an array than to filter it. */
let room = new Float64Array();

/** Filters each row of a plane, and writes it as a column of `turned`, which may be the plane itself. */
function smoothRows(plane: Float64Array, length: number, filter: Filter, turned: Float64Array): void {
  // A box feels nothing beyond its reach. So with each row between its periodic images, one line holds them all.
  const margin = filter.kind === 'box' ? (filter.width - 1) / 2 : 0;
  const [rows, pitch] = [plane.length / length, length + 2 * margin];
  if (room.length < rows * pitch) room = new Float64Array(rows * pitch);
  let lines: Float64Array = room.subarray(0, rows * pitch);
  for (let i = 0; i < pitch; i++) {
    const column = (i + margin * (length - 1)) % length;
    for (let row = 0; row < rows; row++) lines[row * pitch + i] = plane[row * length + column];
  }
  if (filter.kind === 'box') lines = boxFilter(lines, filter.width);
  else {
    for (let at = 0; at < lines.length; at += pitch)
      lines.set(smoothLine(lines.subarray(at, at + pitch), filter), at);
  }
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < length; i++) turned[i * rows + row] = lines[row * pitch + margin + i];
  }
}

/** A line, filtered; or a plane, filtered along its rows and then along its columns. */
export function smooth(values: Float64Array, filter: Filter): Float64Array {
  const { rowLength } = filter;
  if (!rowLength) return smoothLine(values, filter);
  const smoothed = new Float64Array(values.length);
  smoothRows(values, rowLength, filter, smoothed);
  smoothRows(smoothed, values.length / rowLength, filter, smoothed);
  return smoothed;
}

function fluctuation(values: Float64Array): Float64Array {
  const average = mean(values);
  return values.map((value) => value - average);
}

function variance(values: Float64Array): number {
  const departures = fluctuation(values);
  return dot(departures, departures) / values.length;
}

function filterSignal({ filter: kind, width, ends }: Settings) {
  const filter = { kind, width };
  const U = tabulate(PERIOD, (x) =>
    MODES.reduce((total, [n, a]) => total + a * Math.sin((2 * Math.PI * n * x) / PERIOD), 0),
  );
  const smoothed = smooth(U, filter);

  // The last of the 101 points repeats the first. Clipping blanks those whose box would overhang an end.
  const x = tabulate(PERIOD + 1, (i) => i);
  const unroll = (values: Float64Array, clip: number) =>
    x.map((i) => (ends === 'clipped' && Math.min(i, PERIOD - i) < clip ? 0 : values[i % PERIOD]));
  const reach = (width - 1) / 2;
  const [whole, filtered] = [unroll(U, 0), unroll(smoothed, reach)];
  const profile = {
    x,
    U: whole,
    filtered,
    residual: whole.map((value, i) => value - filtered[i]),
    filteredTwice: unroll(smooth(smoothed, filter), 2 * reach),
    stress: unroll(subFilterStress(U, U, filter), reach),
  };
  return { profile, period: { U, smoothed }, resolvedShare: variance(smoothed) / variance(U) };
}

/** The steps along x and z. A two-dimensional field has only one, which then serves for both. */
function spacings({ x, z }: Snapshot): [dx: number, dz: number] {
  const [dx, dz] = [x[1] - x[0], z[1] - z[0]];
  return [dx || dz, dz || dx];
}

/** ∂U/∂x, ∂U/∂y and ∂U/∂z in plane j, by central differences from it and its two neighbours. */
function planeGradient([below, U, above]: Float64Array[], field: Snapshot, j: number): Float64Array[] {
  const [nx, size] = [field.x.length, U.length];
  const [dx, dz] = spacings(field);
  // The grid is uneven in y. A plane's weight is the slope of a profile that is 1 there and 0 in the others.
  const heights = field.y.subarray(j - 1, j + 2);
  const weights = [0, 1, 2].map(
    (own) =>
      derivative(
        heights,
        tabulate(3, (n) => Number(n === own)),
      )[1],
  );
  const [alongX, alongY, alongZ] = [0, 1, 2].map(() => new Float64Array(size));
  for (let p = 0; p < size; p++) {
    const i = p % nx;
    alongX[p] = (U[i < nx - 1 ? p + 1 : p - i] - U[i > 0 ? p - 1 : p + nx - 1]) / (2 * dx);
    alongY[p] = weights[0] * below[p] + weights[1] * U[p] + weights[2] * above[p];
    alongZ[p] = (U[(p + nx) % size] - U[(p + size - nx) % size]) / (2 * dz);
  }
  return [alongX, alongY, alongZ];
}

/** Each point's share of the dynamic C_S², whose mean is the plane's. `area` is Δ². */
function dynamicCoefficient(
  velocity: Float64Array[],
  strain: Float64Array[][],
  filter: Filter,
  area: number,
) {
  // Two spectral filters in a row are the wider of them. For the others, the squares of the widths add.
  const { kind, width } = filter;
  const testWidth = kind === 'spectral' ? 2 * width : 2 * Math.round((Math.sqrt(3) * width - 1) / 2) + 1;
  const ratio = kind === 'spectral' ? 2 : Math.hypot(1, testWidth / width);
  const { LM, MM } = germanoProducts(velocity, strain, { ...filter, width: testWidth }, ratio);
  const scale = area * mean(MM);
  return LM.map((value) => value / scale);
}

/** The true sub-filter stress in one wall-parallel plane, beside Smagorinsky's. */
function filterPlane(field: Snapshot, { params, progress }: Inputs<typeof lab>) {
  const { filter: kind, width, height, smagorinsky } = params;
  const { x, y, z } = field;
  const [nx, size] = [x.length, x.length * z.length];
  const [dx, dz] = spacings(field);
  const [lower, upper] = wallsOf(field);
  const h = (upper - lower) / 2;
  const offset = y.map((at) => Math.abs(at - lower - height * h));
  const j = Math.min(Math.max(offset.indexOf(Math.min(...offset)), 1), y.length - 2);

  const filter = { kind, width, rowLength: nx };
  const planes = (at: number) =>
    [field.u, field.v, field.w].map(
      (values) => new Float64Array(values.subarray(at * size, (at + 1) * size)),
    );
  const velocity = planes(j);
  const [below, here, above] = [planes(j - 1), velocity, planes(j + 1)].map((components) =>
    components.map((values) => smooth(values, filter)),
  );

  const gradient = here.map((U, a) => planeGradient([below[a], U, above[a]], field, j));
  const strain = gradient.map((row, a) =>
    row.map((slope, b) => slope.map((own, p) => (own + gradient[b][a][p]) / 2)),
  );
  const shearStress = subFilterStress(velocity[0], velocity[1], filter);

  // The energy transfer is Π = −τab Sab, and |S|² = 2 Sab Sab. Terms off the diagonal count twice.
  const [transfer, strainSquared] = [new Float64Array(size), new Float64Array(size)];
  for (let a = 0; a < 3; a++) {
    for (let b = a; b < 3; b++) {
      progress((3 * a + b + 1) / 10);
      const stress = a === 0 && b === 1 ? shearStress : subFilterStress(velocity[a], velocity[b], filter);
      for (let p = 0; p < size; p++) {
        transfer[p] -= (a === b ? 1 : 2) * stress[p] * strain[a][b][p];
        strainSquared[p] += (a === b ? 2 : 4) * strain[a][b][p] ** 2;
      }
    }
  }
  const eddyViscosity = strainSquared.map(
    (square) => (smagorinsky * width) ** 2 * dx * dz * Math.sqrt(square),
  );
  const energy = (components: Float64Array[]) =>
    components.reduce((total, values) => total + variance(values) / 2, 0);
  return {
    x: x.map((at) => at / h),
    z: z.map((at) => at / h),
    height: (y[j] - lower) / h,
    k: energy(velocity),
    resolvedK: energy(here),
    u: fluctuation(velocity[0]),
    filteredU: fluctuation(here[0]),
    stress: shearStress,
    modelStress: eddyViscosity.map((nu, p) => -2 * nu * strain[0][1][p]),
    dynamic: dynamicCoefficient(here, strain, filter, width ** 2 * dx * dz),
    transfer,
    modelTransfer: eddyViscosity.map((nu, p) => nu * strainSquared[p]),
  };
}

export type Plane = Omit<ReturnType<typeof filterPlane>, 'dynamic'> & { dynamic?: Float64Array };

export interface Filtering extends Output {
  signal: ReturnType<typeof filterSignal>;
  plane: Plane;
}

export function run(inputs: Inputs<typeof lab>): Filtering {
  const { params, data, remember } = inputs;
  const { width, smagorinsky } = params;
  if (width % 2 === 0) {
    throw new InputError(
      `width must be odd, so that the box is centred on a point. Try ${width - 1} or ${width + 1}.`,
    );
  }
  const signal = filterSignal(params);
  const field = remember('field', [], () => cellCentred(data.field.snapshots[0]));
  const plane = filterPlane(field, inputs);

  // A plane without turbulence, or a filter that removes nothing, leaves no stress to compare.
  const removes = plane.resolvedK < (1 - 1e-9) * plane.k;
  const [truth, model] = [fluctuation(plane.stress), fluctuation(plane.modelStress)];
  const correlation = dot(truth, model) / Math.sqrt(dot(truth, truth) * dot(model, model));
  const drain = mean(plane.transfer) / mean(plane.modelTransfer);
  return {
    values: {
      resolvedShare: signal.resolvedShare,
      planeYPlus: field.reTau && field.reTau * Math.min(plane.height, 2 - plane.height),
      planeResolvedShare: plane.k > 0 ? plane.resolvedK / plane.k : null,
      correlation: removes && Number.isFinite(correlation) ? correlation : null,
      backscatter: removes ? mean(plane.transfer.map((value) => Number(value < 0))) : null,
      drainRatio: removes && drain > 0 ? 1 / drain : null,
      matchedSmagorinsky: removes && drain > 0 ? smagorinsky * Math.sqrt(drain) : null,
      dynamicSmagorinsky: removes && mean(plane.dynamic) > 0 ? Math.sqrt(mean(plane.dynamic)) : null,
    },
    tables: { profile: signal.profile },
    signal,
    plane,
  };
}
