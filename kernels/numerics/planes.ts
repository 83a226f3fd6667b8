// The steps between the two directions of a real plane's FFT. The left half of the plane is taken as
// the real part and the right half as the imaginary part, so one complex transform along z serves both.
import { both, DOUBLE, firsts, get, Pair, PAIR, seconds, set } from '../pairs';
import { lastPair } from './butterflies';

/** Copies `rows` rows of `width` numbers, times `scale`. A pitch is the distance between rows, in doubles. */
export function copyRows(
  from: i32,
  fromPitch: i32,
  to: i32,
  toPitch: i32,
  rows: i32,
  width: i32,
  scale: f64,
): void {
  const paired = (width * DOUBLE) & -PAIR;
  const factor = both(scale);
  for (let row = 0; row < rows; row++, from += fromPitch * DOUBLE, to += toPitch * DOUBLE) {
    let at = 0;
    // Four pairs at a time, since the loop itself costs more than copying one.
    for (; at <= paired - 4 * PAIR; at += 4 * PAIR) {
      set(to + at, factor * get(from + at));
      set(to + at + PAIR, factor * get(from + at + PAIR));
      set(to + at + 2 * PAIR, factor * get(from + at + 2 * PAIR));
      set(to + at + 3 * PAIR, factor * get(from + at + 3 * PAIR));
    }
    for (; at < paired; at += PAIR) set(to + at, factor * get(from + at));
    if (width & 1) store<f64>(to + paired, scale * load<f64>(from + paired));
  }
}

/** Stores the 2 × 2 block with rows a and b, transposed. */
function setTransposed(address: i32, row: i32, a: Pair, b: Pair): void {
  set(address, firsts(a, b));
  set(address + row, seconds(a, b));
}

/**
 * c[k][x] is the transform along z of left + i right, each `half` wide. Writes twice the transforms of the
 * two halves, c[k] + c*[−k] and (c[k] − c*[−k])/i, as f[x][k] for k < `kept`. `kept` is even. If `half` is
 * odd, the rows of c end in padding, which is taken first so that the right half overwrites it.
 */
export function separateHalves(cRe: i32, cIm: i32, fRe: i32, fIm: i32, nz: i32, half: i32, kept: i32): void {
  const cRow = lastPair(half * DOUBLE) + PAIR;
  const fRow = kept * DOUBLE;
  for (let k = 0; k < kept; k += 2) {
    const row0 = k * cRow;
    const mirror0 = (k ? nz - k : 0) * cRow;
    const row1 = (nz > 1 ? k + 1 : 0) * cRow;
    const mirror1 = (nz - k - 1) * cRow;
    let x = cRow - PAIR;
    let left = k * DOUBLE + x * kept;
    do {
      const right = left + half * fRow;
      const re0 = get(cRe + row0 + x);
      const mirrorRe0 = get(cRe + mirror0 + x);
      const re1 = get(cRe + row1 + x);
      const mirrorRe1 = get(cRe + mirror1 + x);
      const im0 = get(cIm + row0 + x);
      const mirrorIm0 = get(cIm + mirror0 + x);
      const im1 = get(cIm + row1 + x);
      const mirrorIm1 = get(cIm + mirror1 + x);
      setTransposed(fRe + left, fRow, re0 + mirrorRe0, re1 + mirrorRe1);
      setTransposed(fIm + left, fRow, im0 - mirrorIm0, im1 - mirrorIm1);
      setTransposed(fIm + right, fRow, mirrorRe0 - re0, mirrorRe1 - re1);
      setTransposed(fRe + right, fRow, im0 + mirrorIm0, im1 + mirrorIm1);
      x -= PAIR;
      left -= 2 * fRow;
    } while (x >= 0);
  }
}

/** c[k] = left + i right, and c[−k] = left* + i right*. Where k = −k, both halves are real. */
function setJoined(
  cRe: i32,
  cIm: i32,
  at: i32,
  mirror: i32,
  leftRe: Pair,
  leftIm: Pair,
  rightRe: Pair,
  rightIm: Pair,
): void {
  if (at === mirror) {
    set(cRe + at, leftRe);
    set(cIm + at, rightRe);
  } else {
    set(cRe + at, leftRe - rightIm);
    set(cIm + at, rightRe + leftIm);
    set(cRe + mirror, leftRe + rightIm);
    set(cIm + mirror, rightRe - leftIm);
  }
}

/** The reverse of `separateHalves`, without its factor 2. */
export function joinHalves(fRe: i32, fIm: i32, cRe: i32, cIm: i32, nz: i32, half: i32, kept: i32): void {
  const cRow = lastPair(half * DOUBLE) + PAIR;
  const fRow = kept * DOUBLE;
  for (let k = 0; k < kept; k += 2) {
    const row0 = k * cRow;
    const mirror0 = (k ? nz - k : 0) * cRow;
    const row1 = row0 + cRow;
    const mirror1 = (nz - k - 1) * cRow;
    let x = 0;
    let left = k * DOUBLE;
    do {
      const right = left + half * fRow;
      const a = get(fRe + left);
      const nextA = get(fRe + left + fRow);
      const b = get(fIm + left);
      const nextB = get(fIm + left + fRow);
      const c = get(fRe + right);
      const nextC = get(fRe + right + fRow);
      const d = get(fIm + right);
      const nextD = get(fIm + right + fRow);
      setJoined(
        cRe,
        cIm,
        row0 + x,
        mirror0 + x,
        firsts(a, nextA),
        firsts(b, nextB),
        firsts(c, nextC),
        firsts(d, nextD),
      );
      if (row1 <= mirror1)
        setJoined(
          cRe,
          cIm,
          row1 + x,
          mirror1 + x,
          seconds(a, nextA),
          seconds(b, nextB),
          seconds(c, nextC),
          seconds(d, nextD),
        );
      x += PAIR;
      left += 2 * fRow;
    } while (x < cRow);
  }
}
