import { tabulate } from '../arrays';
import { DOUBLE, type Workspace } from '../workspace';
import { choosePlan } from './choose-plan';
import { allocateComplex, type ComplexBlock, type Plan } from './plan';

const roundUpToEven = (n: number): number => n + (n % 2);

/**
 * The two-dimensional FFT of real planes of nz rows, each of nx values, for any nx and nz:
 * F = Σ f exp(−2πi (mx ix/nx + mz iz/nz)). A spectrum keeps mz ≥ 0, since F(−m) = F*(m).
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

  private readonly half: number;
  private readonly keptZ: number;
  private readonly alongX: Plan;
  private readonly alongZ: Plan;
  private readonly first: ComplexBlock;
  private readonly second: ComplexBlock;

  constructor(
    private readonly space: Workspace,
    readonly nx: number,
    readonly nz: number,
  ) {
    this.half = roundUpToEven(Math.ceil(nx / 2));
    const keptZ = (this.keptZ = roundUpToEven(Math.floor(nz / 2) + 1));
    this.modes = nx * keptZ;
    this.wavesX = tabulate(this.modes, (mode) => Math.floor(mode / keptZ)).map((m) =>
      2 * m > nx ? m - nx : m,
    );
    this.wavesZ = tabulate(this.modes, (mode) => mode % keptZ);
    this.weights = this.wavesZ.map((m) => (2 * m > nz ? 0 : m === 0 || 2 * m === nz ? 1 : 2));
    this.alongZ = choosePlan(space, nz, this.half);
    this.alongX = choosePlan(space, nx, keptZ);
    this.first = allocateComplex(space, 2 * this.half * keptZ);
    this.second = allocateComplex(space, 2 * this.half * keptZ);
  }

  /** From the plane at `plane`, whose rows start `pitch` values apart, to `modes` numbers at `re` and `im`. */
  forward(plane: number, re: number, im: number, pitch = this.nx): void {
    const { nx, nz, half, modes, first } = this;
    const { copyRows, separateHalves } = this.space.kernels;
    if (nx < 2 * half) this.clearFrom(first, 0);
    copyRows(plane, pitch, first.re.address, half, nz, Math.min(half, nx), 1);
    copyRows(plane + half * DOUBLE, pitch, first.im.address, half, nz, Math.max(nx - half, 0), 1);

    const joined = this.alongZ.run(first, this.second, false);
    const apart = this.other(joined);
    separateHalves(
      joined.re.address,
      joined.im.address,
      apart.re.address,
      apart.im.address,
      nz,
      half,
      this.keptZ,
    );
    const spectrum = this.alongX.run(apart, joined, false);
    copyRows(spectrum.re.address, 0, re, 0, 1, modes, 1 / 2);
    copyRows(spectrum.im.address, 0, im, 0, 1, modes, 1 / 2);
  }

  /** Undoes `forward`, and leaves the spectrum as it is. */
  inverse(re: number, im: number, plane: number, pitch = this.nx): void {
    const { nx, nz, half, modes, first } = this;
    const { copyRows, joinHalves } = this.space.kernels;
    copyRows(re, 0, first.re.address, 0, 1, modes, 1 / (nx * nz));
    copyRows(im, 0, first.im.address, 0, 1, modes, 1 / (nx * nz));

    const apart = this.alongX.run(first, this.second, true);
    const joined = this.other(apart);
    if (nx < 2 * half) this.clearFrom(apart, modes);
    joinHalves(
      apart.re.address,
      apart.im.address,
      joined.re.address,
      joined.im.address,
      nz,
      half,
      this.keptZ,
    );
    const halves = this.alongZ.run(joined, apart, true);
    copyRows(halves.re.address, half, plane, pitch, nz, Math.min(half, nx), 1);
    copyRows(halves.im.address, half, plane + half * DOUBLE, pitch, nz, Math.max(nx - half, 0), 1);
  }

  private other(block: ComplexBlock): ComplexBlock {
    return block === this.first ? this.second : this.first;
  }

  /** Columns beyond nx share a transform with real ones, so they must hold zeros. */
  private clearFrom({ re, im }: ComplexBlock, start: number): void {
    re.values.fill(0, start);
    im.values.fill(0, start);
  }
}
