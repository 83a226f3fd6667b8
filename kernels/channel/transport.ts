// The explicit part of one Runge–Kutta stage, the same for u, v, w and the temperature.
import { both, DOUBLE, get, Pair, PAIR, set } from '../pairs';
import { dx, dz, planeBytes, pressure, stepY, stepZ, temperature, u, v, w } from './layout';

/** The time step, times the stage's weight on the new and on the previous explicit terms. */
let newWeight: f64, oldWeight: f64;

export function setStage(onNew: f64, onOld: f64): void {
  newWeight = onNew;
  oldWeight = onOld;
}

/** Twice the velocity through a face of a control volume that straddles two cells, `back` bytes apart. */
function through(at: i32, back: i32): Pair {
  return get(at) + get(at - back);
}

/** The same for cells of unequal height, which count in proportion to it. */
function throughUnequal(at: i32, back: i32, backRatio: Pair): Pair {
  return get(at) + backRatio * get(at - back);
}

/**
 * Sets `next` to the right-hand side of the implicit equation for q, and `tendency` to the explicit terms:
 * advection, diffusion along x and z, and buoyancy.
 *
 * q's control volume is `height` high and straddles its own cell and the one `back` bytes before, whose height
 * is `backRatio` times its own. `below` and `above` weigh the explicit half of diffusion along y, and
 * `onPressure` the pressure difference across the volume.
 *
 * A face carries the plain mean of q and its neighbour. As the volume has no net outflow, q's own share
 * cancels; what is left is antisymmetric between neighbours, and so conserves q².
 */
export function advance(q: i32, next: i32, tendency: i32, plane: i32, back: i32, backRatio: f64, height: f64, diffusivity: f64, below: f64, above: f64, onPressure: f64, buoyancy: f64): void {
  const y = stepY, z = stepZ, x = DOUBLE, end = plane + planeBytes;
  const atU = u, atV = v, atW = w, atP = pressure, atT = temperature;
  const ratio = both(backRatio), share = 0.5 / (1 + backRatio);
  const advectX = both(share / dx), advectY = both(0.25 / height), advectZ = both(share / dz);
  const diffuseX = both(diffusivity / (dx * dx)), diffuseZ = both(diffusivity / (dz * dz));
  const diffuseOwn = both(2) * (diffuseX + diffuseZ), lift = both(buoyancy / 2);
  const onBelow = both(below), onAbove = both(above), onOwn = both(1 - below - above);
  const onNew = both(newWeight), onOld = both(oldWeight), onDrop = both(onPressure);

  for (let at = plane; at < end; at += PAIR) {
    const own = get(q + at), lower = get(q + at - y), upper = get(q + at + y);
    let terms =
      (diffuseX + advectX * throughUnequal(atU + at, back, ratio)) * get(q + at - x) +
      (diffuseX - advectX * throughUnequal(atU + at + x, back, ratio)) * get(q + at + x) +
      ((diffuseZ + advectZ * throughUnequal(atW + at, back, ratio)) * get(q + at - z) +
      (diffuseZ - advectZ * throughUnequal(atW + at + z, back, ratio)) * get(q + at + z)) +
      (advectY * (through(atV + at, back) * lower - through(atV + at + y, back) * upper) - diffuseOwn * own);
    if (buoyancy !== 0) terms = terms + lift * through(atT + at, back);

    const kept = onOwn * own + onBelow * lower + onAbove * upper;
    const pushed = onDrop * (get(atP + at - back) - get(atP + at));
    set(next + at, kept + pushed + onOld * get(tendency + at) + onNew * terms);
    set(tendency + at, terms);
  }
}

/** Adds a constant to a plane. */
export function raise(first: i32, amount: f64): void {
  for (let at = first, end = first + planeBytes; at < end; at += PAIR) set(at, get(at) + both(amount));
}
