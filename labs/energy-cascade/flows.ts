// The three flows: their boxes, what drives and damps them, and the fields that they start from.
import { InputError, type Inputs } from 'turbulence-lab';
import { PeriodicBox, type ModeField, type Modes } from 'turbulence-lab/box';
import { seededRandom, tabulate } from 'turbulence-lab/numerics';
import type lab from './lab';
import { STATIONS } from './published';

export type Controls = Inputs<typeof lab>['params'];

export const POWER = 0.1;
export const LAST_FORCED = 2.5;
/** The grid's flow is in centimetres and seconds. */
const GRID = { side: 18 * Math.PI, viscosity: 0.15 };

export interface Flow {
  box: PeriodicBox;
  viscosity: number;
  /** The modes that are forced, and the power that they receive. */
  forced: number[];
  power: number;
  /** C_s Δ with Δ = π/k_max, or 0 without a model. */
  smagorinskyLength: number;
}

export const lastWavenumber = ({ shells, spacing }: Modes): number => shells * spacing;
export const shellWavenumbers = ({ shells, spacing }: Modes): Float64Array =>
  tabulate(shells, (s) => (s + 1) * spacing);

export const boxFor = ({ flow, cells }: Controls): PeriodicBox =>
  new PeriodicBox(cells, flow === 'grid' ? GRID.side : 2 * Math.PI);

export function flowIn(box: PeriodicBox, params: Controls): Flow {
  const isForced = params.flow === 'forced';
  const constant = params.subgridModel === 'smagorinsky' ? params.smagorinskyConstant : 0;
  return {
    box,
    viscosity: params.flow === 'grid' ? GRID.viscosity : params.viscosity,
    forced: isForced ? [...box.kSquared.keys()].filter((m) => box.kSquared[m] <= LAST_FORCED ** 2) : [],
    power: isForced ? POWER : 0,
    smagorinskyLength: (constant * Math.PI) / lastWavenumber(box.modes),
  };
}

export function endOf({ flow, duration }: Controls, interactive: boolean): number {
  if (flow === 'grid') return Math.min(duration ?? Infinity, STATIONS[2].time);
  return duration ?? (flow === 'taylor-green' ? 16 : interactive ? Infinity : 1);
}

export function taylorGreen(box: PeriodicBox): ModeField {
  const n = box.cells;
  const sin = tabulate(n, (i) => Math.sin((2 * Math.PI * i) / n));
  const cos = tabulate(n, (i) => Math.cos((2 * Math.PI * i) / n));
  const product = (x: Float64Array, y: Float64Array, z: Float64Array): Float64Array =>
    tabulate(n ** 3, (at) => x[at % n] * y[Math.floor(at / n) % n] * z[Math.floor(at / n ** 2)]);
  return box.fromGrid([product(sin, cos, cos), product(cos, sin, cos).map((v) => -v)]);
}

/** Every coefficient is drawn from one normal distribution, so the phases are random. */
export function randomField({ k }: Modes): ModeField {
  const random = seededRandom(1971);
  const draw = (): Float64Array[] => k.map((component) => component.map(() => random.normal()));
  return { re: draw(), im: draw() };
}

/** The field with the coefficients of each shell multiplied by that shell's factor. */
export function scaleShells(field: ModeField, box: PeriodicBox, factors: Float64Array): ModeField {
  const factor = box.kSquared.map((square) => factors[Math.round(Math.sqrt(square) / box.modes.spacing) - 1]);
  const scale = (values: Float64Array): Float64Array => values.map((value, m) => value * factor[m]);
  return { re: field.re.map(scale), im: field.im.map(scale) };
}

/** A snapshot lists its points by y and then z, and the box by z and then y. This turns either order into the other. */
export const swapYAndZ = (values: ArrayLike<number>, n: number): Float64Array =>
  tabulate(n ** 3, (at) => values[((Math.floor(at / n) % n) * n + Math.floor(at / n ** 2)) * n + (at % n)]);

export function storedField(
  box: PeriodicBox,
  { label, snapshots }: Inputs<typeof lab>['data']['start'],
): ModeField {
  const [{ x, y, z, u, v, w, yFaces }] = snapshots;
  const n = x.length;
  const isLikeX = (axis: Float64Array): boolean =>
    axis.length === n && axis.every((at, i) => Math.abs(at - axis[0] - x[i] + x[0]) < 0.01 * (x[1] - x[0]));
  if (yFaces || !isLikeX(y) || !isLikeX(z) || n > 256) {
    throw new InputError(
      `${label} has ${n} × ${y.length} × ${z.length} points. The start must be a periodic cube, with the same even steps along x, y and z, and at most 256 of them.`,
    );
  }
  const own = new PeriodicBox(n, box.side, Math.min(Math.floor((n - 1) / 2), box.modes.shells));
  return box.fromBox(own, own.fromGrid([u, v, w].map((values) => swapYAndZ(values, n))));
}
