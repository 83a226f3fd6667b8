import { tabulate } from '../../numerics/arrays';
import { PlaneFft } from '../../numerics/fft/plane';
import { allocateComplex, type ComplexBlock } from '../../numerics/fft/plan';
import { DOUBLE, type Block, type Workspace } from '../../numerics/workspace';
import type { Snapshot } from '../snapshots/snapshot';

const stepOf = (x: Float64Array): number => (x.length > 1 ? (x[x.length - 1] - x[0]) / (x.length - 1) : 1);

/** The Fourier modes in x and z of a snapshot's fluctuating velocity, at every height. */
export class VelocitySpectra {
  /** The heights, with both walls among them. */
  readonly y: Float64Array;
  /** The wavenumbers of each mode. */
  readonly kx: Float64Array;
  readonly kz: Float64Array;

  private readonly fft: PlaneFft;
  private readonly plane: Block;
  private readonly components: ComplexBlock[];
  /** Scales each mode so that a plane average of a product is a plain sum. It drops the plane's mean. */
  private readonly scale: Float64Array;
  private readonly steps: [dx: number, dz: number];
  private staggered = false;

  constructor(space: Workspace, { x, y, z, yFaces }: Snapshot) {
    const [nx, nz] = [x.length, z.length];
    const [dx, dz] = (this.steps = [stepOf(x), stepOf(z)]);
    this.y = yFaces ? Float64Array.of(yFaces[0], ...y, yFaces[y.length]) : y;
    this.fft = new PlaneFft(space, nx, nz);
    this.kx = this.fft.wavesX.map((waves) => (2 * Math.PI * waves) / (nx * dx));
    this.kz = this.fft.wavesZ.map((waves) => (2 * Math.PI * waves) / (nz * dz));
    this.scale = this.fft.weights.map((weight, m) =>
      this.kx[m] || this.kz[m] ? Math.sqrt(weight) / (nx * nz) : 0,
    );
    this.plane = space.allocate(nx * nz);
    this.components = [0, 1, 2].map(() => allocateComplex(space, this.y.length * this.fft.modes));
  }

  /** Takes in a snapshot on the same grid. Where it lacks the walls, they keep the zero of no slip. */
  transform({ u, v, w, y, staggered = false }: Snapshot, onProgress: (fraction: number) => void): void {
    const { fft, components } = this;
    const plane = this.plane.values;
    const size = plane.length;
    const wallRows = (this.y.length - y.length) / 2;
    this.staggered = staggered;
    for (let j = 0; j < y.length; j++) {
      onProgress(j / y.length);
      for (const [c, field] of [u, v, w].entries()) {
        plane.set(field.subarray(j * size, (j + 1) * size));
        if (staggered && c === 1) {
          const above = v.subarray((j + 1) * size, (j + 2) * size);
          for (let at = 0; at < above.length; at++) plane[at] += above[at];
          for (let at = 0; at < size; at++) plane[at] /= 2;
        }
        const offset = (j + wallRows) * fft.modes * DOUBLE;
        fft.forward(this.plane.address, components[c].re.address + offset, components[c].im.address + offset);
      }
    }
  }

  /** Copies `width` scaled modes of component c, from `first` on, into one row for each height. */
  gather(c: number, first: number, width: number, into: ComplexBlock): void {
    const [re, im] = [this.components[c].re.values, this.components[c].im.values];
    const [intoRe, intoIm] = [into.re.values, into.im.values];
    const { modes } = this.fft;
    // A staggered u or w lies half a cell back, which in Fourier space is a turn of phase and loses nothing.
    const [k, step] = c === 0 ? [this.kx, this.steps[0]] : [this.kz, this.steps[1]];
    const turn = tabulate(width, (m) => (this.staggered && c !== 1 ? (k[first + m] * step) / 2 : 0));
    const cos = turn.map((angle, m) => this.scale[first + m] * Math.cos(angle));
    const sin = turn.map((angle, m) => this.scale[first + m] * Math.sin(angle));
    for (let j = 0; j < this.y.length; j++) {
      const from = j * modes + first;
      const to = j * width;
      for (let m = 0; m < width; m++) {
        intoRe[to + m] = re[from + m] * cos[m] - im[from + m] * sin[m];
        intoIm[to + m] = re[from + m] * sin[m] + im[from + m] * cos[m];
      }
    }
  }
}
