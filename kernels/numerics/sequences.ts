// The steps around a complex FFT that turn it into one of real data, or of awkward length.
// Each may write one entry past an odd count.
import { both, DOUBLE, firsts, get, PAIR, reversed, seconds, set } from '../pairs';

/** y = a x, entry by entry, for complex numbers. */
export function multiply(aRe: i32, aIm: i32, xRe: i32, xIm: i32, yRe: i32, yIm: i32, count: i32): void {
  for (let at = 0; at < count * DOUBLE; at += PAIR) {
    const re = get(xRe + at);
    const im = get(xIm + at);
    set(yRe + at, get(aRe + at) * re - get(aIm + at) * im);
    set(yIm + at, get(aRe + at) * im + get(aIm + at) * re);
  }
}

/** Deals 2 × count numbers out to `even` and `odd`. */
export function deal(values: i32, even: i32, odd: i32, count: i32): void {
  for (let at = 0; at < count * DOUBLE; at += PAIR) {
    const a = get(values + 2 * at);
    const b = get(values + 2 * at + PAIR);
    set(even + at, firsts(a, b));
    set(odd + at, seconds(a, b));
  }
}

/** The reverse of `deal`. */
export function interleave(even: i32, odd: i32, values: i32, count: i32): void {
  for (let at = 0; at < count * DOUBLE; at += PAIR) {
    set(values + 2 * at, firsts(get(even + at), get(odd + at)));
    set(values + 2 * at + PAIR, seconds(get(even + at), get(odd + at)));
  }
}

/**
 * y[k] = scale (x[k] + x*[m − k] + t[k] (x[k] − x*[m − k])) for k = 0 … m, with t conjugated if `sign` is −1.
 * With t[k] = −i exp(−πi k/m), this leads from the transform of 2m real numbers, taken as m complex
 * ones, to their own transform. The conjugate leads back.
 */
export function mixMirrored(
  tRe: i32,
  tIm: i32,
  xRe: i32,
  xIm: i32,
  yRe: i32,
  yIm: i32,
  m: i32,
  sign: f64,
  scale: f64,
): void {
  for (let at = 0; at <= m * DOUBLE; at += PAIR) {
    const mirror = (m - 1) * DOUBLE - at;
    const re = get(xRe + at);
    const mirrorRe = reversed(get(xRe + mirror));
    const im = get(xIm + at);
    const mirrorIm = reversed(get(xIm + mirror));
    const cos = get(tRe + at);
    const sin = both(sign) * get(tIm + at);
    const oddRe = re - mirrorRe;
    const oddIm = im + mirrorIm;
    set(yRe + at, both(scale) * (re + mirrorRe + cos * oddRe - sin * oddIm));
    set(yIm + at, both(scale) * (im - mirrorIm + cos * oddIm + sin * oddRe));
  }
}

/** y[k] += a*[k] (a[k] + (−1)ᵏ b[k]), for complex numbers. */
export function addCrossSpectrum(
  aRe: i32,
  aIm: i32,
  bRe: i32,
  bIm: i32,
  yRe: i32,
  yIm: i32,
  count: i32,
): void {
  const signs = firsts(both(1), both(-1));
  for (let at = 0; at < count * DOUBLE; at += PAIR) {
    const re = get(aRe + at);
    const im = get(aIm + at);
    const nextRe = signs * get(bRe + at);
    const nextIm = signs * get(bIm + at);
    set(yRe + at, get(yRe + at) + re * (re + nextRe) + im * (im + nextIm));
    set(yIm + at, get(yIm + at) + re * nextIm - im * nextRe);
  }
}
