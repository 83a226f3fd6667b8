import { inverseRealFft, realFft } from '../../numerics/fft/fft';
import { fastFftLength } from '../../numerics/fft/lengths';

/** Σ u[k] u[k + s] over k < count, for s < lags. The signal counts as zero beyond its end. */
function laggedSums(u: Float64Array, lags: number, count: number): Float64Array {
  // The transform is periodic, so it needs room for the longest lag, or that would wrap round.
  const padded = new Float64Array(fastFftLength(count + lags));
  padded.set(u.subarray(0, count));
  const head = realFft(padded);
  padded.set(u.subarray(0, count + lags));
  const { re, im } = count < u.length ? realFft(padded) : head;
  for (let n = 0; n < re.length; n++) {
    const real = head.re[n] * re[n] + head.im[n] * im[n];
    im[n] = head.re[n] * im[n] - head.im[n] * re[n];
    re[n] = real;
  }
  return inverseRealFft(re, im, padded.length).slice(0, lags);
}

/**
 * The mean of u[k] u[k + s] over k < count, for every lag s < lags at once. A pair is left out if it has a
 * NaN or reaches past the end of u, and a lag with no pair gives NaN.
 */
export function autocovarianceByFft(u: Float64Array, lags: number, count: number): Float64Array {
  const sums = laggedSums(u, lags, count);
  // One NaN spreads through the whole transform, so this finds any gap for nothing.
  if (!Number.isNaN(sums[0])) {
    for (let s = 0; s < lags; s++) sums[s] = s < u.length ? sums[s] / Math.min(count, u.length - s) : NaN;
    return sums;
  }
  const [filled, present] = [new Float64Array(u.length), new Float64Array(u.length)];
  for (let k = 0; k < u.length; k++) {
    if (Number.isNaN(u[k])) continue;
    filled[k] = u[k];
    present[k] = 1;
  }
  const pairs = laggedSums(present, lags, count);
  return laggedSums(filled, lags, count).map((sum, s) => (pairs[s] > 0.5 ? sum / Math.round(pairs[s]) : NaN));
}
