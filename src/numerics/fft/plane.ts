import { tabulate } from '../arrays';
import { DOUBLE, type Workspace } from '../workspace';
import { choosePlan } from './choose-plan';
import { allocateComplex, type ComplexBlock, type Plan } from './plan';

const roundUpToEven = (n: number): number => n + (n % 2);

/**
 * The two-dimensional FFT of real planes of nz rows, each of nx values, for any nx and nz:
 * F = Σ f exp(−2πi (mx ix/nx + mz iz/nz)). A spectrum keeps mz ≥ 0, since F(−m) = F*(m), and may
 * end soon after mz = `limitZ`.
 *
 * The methods take addresses in the workspace, so a plane may lie anywhere in a larger block.
 */
export class PlaneFft {
  /** The entries in a plane's spectrum. The number is even; a few may be padding, of weight zero. */
  readonly modes: number;
  /** For each entry, its number of waves along x, from −nx/2 to nx/2, and along z, from 0. */
  readonly wavesX: Float64Array;
  readonly wavesZ: Float64Array;
  /** For each entry, the modes that it stands for: 0, 1 or 2. The plane's ⟨f²⟩ is Σ weight |F|²/(nx nz)². */
  readonly weights: Float64Array;

  /** `halvesToModes` and `modesToHalves` transform this block, and overwrite it. */
  readonly input: ComplexBlock;
  /** The length of a block that either transform can work in. */
  readonly size: number;
  /** The distance between the rows of a half, in values. */
  readonly pitch: number;
  /** The factor by which `halvesToModes` and then `modesToHalves` multiply a plane. */
  readonly gain: number;

  /** The columns in the left half. */
  private readonly half: number;
  private readonly keptZ: number;
  private readonly alongX: Plan;
  private readonly alongZ: Plan;
  private readonly spare: ComplexBlock;

  constructor(
    private readonly space: Workspace,
    readonly nx: number,
    readonly nz: number,
    limitZ = Math.floor(nz / 2),
  ) {
    this.half = Math.ceil(nx / 2);
    this.pitch = roundUpToEven(this.half);
    this.gain = 2 * nx * nz;
    const keptZ = (this.keptZ = roundUpToEven(limitZ + 1));
    this.modes = nx * keptZ;
    this.wavesX = tabulate(this.modes, (mode) => Math.floor(mode / keptZ)).map((m) =>
      2 * m > nx ? m - nx : m,
    );
    this.wavesZ = tabulate(this.modes, (mode) => mode % keptZ);
    this.weights = this.wavesZ.map((m) => (2 * m > nz ? 0 : m === 0 || 2 * m === nz ? 1 : 2));
    this.alongZ = choosePlan(space, nz, this.pitch);
    this.alongX = choosePlan(space, nx, keptZ);
    this.size = this.pitch * Math.max(2 * keptZ, nz);
    this.input = allocateComplex(space, this.size);
    this.spare = allocateComplex(space, this.size);
  }

  /** From the plane at `plane` to `modes` numbers at `re` and `im`. */
  forward(plane: number, re: number, im: number): void {
    const { modes } = this;
    const { copyRows } = this.space.kernels;
    this.rowsToHalves(plane);
    const spectrum = this.halvesToModes();
    copyRows(spectrum.re.address, 0, re, 0, 1, modes, 1 / 2);
    copyRows(spectrum.im.address, 0, im, 0, 1, modes, 1 / 2);
  }

  /** Undoes `forward`, and leaves the spectrum as it is. */
  inverse(re: number, im: number, plane: number): void {
    const { nx, nz, modes, input } = this;
    const { copyRows } = this.space.kernels;
    copyRows(re, 0, input.re.address, 0, 1, modes, 1 / (nx * nz));
    copyRows(im, 0, input.im.address, 0, 1, modes, 1 / (nx * nz));
    this.halvesToRows(this.modesToHalves(), plane);
  }

  /** Puts the two halves of the plane at `plane` into `input`. */
  rowsToHalves(plane: number, input = this.input): void {
    const { nx, nz, half, pitch } = this;
    const { copyRows } = this.space.kernels;
    if (nx < 2 * pitch) this.clearFrom(input, 0);
    copyRows(plane, nx, input.re.address, pitch, nz, half, 1);
    copyRows(plane + half * DOUBLE, nx, input.im.address, pitch, nz, nx - half, 1);
  }

  halvesToRows(halves: ComplexBlock, plane: number): void {
    const { nx, nz, half, pitch } = this;
    const { copyRows } = this.space.kernels;
    copyRows(halves.re.address, pitch, plane, nx, nz, half, 1);
    copyRows(halves.im.address, pitch, plane + half * DOUBLE, nx, nz, nx - half, 1);
  }

  /** Twice the spectrum of the plane whose left half is the real part of `data`, and whose right the imaginary. */
  halvesToModes(data = this.input, spare = this.spare): ComplexBlock {
    const { nz, half, keptZ } = this;
    const joined = this.alongZ.run(data, spare, false);
    const apart = joined === data ? spare : data;
    const { separateHalves } = this.space.kernels;
    separateHalves(joined.re.address, joined.im.address, apart.re.address, apart.im.address, nz, half, keptZ);
    return this.alongX.run(apart, joined, false);
  }

  /** The halves of the plane whose spectrum is `data`, times nx nz. In a square plane they end up in `spare`. */
  modesToHalves(data = this.input, spare = this.spare): ComplexBlock {
    const { nx, nz, half, pitch, keptZ } = this;
    const apart = this.alongX.run(data, spare, true);
    const joined = apart === data ? spare : data;
    if (nx < 2 * pitch) this.clearFrom(apart, this.modes);
    if (2 * keptZ <= nz) this.clearFrom(joined, keptZ * pitch, (nz - keptZ + 1) * pitch);
    const { joinHalves } = this.space.kernels;
    joinHalves(apart.re.address, apart.im.address, joined.re.address, joined.im.address, nz, half, keptZ);
    return this.alongZ.run(joined, apart, true);
  }

  /** Columns beyond nx, and modes beyond `limitZ`, share a transform with real ones, so they must hold zeros. */
  private clearFrom({ re, im }: ComplexBlock, start: number, end?: number): void {
    re.values.fill(0, start, end);
    im.values.fill(0, start, end);
  }
}
