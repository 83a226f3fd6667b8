// The flux of momentum F = uᵢuⱼ − 2 νt Sᵢⱼ in one plane of the periodic box, with νt = ℓ² √(2 Sᵢⱼ Sᵢⱼ).
// F₃₃ is taken from the whole diagonal. That changes only the pressure, and leaves five components to transform.
import { both, get, largest, Pair, PAIR, set } from '../pairs';

/**
 * Eight fields of `bytes` bytes lie `apart` bytes from one another: u, v, w, and if ℓ² > 0 then S₁₁, S₂₂, S₁₂, S₁₃, S₂₃.
 * The first five become the same components of F. Returns the fastest rate at which a wave of wavenumber
 * `k` is turned or damped there, |u| k + 2 νt k².
 */
export function momentumFlux(planes: i32, bytes: i32, apart: i32, lengthSquared: f64, k: f64): f64 {
  let speedSquared = both(0);
  let twiceViscosity = both(0);
  let at = planes;
  do {
    const u = get(at);
    const v = get(at + apart);
    const w = get(at + 2 * apart);
    let f11 = u * u - w * w;
    let f22 = v * v - w * w;
    let f12 = u * v;
    let f13 = u * w;
    let f23 = v * w;
    speedSquared = f64x2.pmax(speedSquared, u * u + v * v + w * w);
    if (lengthSquared > 0) {
      const s11 = get(at + 3 * apart);
      const s22 = get(at + 4 * apart);
      const s12 = get(at + 5 * apart);
      const s13 = get(at + 6 * apart);
      const s23 = get(at + 7 * apart);
      // Since S₃₃ = −S₁₁ − S₂₂, this is ½ Sᵢⱼ Sᵢⱼ.
      const half: Pair = s11 * s11 + s22 * s22 + s11 * s22 + s12 * s12 + s13 * s13 + s23 * s23;
      const twice = both(4 * lengthSquared) * f64x2.sqrt(half);
      f11 = f11 - twice * (s11 + s11 + s22);
      f22 = f22 - twice * (s22 + s22 + s11);
      f12 = f12 - twice * s12;
      f13 = f13 - twice * s13;
      f23 = f23 - twice * s23;
      twiceViscosity = f64x2.pmax(twiceViscosity, twice);
    }
    set(at, f11);
    set(at + apart, f22);
    set(at + 2 * apart, f12);
    set(at + 3 * apart, f13);
    set(at + 4 * apart, f23);
    at += PAIR;
  } while (at < planes + bytes);
  return Math.sqrt(largest(speedSquared)) * k + largest(twiceViscosity) * k * k;
}
