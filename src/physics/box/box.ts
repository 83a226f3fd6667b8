import { CubeFft, type Stack } from '../../numerics/fft/cube';
import type { ComplexBlock } from '../../numerics/fft/plan';
import type { ComplexArray } from '../../numerics/fft/sequence';
import { DOUBLE, Workspace } from '../../numerics/workspace';
import { BINARY, type Kernels } from './kernels.generated';
import { onOtherModes, squaredWavenumbers, zeroField, type ModeField, type Modes } from './modes';

/** The components of the strain and of the flux of momentum, in the order of the kernel's planes. */
const COMPONENTS = [
  [0, 0],
  [1, 1],
  [0, 1],
  [0, 2],
  [1, 2],
] as const;
const FIELDS = 3 + COMPONENTS.length;
const MAX_CELLS = 256;

/**
 * A periodic cube of cells³ points, for a pseudo-spectral simulation. A point (i, j, k) has the index (k cells + j) cells + i.
 * @example new PeriodicBox(32).modes.shells // 10
 */
export class PeriodicBox {
  readonly modes: Modes;
  /** |k|² of each mode. */
  readonly kSquared: Float64Array;
  /** The fastest rate at which the last `advection` turned or damped a mode. A step must be shorter than 2.8 over it. */
  fastestRate = 0;
  /** The memory that the transforms take. */
  readonly bytes: number;

  private readonly fft: CubeFft;
  private readonly kernels: Kernels;
  private readonly stacks: Stack[];
  private readonly planes: ComplexBlock[];
  private readonly flux: ComplexArray[];
  private readonly decay: Float64Array;
  private readonly trial: ModeField;

  /** With the default number of `shells`, products have no aliasing. Up to (cells − 1)/2 serve for transforms alone. */
  constructor(
    readonly cells: number,
    readonly side = 2 * Math.PI,
    shells = Math.floor((cells - 1) / 3),
  ) {
    if (!Number.isInteger(cells) || cells < 4 || cells > MAX_CELLS)
      throw new RangeError(`A periodic box has from 4 to ${MAX_CELLS} cells along a side, not ${cells}.`);
    if (!Number.isInteger(shells) || shells < 1 || 2 * shells >= cells)
      throw new RangeError(`${cells} cells along a side cannot hold ${shells} shells of modes.`);
    const space = new Workspace(FIELDS * DOUBLE * cells * (4 * (shells + 2) ** 2 + 3 * cells));
    this.fft = new CubeFft(space, cells, shells);
    this.kernels = space.load<Kernels>(BINARY);
    this.stacks = Array.from({ length: FIELDS }, () => this.fft.allocateStack());
    this.planes = this.stacks.map(() => this.fft.allocatePlane());
    this.bytes = space.bytes;

    const spacing = (2 * Math.PI) / side;
    this.modes = { k: this.fft.waves.map((waves) => waves.map((m) => m * spacing)), spacing, shells };
    this.kSquared = squaredWavenumbers(this.modes);
    const list = (): Float64Array => new Float64Array(this.kSquared.length);
    this.flux = COMPONENTS.map(() => ({ re: list(), im: list() }));
    this.decay = list();
    this.trial = zeroField(this.kSquared.length);
  }

  /** Component c of a field at every point, or its derivative along an axis. */
  toGrid(field: ModeField, c: number, axis?: number): Float64Array {
    const own =
      axis === undefined ? { re: field.re[c], im: field.im[c] } : this.strain(field, [c, axis], [c, axis]);
    return this.fft.toGrid(own, this.stacks[0]);
  }

  /** The modes of a field whose three components are given at every point. */
  fromGrid(components: readonly (Float64Array | Float32Array)[]): ModeField {
    const field = zeroField(this.kSquared.length);
    components.forEach((values, c) =>
      this.fft.fromGrid(values, this.stacks[0], { re: field.re[c], im: field.im[c] }),
    );
    return field;
  }

  /** A field of another box, on the modes of this one. */
  fromBox(other: PeriodicBox, field: ModeField): ModeField {
    return onOtherModes(field, other.modes, this.modes);
  }

  /**
   * −∇·(uu), but for a gradient, which the projection removes. With a `smagorinskyLength` ℓ, it includes the force
   * ∇·(2 νt S) of the eddy viscosity νt = ℓ² √(2 S:S).
   */
  advection(velocity: ModeField, smagorinskyLength = 0): ModeField {
    const { fft, stacks, planes, flux } = this;
    const { k, spacing, shells } = this.modes;
    for (const c of [0, 1, 2]) fft.modesToStack({ re: velocity.re[c], im: velocity.im[c] }, stacks[c]);
    if (smagorinskyLength > 0)
      COMPONENTS.forEach(([i, j], c) =>
        fft.modesToStack(this.strain(velocity, [i, j], [j, i]), stacks[3 + c]),
      );

    const apart = planes[1].re.address - planes[0].re.address;
    const given = smagorinskyLength > 0 ? FIELDS : 3;
    this.fastestRate = 0;
    for (let z = 0; z < this.cells; z++) {
      for (let c = 0; c < given; c++) fft.stackToPlane(stacks[c], z, planes[c]);
      for (const { address } of [planes[0].re, planes[0].im]) {
        const rate = this.kernels.momentumFlux(
          address,
          fft.halfSize * DOUBLE,
          apart,
          smagorinskyLength ** 2,
          shells * spacing,
        );
        this.fastestRate = Math.max(this.fastestRate, rate);
      }
      for (let c = 0; c < flux.length; c++) fft.planeToStack(planes[c], stacks[c], z);
    }
    flux.forEach((modes, c) => fft.stackToModes(stacks[c], modes));

    // −i kⱼ F̂ᵢⱼ.
    const rate = zeroField(this.kSquared.length);
    divergence(
      rate.re,
      1,
      k,
      flux.map(({ im }) => im),
    );
    divergence(
      rate.im,
      -1,
      k,
      flux.map(({ re }) => re),
    );
    return rate;
  }

  /**
   * The velocity a time dt later, where ∂û/∂t = rate(û) − ν k² û. The viscous decay is exact, and the rest takes
   * the four classical stages of Runge and Kutta.
   */
  step(velocity: ModeField, dt: number, viscosity: number, rate: (now: ModeField) => ModeField): ModeField {
    const { kSquared, decay, trial } = this;
    for (let m = 0; m < decay.length; m++) decay[m] = Math.exp((-viscosity * kSquared[m] * dt) / 2);
    // All that is summed is carried to the middle of the step first, by the decay of half a step.
    const next = zeroField(decay.length);
    const stage = (slopes: ModeField, update: (...arrays: Float64Array[]) => void): void => {
      for (const part of ['re', 'im'] as const)
        for (const c of [0, 1, 2]) update(velocity[part][c], slopes[part][c], next[part][c], trial[part][c]);
    };
    stage(rate(velocity), (u, slope, sum, probe) => {
      for (let m = 0; m < u.length; m++) {
        sum[m] = decay[m] * (u[m] + (dt / 6) * slope[m]);
        probe[m] = decay[m] * (u[m] + (dt / 2) * slope[m]);
      }
    });
    stage(rate(trial), (u, slope, sum, probe) => {
      for (let m = 0; m < u.length; m++) {
        sum[m] += (dt / 3) * slope[m];
        probe[m] = decay[m] * u[m] + (dt / 2) * slope[m];
      }
    });
    stage(rate(trial), (u, slope, sum, probe) => {
      for (let m = 0; m < u.length; m++) {
        sum[m] += (dt / 3) * slope[m];
        probe[m] = decay[m] * (decay[m] * u[m] + dt * slope[m]);
      }
    });
    stage(rate(trial), (u, slope, sum) => {
      for (let m = 0; m < u.length; m++) sum[m] = decay[m] * sum[m] + (dt / 6) * slope[m];
    });
    return next;
  }

  /** The mean of two derivatives, each given as a component and an axis. The next call overwrites it. */
  private strain({ re, im }: ModeField, [c, a]: number[], [d, b]: number[]): ComplexArray {
    const [{ re: toRe, im: toIm }] = this.flux;
    const [ka, kb] = [this.modes.k[a], this.modes.k[b]];
    const [reC, imC, reD, imD] = [re[c], im[c], re[d], im[d]];
    for (let m = 0; m < ka.length; m++) {
      toRe[m] = -(ka[m] * imC[m] + kb[m] * imD[m]) / 2;
      toIm[m] = (ka[m] * reC[m] + kb[m] * reD[m]) / 2;
    }
    return this.flux[0];
  }
}

/** Sets (x, y, z) to sign × kⱼ Fᵢⱼ. */
function divergence(
  [x, y, z]: Float64Array[],
  sign: number,
  [kx, ky, kz]: Float64Array[],
  flux: Float64Array[],
): void {
  const [f11, f22, f12, f13, f23] = flux;
  for (let m = 0; m < x.length; m++) {
    x[m] = sign * (kx[m] * f11[m] + ky[m] * f12[m] + kz[m] * f13[m]);
    y[m] = sign * (kx[m] * f12[m] + ky[m] * f22[m] + kz[m] * f23[m]);
    z[m] = sign * (kx[m] * f13[m] + ky[m] * f23[m]);
  }
}
