import { both, DOUBLE, get, PAIR, set } from '../pairs';
import { dx, dz, planeBytes, pressure, stepY, stepZ, u, v, w, wrap } from './layout';

/** Writes the divergence of the velocity (a, b, c) to the plane at `result`. */
export function divergence(a: i32, b: i32, c: i32, plane: i32, dy: f64, result: i32): void {
  const y = stepY, z = stepZ;
  const perX = both(1 / dx), perY = both(1 / dy), perZ = both(1 / dz);
  for (let at = plane, end = plane + planeBytes; at < end; at += PAIR, result += PAIR) {
    const alongX = get(a + at + DOUBLE) - get(a + at), alongY = get(b + at + y) - get(b + at), alongZ = get(c + at + z) - get(c + at);
    set(result, perX * alongX + perY * alongY + perZ * alongZ);
  }
}

/**
 * Sets the velocity to (a + `push`, b, c) − ∇φ, and adds φ × `onPressure` to the pressure. `phi` and `phiBelow`
 * are planes, `gap` apart.
 */
export function correct(a: i32, b: i32, c: i32, plane: i32, phi: i32, phiBelow: i32, gap: f64, push: f64, onPressure: f64): void {
  const z = stepZ, atU = u, atV = v, atW = w, atP = pressure;
  const perX = both(1 / dx), perY = both(1 / gap), perZ = both(1 / dz);
  const pushed = both(push), onPhi = both(onPressure);
  for (let at = plane, end = plane + planeBytes; at < end; at += PAIR, phi += PAIR, phiBelow += PAIR) {
    const own = get(phi);
    set(atU + at, get(a + at) + pushed - perX * (own - get(phi - DOUBLE)));
    set(atV + at, get(b + at) - perY * (own - get(phiBelow)));
    set(atW + at, get(c + at) - perZ * (own - get(phi - z)));
    set(atP + at, get(atP + at) + onPhi * own);
  }
  wrap(atU + plane);
  wrap(atV + plane);
  wrap(atW + plane);
  wrap(atP + plane);
}
