import { choosePlan } from './fft/choose-plan';
import { fastFftLength } from './fft/lengths';
import { allocateComplex, type ComplexBlock, type Plan } from './fft/plan';
import { Workspace, type Block } from './workspace';

/** With pieces shorter than this, the calls would cost more than the transforms. */
const SHORTEST_PIECE = 256;

interface Transform {
  length: number;
  space: Workspace;
  plan: Plan;
  buffers: ComplexBlock[];
}

/** The transform of the last call, since the blocks of a record nearly all need the same length. */
let kept: Transform | undefined;

function planned(length: number): Transform {
  if (kept?.length === length) return kept;
  const space = new Workspace();
  const plan = choosePlan(space, length, 1);
  return (kept = { length, space, plan, buffers: [0, 1, 2, 3].map(() => allocateComplex(space, length)) });
}

/** Fills the first half of `target` with u from index `from` on. All else, and all outside u, is zero. */
function loadPiece({ values, length }: Block, u: Float64Array, from: number): void {
  const to = from + length / 2;
  values.fill(0);
  if (to > 0) values.set(u.subarray(Math.max(0, from), to), Math.max(0, -from));
}

function addCrossSpectrum({ kernels }: Workspace, a: ComplexBlock, b: ComplexBlock, y: ComplexBlock): void {
  const [aRe, aIm, bRe, bIm] = [a.re.address, a.im.address, b.re.address, b.im.address];
  kernels.addCrossSpectrum(aRe, aIm, bRe, bIm, y.re.address, y.im.address, y.re.length);
}

/**
 * Σ u[k] u[k + s] over k < count, for each s < lags, by FFT. The signal counts as zero beyond its ends.
 *
 * It is cut into pieces no shorter than the longest lag, so each meets only itself and the next. Padded to
 * twice their length, two neighbours have transforms A and B, and together A + (−1)ᵏ B. The sums are the
 * inverse transform of Σ A* (A + (−1)ᵏ B), which takes one short transform for each piece.
 */
export function laggedSums(u: Float64Array, lags: number, count: number): Float64Array {
  const piece = fastFftLength(2 * Math.max(lags, Math.min(count / 2, SHORTEST_PIECE))) / 2;
  const { length, space, plan, buffers } = planned(2 * piece);
  // The two halves of the sum travel as real and imaginary parts: Re(a* b) adds their products.
  const pieces = Math.ceil(count / 2 / piece);
  const half = pieces * piece;
  const reached = u.subarray(0, count + lags - 1);

  const total = buffers[0];
  let [, previous, current, spare] = buffers;
  total.re.values.fill(0);
  total.im.values.fill(0);
  for (let j = 0; j <= pieces; j++) {
    // The pieces are laid so that one ends at `count`. The first may then begin before the signal.
    loadPiece(current.re, reached, count - 2 * half + j * piece);
    loadPiece(current.im, reached, count - half + j * piece);
    if (plan.run(current, spare, false) === spare) [current, spare] = [spare, current];
    if (j > 0) addCrossSpectrum(space, previous, current, total);
    [previous, current] = [current, previous];
  }
  const sums = plan.run(total, spare, true).re.values.slice(0, lags);
  for (let s = 0; s < lags; s++) sums[s] /= length;
  return sums;
}
