// One pass of Stockham's self-sorting FFT, for each radix r. Real and imaginary parts lie apart, in rows
// of `width` independent entries. For each p < m, rows p, p + m, … of x go through a DFT of length r, and
// result j, times the twiddle factor exp(−2πi pj/rm), becomes row rp + j of y.
//
// A row of odd width spills one entry into the next row. Rows are therefore walked from their end, which
// lets the right value overwrite the spill.
import { both, DOUBLE, get, getBoth, Pair, PAIR, set } from '../pairs';

export function lastPair(row: i32): i32 {
  return (row - DOUBLE) & -PAIR;
}

/** Stores (re + i im) times the complex number at `twiddle`, which is 1 where p = 0. */
export function setTurned(yRe: i32, yIm: i32, at: i32, re: Pair, im: Pair, p: i32, twiddle: i32): void {
  if (p) {
    const cos = getBoth(twiddle);
    const sin = getBoth(twiddle + DOUBLE);
    set(yRe + at, re * cos - im * sin);
    set(yIm + at, re * sin + im * cos);
  } else {
    set(yRe + at, re);
    set(yIm + at, im);
  }
}

export function radix2(xRe: i32, xIm: i32, yRe: i32, yIm: i32, m: i32, width: i32, twiddles: i32): void {
  const row = width * DOUBLE;
  const gap = m * row;
  for (let p = 0; p < m; p++, twiddles += PAIR) {
    let q = lastPair(row);
    do {
      const a = p * row + q;
      const b = a + gap;
      const to = 2 * p * row + q;
      const aRe = get(xRe + a);
      const aIm = get(xIm + a);
      const bRe = get(xRe + b);
      const bIm = get(xIm + b);
      setTurned(yRe, yIm, to, aRe + bRe, aIm + bIm, 0, 0);
      setTurned(yRe, yIm, to + row, aRe - bRe, aIm - bIm, p, twiddles);
      q -= PAIR;
    } while (q >= 0);
  }
}

export function radix3(xRe: i32, xIm: i32, yRe: i32, yIm: i32, m: i32, width: i32, twiddles: i32): void {
  const row = width * DOUBLE;
  const gap = m * row;
  const half = both(0.5);
  const sin60 = both(Math.sqrt(0.75));
  for (let p = 0; p < m; p++, twiddles += 2 * PAIR) {
    let q = lastPair(row);
    do {
      const a = p * row + q;
      const b = a + gap;
      const c = b + gap;
      const to = 3 * p * row + q;
      const aRe = get(xRe + a);
      const aIm = get(xIm + a);
      const sumRe = get(xRe + b) + get(xRe + c);
      const oddRe = sin60 * (get(xRe + b) - get(xRe + c));
      const sumIm = get(xIm + b) + get(xIm + c);
      const oddIm = sin60 * (get(xIm + b) - get(xIm + c));
      const evenRe = aRe - half * sumRe;
      const evenIm = aIm - half * sumIm;
      setTurned(yRe, yIm, to, aRe + sumRe, aIm + sumIm, 0, 0);
      setTurned(yRe, yIm, to + row, evenRe + oddIm, evenIm - oddRe, p, twiddles);
      setTurned(yRe, yIm, to + 2 * row, evenRe - oddIm, evenIm + oddRe, p, twiddles + PAIR);
      q -= PAIR;
    } while (q >= 0);
  }
}

export function radix4(xRe: i32, xIm: i32, yRe: i32, yIm: i32, m: i32, width: i32, twiddles: i32): void {
  const row = width * DOUBLE;
  const gap = m * row;
  for (let p = 0; p < m; p++, twiddles += 3 * PAIR) {
    let q = lastPair(row);
    do {
      const a = p * row + q;
      const b = a + gap;
      const c = b + gap;
      const d = c + gap;
      const to = 4 * p * row + q;
      const acRe = get(xRe + a) + get(xRe + c);
      const evenRe = get(xRe + a) - get(xRe + c);
      const acIm = get(xIm + a) + get(xIm + c);
      const evenIm = get(xIm + a) - get(xIm + c);
      const bdRe = get(xRe + b) + get(xRe + d);
      const oddRe = get(xRe + b) - get(xRe + d);
      const bdIm = get(xIm + b) + get(xIm + d);
      const oddIm = get(xIm + b) - get(xIm + d);
      setTurned(yRe, yIm, to, acRe + bdRe, acIm + bdIm, 0, 0);
      setTurned(yRe, yIm, to + row, evenRe + oddIm, evenIm - oddRe, p, twiddles);
      setTurned(yRe, yIm, to + 2 * row, acRe - bdRe, acIm - bdIm, p, twiddles + PAIR);
      setTurned(yRe, yIm, to + 3 * row, evenRe - oddIm, evenIm + oddRe, p, twiddles + 2 * PAIR);
      q -= PAIR;
    } while (q >= 0);
  }
}

export function radix5(xRe: i32, xIm: i32, yRe: i32, yIm: i32, m: i32, width: i32, twiddles: i32): void {
  const row = width * DOUBLE;
  const gap = m * row;
  const root5 = Math.sqrt(5);
  const cos72 = both((root5 - 1) / 4);
  const sin72 = both(Math.sqrt((5 + root5) / 8));
  const cos144 = both((-root5 - 1) / 4);
  const sin144 = both(Math.sqrt((5 - root5) / 8));
  for (let p = 0; p < m; p++, twiddles += 4 * PAIR) {
    let q = lastPair(row);
    do {
      const a = p * row + q;
      const b = a + gap;
      const c = b + gap;
      const d = c + gap;
      const e = d + gap;
      const to = 5 * p * row + q;
      const aRe = get(xRe + a);
      const aIm = get(xIm + a);
      const outerRe = get(xRe + b) + get(xRe + e);
      const beRe = get(xRe + b) - get(xRe + e);
      const outerIm = get(xIm + b) + get(xIm + e);
      const beIm = get(xIm + b) - get(xIm + e);
      const innerRe = get(xRe + c) + get(xRe + d);
      const cdRe = get(xRe + c) - get(xRe + d);
      const innerIm = get(xIm + c) + get(xIm + d);
      const cdIm = get(xIm + c) - get(xIm + d);
      const even1Re = aRe + cos72 * outerRe + cos144 * innerRe;
      const odd1Re = sin72 * beRe + sin144 * cdRe;
      const even1Im = aIm + cos72 * outerIm + cos144 * innerIm;
      const odd1Im = sin72 * beIm + sin144 * cdIm;
      const even2Re = aRe + cos144 * outerRe + cos72 * innerRe;
      const odd2Re = sin144 * beRe - sin72 * cdRe;
      const even2Im = aIm + cos144 * outerIm + cos72 * innerIm;
      const odd2Im = sin144 * beIm - sin72 * cdIm;
      setTurned(yRe, yIm, to, aRe + outerRe + innerRe, aIm + outerIm + innerIm, 0, 0);
      setTurned(yRe, yIm, to + row, even1Re + odd1Im, even1Im - odd1Re, p, twiddles);
      setTurned(yRe, yIm, to + 2 * row, even2Re + odd2Im, even2Im - odd2Re, p, twiddles + PAIR);
      setTurned(yRe, yIm, to + 3 * row, even2Re - odd2Im, even2Im + odd2Re, p, twiddles + 2 * PAIR);
      setTurned(yRe, yIm, to + 4 * row, even1Re - odd1Im, even1Im + odd1Re, p, twiddles + 3 * PAIR);
      q -= PAIR;
    } while (q >= 0);
  }
}
