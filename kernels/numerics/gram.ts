import { both, DOUBLE, get, PAIR, total } from '../pairs';

function addThree(address: i32, first: f64, second: f64, third: f64): void {
  store<f64>(address, load<f64>(address) + first);
  store<f64>(address + DOUBLE, load<f64>(address + DOUBLE) + second);
  store<f64>(address + 2 * DOUBLE, load<f64>(address + 2 * DOUBLE) + third);
}

/**
 * Adds the dot products of `count` rows with each other to the lower triangle of the square matrix `sums`.
 * `count` must be a multiple of three, and the rows' `length` even.
 */
export function addGram(sums: i32, rows: i32, count: i32, length: i32): void {
  const rowBytes = length * DOUBLE;
  for (let m = 0; m < count; m += 3) {
    for (let n = 0; n <= m; n += 3) {
      let a = rows + m * rowBytes;
      let b = rows + n * rowBytes;
      const end = a + rowBytes;
      // Nine totals stay in registers, so each number that is loaded serves three products.
      let s00 = both(0);
      let s01 = both(0);
      let s02 = both(0);
      let s10 = both(0);
      let s11 = both(0);
      let s12 = both(0);
      let s20 = both(0);
      let s21 = both(0);
      let s22 = both(0);
      do {
        const b0 = get(b);
        const b1 = get(b + rowBytes);
        const b2 = get(b + 2 * rowBytes);
        const a0 = get(a);
        s00 = s00 + a0 * b0;
        s01 = s01 + a0 * b1;
        s02 = s02 + a0 * b2;
        const a1 = get(a + rowBytes);
        s10 = s10 + a1 * b0;
        s11 = s11 + a1 * b1;
        s12 = s12 + a1 * b2;
        const a2 = get(a + 2 * rowBytes);
        s20 = s20 + a2 * b0;
        s21 = s21 + a2 * b1;
        s22 = s22 + a2 * b2;
        a += PAIR;
        b += PAIR;
      } while (a < end);
      const corner = sums + (m * count + n) * DOUBLE;
      addThree(corner, total(s00), total(s01), total(s02));
      addThree(corner + count * DOUBLE, total(s10), total(s11), total(s12));
      addThree(corner + 2 * count * DOUBLE, total(s20), total(s21), total(s22));
    }
  }
}
