// Each addition to a total must wait for the one before it, so these keep several totals side by side.
import { both, DOUBLE, get, PAIR, set, total } from '../pairs';

/** Σ aᵢ */
export function sum(a: i32, count: i32): f64 {
  const end = a + count * DOUBLE;
  let first = both(0);
  let second = both(0);
  for (; a <= end - 4 * PAIR; a += 4 * PAIR) {
    first = first + (get(a) + get(a + PAIR));
    second = second + (get(a + 2 * PAIR) + get(a + 3 * PAIR));
  }
  let result = total(first + second);
  for (; a < end; a += DOUBLE) result += load<f64>(a);
  return result;
}

/** Σ aᵢbᵢ */
export function dot(a: i32, b: i32, count: i32): f64 {
  const end = a + count * DOUBLE;
  let first = both(0);
  let second = both(0);
  for (; a <= end - 4 * PAIR; a += 4 * PAIR, b += 4 * PAIR) {
    first = first + (get(a) * get(b) + get(a + PAIR) * get(b + PAIR));
    second = second + (get(a + 2 * PAIR) * get(b + 2 * PAIR) + get(a + 3 * PAIR) * get(b + 3 * PAIR));
  }
  let result = total(first + second);
  for (; a < end; a += DOUBLE, b += DOUBLE) result += load<f64>(a) * load<f64>(b);
  return result;
}

/** resultᵢ = a xᵢ + b yᵢ + c. The result may be x or y. */
export function combine(result: i32, a: f64, x: i32, b: f64, y: i32, c: f64, count: i32): void {
  const end = x + count * DOUBLE;
  const a2 = both(a);
  const b2 = both(b);
  const c2 = both(c);
  for (; x <= end - 4 * PAIR; result += 4 * PAIR, x += 4 * PAIR, y += 4 * PAIR) {
    set(result, a2 * get(x) + b2 * get(y) + c2);
    set(result + PAIR, a2 * get(x + PAIR) + b2 * get(y + PAIR) + c2);
    set(result + 2 * PAIR, a2 * get(x + 2 * PAIR) + b2 * get(y + 2 * PAIR) + c2);
    set(result + 3 * PAIR, a2 * get(x + 3 * PAIR) + b2 * get(y + 3 * PAIR) + c2);
  }
  for (; x < end; result += DOUBLE, x += DOUBLE, y += DOUBLE)
    store<f64>(result, a * load<f64>(x) + b * load<f64>(y) + c);
}
