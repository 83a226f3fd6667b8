import type { Workspace } from '../workspace';
import { radices } from './lengths';
import type { ComplexBlock, Plan } from './plan';

type Pass = (xRe: number, xIm: number, yRe: number, yIm: number) => void;

/** The address of a table of cos and sin of angle(k), side by side, for k < count. */
function unitCircle(space: Workspace, count: number, angle: (k: number) => number): number {
  const { address, values } = space.allocate(2 * count);
  for (let k = 0; k < count; k++) {
    values[2 * k] = Math.cos(angle(k));
    values[2 * k + 1] = Math.sin(angle(k));
  }
  return address;
}

/** Splits transforms of length r × m into r times as many of length m. */
function planPass(space: Workspace, r: number, m: number, width: number): Pass {
  const twiddles = unitCircle(space, m * (r - 1), (k) => {
    const [p, j] = [Math.floor(k / (r - 1)), (k % (r - 1)) + 1];
    return (-2 * Math.PI * p * j) / (r * m);
  });
  const { radix2, radix3, radix4, radix5, radixOdd } = space.kernels;
  const butterfly = [radix2, radix3, radix4, radix5].at(r - 2);
  if (butterfly) return (xRe, xIm, yRe, yIm) => butterfly(xRe, xIm, yRe, yIm, m, width, twiddles);

  const roots = unitCircle(space, r, (k) => (2 * Math.PI * k) / r);
  const scratch = space.allocate(8 * r).address;
  return (xRe, xIm, yRe, yIm) => radixOdd(xRe, xIm, yRe, yIm, m, width, twiddles, r, roots, scratch);
}

/** Stockham's FFT: one pass for each factor of the length, back and forth between two arrays. */
export class MixedRadix implements Plan {
  private readonly passes: Pass[];

  constructor(space: Workspace, length: number, batch: number) {
    let done = 1;
    this.passes = radices(length).map((radix) => {
      const width = done * batch;
      done *= radix;
      return planPass(space, radix, length / done, width);
    });
  }

  run(data: ComplexBlock, spare: ComplexBlock, inverse: boolean): ComplexBlock {
    let from = data;
    let to = spare;
    for (const pass of this.passes) {
      // Exchanging the real and imaginary parts, before and after, gives the inverse transform.
      if (inverse) pass(from.im.address, from.re.address, to.im.address, to.re.address);
      else pass(from.re.address, from.im.address, to.re.address, to.im.address);
      to = from;
      from = to === data ? spare : data;
    }
    return from;
  }
}
