// A pass like those of butterflies.ts, for any odd radix r. Rows k and r − k share their cosines, and
// their sines but for the sign.
import { both, DOUBLE, get, getBoth, Pair, PAIR, set } from '../pairs';
import { lastPair, setComplex } from './butterflies';

/** Stores (re + i im) times the complex number at `twiddle`, which is 1 where p = 0. */
function setTurned(yRe: i32, yIm: i32, at: i32, re: Pair, im: Pair, p: i32, twiddle: i32): void {
  if (p) setComplex(yRe + at, yIm - yRe, re, im, true, getBoth(twiddle), getBoth(twiddle + DOUBLE));
  else setComplex(yRe + at, yIm - yRe, re, im);
}

/** `roots` holds exp(2πi k/r) for k < r, and `scratch` has room for 4r pairs. */
export function radixOdd(
  xRe: i32,
  xIm: i32,
  yRe: i32,
  yIm: i32,
  m: i32,
  width: i32,
  twiddles: i32,
  r: i32,
  roots: i32,
  scratch: i32,
): void {
  const row = width * DOUBLE;
  const gap = m * row;
  const half = r >> 1;
  // Sums and differences of rows k and r − k come first in the scratch, then the later half of the results.
  const late = scratch + 2 * r * PAIR;
  for (let p = 0; p < m; p++, twiddles += (r - 1) * PAIR) {
    let q = lastPair(row);
    do {
      const a = p * row + q;
      const to = r * p * row + q;
      let sumRe = get(xRe + a);
      let sumIm = get(xIm + a);
      for (let k = 1, at = scratch; k <= half; k++, at += 4 * PAIR) {
        const b = a + k * gap;
        const c = a + (r - k) * gap;
        set(at, get(xRe + b) + get(xRe + c));
        set(at + PAIR, get(xIm + b) + get(xIm + c));
        set(at + 2 * PAIR, get(xRe + b) - get(xRe + c));
        set(at + 3 * PAIR, get(xIm + b) - get(xIm + c));
        sumRe = sumRe + get(at);
        sumIm = sumIm + get(at + PAIR);
      }
      setTurned(yRe, yIm, to, sumRe, sumIm, 0, 0);

      for (let j = 1; j <= half; j++) {
        let evenRe = get(xRe + a);
        let evenIm = get(xIm + a);
        let oddRe = both(0);
        let oddIm = both(0);
        for (let k = 1, at = scratch, root = 0; k <= half; k++, at += 4 * PAIR) {
          root = select(root + j - r, root + j, root + j >= r);
          const cos = getBoth(roots + root * PAIR);
          const sin = getBoth(roots + root * PAIR + DOUBLE);
          evenRe = evenRe + cos * get(at);
          evenIm = evenIm + cos * get(at + PAIR);
          oddRe = oddRe + sin * get(at + 2 * PAIR);
          oddIm = oddIm + sin * get(at + 3 * PAIR);
        }
        setTurned(yRe, yIm, to + j * row, evenRe + oddIm, evenIm - oddRe, p, twiddles + (j - 1) * PAIR);
        set(late + 2 * (r - j) * PAIR, evenRe - oddIm);
        set(late + (2 * (r - j) + 1) * PAIR, evenIm + oddRe);
      }
      for (let j = half + 1; j < r; j++) {
        const at = late + 2 * j * PAIR;
        setTurned(yRe, yIm, to + j * row, get(at), get(at + PAIR), p, twiddles + (j - 1) * PAIR);
      }
      q -= PAIR;
    } while (q >= 0);
  }
}
