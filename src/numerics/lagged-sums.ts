import { choosePlan } from './fft/choose-plan';
import { fastFftLength } from './fft/lengths';
import { allocateComplex, type ComplexBlock, type Plan } from './fft/plan';
import { Workspace } from './workspace';

/** The transform of the last call, since the blocks of a record nearly all need the same length. */
let kept: { length: number; plan: Plan; buffers: ComplexBlock[] } | undefined;

function planned(length: number): NonNullable<typeof kept> {
  if (kept?.length === length) return kept;
  const space = new Workspace();
  const plan = choosePlan(space, length, 1);
  return (kept = { length, plan, buffers: [0, 1, 2].map(() => allocateComplex(space, length)) });
}

function load(target: ComplexBlock, re: Float64Array, im: Float64Array): void {
  target.re.values.fill(0, re.length).set(re);
  target.im.values.fill(0, im.length).set(im);
}

/** Replaces b by a* b / n. */
function multiplyConjugate(a: ComplexBlock, b: ComplexBlock): void {
  const aRe = a.re.values;
  const aIm = a.im.values;
  const bRe = b.re.values;
  const bIm = b.im.values;
  const scale = 1 / aRe.length;
  for (let k = 0; k < aRe.length; k++) {
    const real = aRe[k] * bRe[k] + aIm[k] * bIm[k];
    bIm[k] = (aRe[k] * bIm[k] - aIm[k] * bRe[k]) * scale;
    bRe[k] = real * scale;
  }
}

/** Σ u[k] u[k + s] over k < count, for each s < lags, by FFT. The signal counts as zero beyond its end. */
export function laggedSums(u: Float64Array, lags: number, count: number): Float64Array {
  // The two halves of the sum travel as real and imaginary parts: Re(a* b) adds their products.
  const half = Math.ceil(count / 2);
  // The transform is periodic, so it needs room for the longest lag, or that would wrap round.
  const { plan, buffers } = planned(fastFftLength(half + lags));
  const otherThan = (...busy: ComplexBlock[]): ComplexBlock =>
    buffers.filter((one) => !busy.includes(one))[0];

  load(buffers[0], u.subarray(0, half), u.subarray(half, count));
  const head = plan.run(buffers[0], buffers[1], false);
  const free = otherThan(head);
  load(free, u.subarray(0, half + lags - 1), u.subarray(half, count + lags - 1));
  const shifted = plan.run(free, otherThan(head, free), false);
  multiplyConjugate(head, shifted);
  return plan.run(shifted, head, true).re.values.slice(0, lags);
}
