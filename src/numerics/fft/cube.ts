import { DOUBLE, type Block, type Workspace } from '../workspace';
import { choosePlan } from './choose-plan';
import { allocateComplex, type ComplexBlock, type Plan } from './plan';
import { PlaneFft } from './plane';
import type { ComplexArray } from './sequence';

/** The modes that share one number of waves along x: where each lies in the list, and where in their sheet. */
interface Sheet {
  first: number;
  places: Int32Array;
  /** The modes with no wave along y whose mirror images lie in this sheet. */
  mirrors: { mode: number; place: number }[];
}

/** A field halfway: for each number of waves along x, a sheet that holds a row of waves along y for each z. */
export type Stack = ComplexBlock[];

/**
 * The FFT between n³ real values and their modes within a sphere, f = Σ F exp(2πi m·index/n) for 0 < |m| < limit + ½.
 * Of each pair ±m only one is listed, since F(−m) = F*(m). Lines that hold no mode of the sphere are never transformed.
 *
 * From their stacks, several fields can be finished plane by plane, and meet in the cache.
 */
export class CubeFft {
  /** For each mode, its number of waves along x, y and z. */
  readonly waves: Float64Array[];
  /** The numbers in each half of a plane, in an order of its own and with some padding. */
  readonly halfSize: number;

  private readonly plane: PlaneFft;
  private readonly alongZ: Plan;
  private readonly sheet: ComplexBlock;
  private readonly halves: ComplexBlock;
  private readonly rows: Block;
  private readonly sheets: Sheet[];
  /** The numbers in a row of waves along y. */
  private readonly row: number;

  constructor(
    private readonly space: Workspace,
    private readonly n: number,
    private readonly limit: number,
  ) {
    this.plane = new PlaneFft(space, n, n, limit);
    this.halfSize = n * this.plane.pitch;
    const row = (this.row = this.plane.modes / n);
    const count = 2 * limit + 1;
    this.alongZ = choosePlan(space, n, row);
    this.sheet = allocateComplex(space, n * row);
    this.halves = this.allocatePlane();
    this.rows = space.allocate(n * n);

    const [wavesX, wavesY, wavesZ]: number[][] = [[], [], []];
    const mirrors = Array.from({ length: count }, (): Sheet['mirrors'] => []);
    this.sheets = mirrors.map((own, index) => {
      const x = index > limit ? index - count : index;
      const first = wavesX.length;
      const places = [];
      for (let z = -limit; z <= limit; z++) {
        for (let y = (x || z) > 0 ? 0 : 1; Math.hypot(x, y, z) < limit + 0.5; y++) {
          if (y === 0) mirrors[(count - x) % count].push({ mode: wavesX.length, place: ((n - z) % n) * row });
          places.push(((z + n) % n) * row + y);
          wavesX.push(x);
          wavesY.push(y);
          wavesZ.push(z);
        }
      }
      return { first, places: Int32Array.from(places), mirrors: own };
    });
    this.waves = [wavesX, wavesY, wavesZ].map((list) => Float64Array.from(list));
  }

  allocateStack(): Stack {
    return this.sheets.map(() => allocateComplex(this.space, this.n * this.row));
  }

  allocatePlane(): ComplexBlock {
    return allocateComplex(this.space, this.plane.size);
  }

  modesToStack({ re, im }: ComplexArray, stack: Stack): void {
    const { sheet } = this;
    for (const [index, { first, places, mirrors }] of this.sheets.entries()) {
      const sheetRe = sheet.re.values.fill(0);
      const sheetIm = sheet.im.values.fill(0);
      for (let i = 0; i < places.length; i++) {
        sheetRe[places[i]] = re[first + i];
        sheetIm[places[i]] = im[first + i];
      }
      for (const { mode, place } of mirrors) {
        sheetRe[place] = re[mode];
        sheetIm[place] = -im[mode];
      }
      if (this.alongZ.run(sheet, stack[index], true) !== sheet) continue;
      stack[index].re.values.set(sheetRe);
      stack[index].im.values.set(sheetIm);
    }
  }

  /** Overwrites the stack. */
  stackToModes(stack: Stack, { re, im }: ComplexArray): void {
    for (const [index, { first, places }] of this.sheets.entries()) {
      const done = this.alongZ.run(stack[index], this.sheet, false);
      const doneRe = done.re.values;
      const doneIm = done.im.values;
      for (let i = 0; i < places.length; i++) {
        re[first + i] = doneRe[places[i]];
        im[first + i] = doneIm[places[i]];
      }
    }
  }

  /** Fills `halves` with the plane z of a stack. */
  stackToPlane(stack: Stack, z: number, halves: ComplexBlock): void {
    const { n, row, limit, plane } = this;
    const { copyRows } = this.space.kernels;
    const pitch = (stack[1].re.address - stack[0].re.address) / DOUBLE;
    for (const part of ['re', 'im'] as const) {
      const to = plane.input[part];
      copyRows(stack[0][part].address + z * row * DOUBLE, pitch, to.address, row, limit + 1, row, 1);
      to.values.fill(0, (limit + 1) * row, (n - limit) * row);
      const negative = to.address + (n - limit) * row * DOUBLE;
      copyRows(stack[limit + 1][part].address + z * row * DOUBLE, pitch, negative, row, limit, row, 1);
    }
    plane.modesToHalves(plane.input, halves);
  }

  /** Overwrites `halves`. */
  planeToStack(halves: ComplexBlock, stack: Stack, z: number): void {
    const { n, row, limit, plane } = this;
    const { copyRows } = this.space.kernels;
    const pitch = (stack[1].re.address - stack[0].re.address) / DOUBLE;
    const scale = 1 / (n * plane.gain);
    const spectrum = plane.halvesToModes(halves, plane.input);
    for (const part of ['re', 'im'] as const) {
      const from = spectrum[part].address;
      copyRows(from, row, stack[0][part].address + z * row * DOUBLE, pitch, limit + 1, row, scale);
      const negative = from + (n - limit) * row * DOUBLE;
      copyRows(negative, row, stack[limit + 1][part].address + z * row * DOUBLE, pitch, limit, row, scale);
    }
  }

  /** The n³ values of these modes, with x varying fastest. It overwrites a stack. */
  toGrid(modes: ComplexArray, stack: Stack): Float64Array {
    const { n, rows, halves } = this;
    const values = new Float64Array(n ** 3);
    this.modesToStack(modes, stack);
    for (let z = 0; z < n; z++) {
      this.stackToPlane(stack, z, halves);
      this.plane.halvesToRows(halves, rows.address);
      values.set(rows.values, z * n * n);
    }
    return values;
  }

  fromGrid(values: Float64Array | Float32Array, stack: Stack, modes: ComplexArray): void {
    const { n, rows, halves } = this;
    for (let z = 0; z < n; z++) {
      rows.values.set(values.subarray(z * n * n, (z + 1) * n * n));
      this.plane.rowsToHalves(rows.address, halves);
      this.planeToStack(halves, stack, z);
    }
    this.stackToModes(stack, modes);
  }
}
