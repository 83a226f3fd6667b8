import { dot } from '../../numerics/dot';
import { BATCH_MODES, type Batch, type VectorPotential } from './potential';
import { slopeStencils, type Stencil } from './wall-normal';

/** For each height, the sums over modes of the products of `size` quantities: entry a × size + b, for a ≤ b. */
function addProducts(rows: readonly Float64Array[], sums: Float64Array): void {
  for (let a = 0; a < rows.length; a++) {
    for (let b = a; b < rows.length; b++) sums[a * rows.length + b] += dot(rows[a], rows[b]);
  }
}

/** The running sums of one potential at one height. */
export interface PotentialSums {
  /** Products of the nine gradients, where ψi,j is number 3 i + j. */
  products: Float64Array;
  /** |∇×ψ − u|² */
  miss: number;
}

/** Plane averages of products, summed over modes. By Parseval's theorem no field need be transformed back. */
export class PlaneSums {
  private readonly stencils: Stencil[];
  /** One height's gradients: the real parts of a batch, then the imaginary. */
  private readonly scratch = Array.from({ length: 9 }, () => new Float64Array(2 * BATCH_MODES));

  constructor(
    private readonly potential: VectorPotential,
    y: Float64Array,
  ) {
    this.stencils = slopeStencils(y);
  }

  /** Adds the batch in hand to ⟨uᵢuⱼ⟩. */
  addStress({ width }: Batch, sums: Float64Array[]): void {
    for (const part of ['re', 'im'] as const) {
      const velocity = this.potential.velocity.map((block) => block[part].values);
      sums.forEach((sum, j) =>
        addProducts(
          velocity.map((u) => u.subarray(j * width, (j + 1) * width)),
          sum,
        ),
      );
    }
  }

  /** Adds the potential just solved for. */
  addPotential({ width, kx, kz }: Batch, sums: PotentialSums[]): void {
    const gradients = this.scratch.map((row) => row.subarray(0, 2 * width));
    const [, xy, xz, yx, , yz, zx, zy] = gradients;
    const psi = this.potential.psi.map(({ re, im }) => [re.values, im.values]);
    const velocity = (['re', 'im'] as const).map((part) =>
      this.potential.velocity.map((block) => block[part].values),
    );

    for (let j = 0; j < sums.length; j++) {
      const {
        first,
        weights: [a, b, c],
      } = this.stencils[j];
      const [here, start] = [j * width, first * width];
      for (let i = 0; i < 3; i++) {
        const [re, im] = psi[i];
        const [ddx, ddy, ddz] = [gradients[3 * i], gradients[3 * i + 1], gradients[3 * i + 2]];
        for (let m = 0; m < width; m++) {
          const at = start + m;
          ddx[m] = -kx[m] * im[here + m];
          ddx[width + m] = kx[m] * re[here + m];
          ddy[m] = a * re[at] + b * re[at + width] + c * re[at + 2 * width];
          ddy[width + m] = a * im[at] + b * im[at + width] + c * im[at + 2 * width];
          ddz[m] = -kz[m] * im[here + m];
          ddz[width + m] = kz[m] * re[here + m];
        }
      }
      addProducts(gradients, sums[j].products);

      let miss = 0;
      for (let part = 0; part < 2; part++) {
        const [u, v, w] = velocity[part];
        for (let m = 0, at = part * width; m < width; m++, at++) {
          miss +=
            (zy[at] - yz[at] - u[here + m]) ** 2 +
            (xz[at] - zx[at] - v[here + m]) ** 2 +
            (yx[at] - xy[at] - w[here + m]) ** 2;
        }
      }
      sums[j].miss += miss;
    }
  }
}
