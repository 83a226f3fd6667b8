// The model of Spalart and Allmaras (1994), with one equation, for ν̃. Away from walls ν̃ is νT itself.
//
//   νT = ν̃ fv1          fv1 = χ³/(χ³ + cv1³)          χ = ν̃/ν          d is the distance from the wall
//   Dν̃/Dt = [((ν + ν̃) ν̃′)′ + cb2 ν̃′²]/σ + cb1 (1 − ft2) S̃ ν̃ − (cw1 fw − cb1 ft2/κ²) (ν̃/d)²
//   S̃ = |U′| + ν̃ fv2/(κd)²          fv2 = 1 − χ/(1 + χ fv1)          ft2 = 1.2 exp(−χ²/2)
//   fw = g ((1 + cw3⁶)/(g⁶ + cw3⁶))^⅙          g = r + cw2 (r⁶ − r)          r = min(ν̃/(S̃ κ²d²), 10)
import type { Closure, Point } from '../closure';

const [CB1, CB2, SIGMA, KAPPA] = [0.1355, 0.622, 2 / 3, 0.41];
const [CV1, CW1, CW2, CW3] = [7.1, CB1 / KAPPA ** 2 + (1 + CB2) / SIGMA, 0.3, 2];

// A product is several times as fast as a power.
const cube = (x: number): number => x * x * x;
const sixth = (x: number): number => cube(x * x);

function eddyViscosity({ values: [nu], viscosity }: Point): number {
  return nu / (1 + cube((CV1 * viscosity) / nu));
}

/** The source near a wall. */
function wallSource({ values: [nu], shear, viscosity, wallDistance: d }: Point, nuT: number): number {
  const logShear = nu / (KAPPA * d) ** 2;
  // fv2 is negative in the buffer layer, and must not make S̃ so.
  const S = Math.max(shear + logShear * (1 - nu / (viscosity + nuT)), 0.3 * shear);
  const r = Math.min(logShear / S, 10);
  const g = r + CW2 * (sixth(r) - r);
  const fw = g * Math.cbrt(Math.sqrt((1 + sixth(CW3)) / (sixth(g) + sixth(CW3))));
  const ft2 = 1.2 * Math.exp(-((nu / viscosity) ** 2) / 2);
  return CB1 * (1 - ft2) * S * nu - (CW1 * fw - (CB1 * ft2) / KAPPA ** 2) * (nu / d) ** 2;
}

export const spalartAllmaras: Closure = {
  dimensions: [[1, 1]],
  fromScales: (k, omega) => [k / omega],
  ambient: [1e-6],
  eddyViscosity,
  balance(point, nuT) {
    const [[nu], [slope]] = [point.values, point.slopes];
    const source = point.wallDistance < Infinity ? wallSource(point, nuT) : CB1 * point.shear * nu;
    return {
      diffusivity: [(point.viscosity + nu) / SIGMA],
      source: [source],
      drift: [(CB2 / SIGMA) * slope],
    };
  },
  atWall: () => [0],
};
