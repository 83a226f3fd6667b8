import { allocateComplex, type ComplexBlock } from '../../numerics/fft/plan';
import { WallNormalSolver } from '../../numerics/wall-normal-solver';
import type { Workspace } from '../../numerics/workspace';
import type { VelocitySpectra } from './spectra';
import { layerWidths, secondDerivative, type WallCondition } from './wall-normal';

/** A batch of this many modes, at every height, stays in the processor's cache while it is worked on. */
export const BATCH_MODES = 64;

/** Some modes that are solved together. In its blocks, mode m at height j lies at j × width + m. */
export interface Batch {
  first: number;
  width: number;
  kx: Float64Array;
  kz: Float64Array;
  solver: WallNormalSolver;
}

/** Solves ∇²ψ = −∇×u, one batch of Fourier modes at a time: ψ″ − κ²ψ = −ω. */
export class VectorPotential {
  readonly batches: Batch[] = [];
  /** The three components of the batch in hand. */
  readonly velocity: ComplexBlock[];
  readonly psi: ComplexBlock[];

  private readonly source: ComplexBlock[];
  private readonly widths: Float64Array;
  private readonly operators;

  constructor(
    space: Workspace,
    private readonly spectra: VelocitySpectra,
  ) {
    const { y } = spectra;
    for (let first = 0; first < spectra.kx.length; first += BATCH_MODES) {
      const [kx, kz] = [spectra.kx, spectra.kz].map((k) => k.subarray(first, first + BATCH_MODES));
      const shifts = kx.map((_, m) => -(kx[m] ** 2 + kz[m] ** 2));
      const solver = new WallNormalSolver(space, y.length, kx.length, shifts);
      this.batches.push({ first, width: kx.length, kx, kz, solver });
    }
    const vector = (): ComplexBlock[] => [0, 1, 2].map(() => allocateComplex(space, y.length * BATCH_MODES));
    [this.velocity, this.source, this.psi] = [vector(), vector(), vector()];
    this.widths = layerWidths(y);
    this.operators = { zero: secondDerivative(y, 'zero'), zeroSlope: secondDerivative(y, 'zeroSlope') };
  }

  /** Takes a batch's velocity in hand, and finds −ω averaged over each layer. */
  load({ first, width, kx, kz }: Batch): void {
    this.velocity.forEach((block, c) => this.spectra.gather(c, first, width, block));
    const rows = this.widths.length;
    // ∂/∂x is a factor i kx, so each part of ω takes its ∂/∂x and ∂/∂z from the other part of u.
    for (const [part, other, sign] of [
      ['re', 'im', -1],
      ['im', 're', 1],
    ] as const) {
      const [u, , w] = this.velocity.map((block) => block[part].values);
      const [iu, iv, iw] = this.velocity.map((block) => block[other].values);
      const [sx, sy, sz] = this.source.map((block) => block[part].values);
      for (let j = 0; j < rows; j++) {
        const here = j * width;
        const below = Math.max(j - 1, 0) * width;
        const above = Math.min(j + 1, rows - 1) * width;
        const perStep = 1 / (2 * this.widths[j]);
        for (let m = 0; m < width; m++) {
          const ddx = sign * kx[m];
          const ddz = sign * kz[m];
          sx[here + m] = ddz * iv[here + m] - (w[above + m] - w[below + m]) * perStep;
          sy[here + m] = ddx * iw[here + m] - ddz * iu[here + m];
          sz[here + m] = (u[above + m] - u[below + m]) * perStep - ddx * iv[here + m];
        }
      }
    }
  }

  /** Fills `psi` for the batch in hand, with one wall condition for each component. */
  solve({ width, solver }: Batch, conditions: readonly WallCondition[]): void {
    const length = this.widths.length * width;
    for (const condition of new Set(conditions)) {
      solver.factorise(this.operators[condition]);
      for (const c of [0, 1, 2].filter((component) => conditions[component] === condition)) {
        for (const part of ['re', 'im'] as const) {
          const { values, address } = this.psi[c][part];
          values.set(this.source[c][part].values);
          if (condition === 'zero') values.fill(0, 0, width).fill(0, length - width, length);
          solver.solve(address);
        }
      }
    }
  }
}
