// Rapid distortion theory: the sum of plane waves of every direction, each distorted by the mean flow alone.
import { tensor, trace, type Tensor } from 'turbulence-lab/snapshots';
import { delta, GRADIENTS, type Flow } from './flows';

/** The velocity u cos(κ · x), with u at right angles to κ. */
export interface Wave {
  kappa: number[];
  u: number[];
}
export type Distortion = (wave: Wave, stretch: number[]) => Wave;

/** Takes a direction of any length, and the solid angle that it stands for. */
type Visitor = (kappa: number[], weight: number) => void;

/** The waves that matter crowd into ever thinner bands, so the trapezium rule runs over the logarithms of tangents. */
const LOG_STEP = 0.6;
/** The rule leaves out a share e^−TAIL of the sphere. */
const TAIL = 12;

/** The greatest strain of each flow for which the waves are summed. */
export const reachOf = (flow: Flow): number => (flow === 'shear' ? 500 : 20);

/** A wave after the shear St: the exact solution of its equations. κ₁ and κ₃ may not be zero. */
export function shearedWave({ kappa: [k1, k2, k3], u }: Wave, strain: number): Wave {
  const tilted = k2 - strain * k1;
  const level = k1 * k1 + k3 * k3;
  const [before, after] = [level + k2 * k2, level + tilted * tilted];
  const v = (u[1] * before) / after;
  // The integral of u₂ over time, by which the wave has lifted the fluid, turns mean vorticity into its own.
  const turn = Math.atan2(strain * k1 * Math.sqrt(level), level + k2 * tilted);
  const lift = (u[1] * before * turn) / (k1 * Math.sqrt(level));
  const vorticity = k3 * u[0] - k1 * u[2] - k3 * lift;
  return {
    kappa: [k1, tilted, k3],
    u: [(k3 * vorticity - k1 * tilted * v) / level, v, -(k1 * vorticity + k3 * tilted * v) / level],
  };
}

/** A quarter of the sphere, most closely where a wave's crests stand upright at the start or at the end. */
function shearDirections(strain: number, visit: Visitor): void {
  for (let a = -TAIL - Math.log1p(strain); a < TAIL; a += LOG_STEP) {
    const azimuth = Math.atan(Math.exp(a));
    const [k1, k3] = [Math.sin(azimuth), Math.cos(azimuth)];
    const shift = strain * k1;
    const reach = TAIL / 2 + Math.log1p(shift);
    // The points are even in s = ½ asinh κ₂ + ½ asinh(κ₂ − shift).
    for (let s = -reach; s < reach; s += LOG_STEP / 2) {
      const k2 = shift / 2 + Math.sinh(s) * Math.sqrt(1 + (shift / (2 * Math.cosh(s))) ** 2);
      const [before, after] = [Math.sqrt(1 + k2 * k2), Math.sqrt(1 + (k2 - shift) ** 2)];
      visit([k1, k2, k3], (k1 * k3 * after) / (before * before * (before + after)));
    }
  }
}

/** An eighth of the sphere, even in the logarithms of κ₁/κ₃ and κ₂/κ₃, as far as the strain shifts them. */
function strainDirections(stretch: number[], visit: Visitor): void {
  const [first, second] = [0, 1].map((i) => {
    const shift = Math.log(stretch[i] / stretch[2]);
    const ratios = [];
    for (let a = Math.min(shift, 0) - TAIL; a < Math.max(shift, 0) + TAIL; a += LOG_STEP)
      ratios.push(Math.exp(a));
    return ratios;
  });
  for (const k1 of first) {
    for (const k2 of second) {
      const square = 1 + k1 * k1 + k2 * k2;
      visit([k1, k2, 1], (k1 * k2) / (square * Math.sqrt(square)));
    }
  }
}

/** Two unit velocities at right angles to κ and to each other. Isotropic turbulence has equal energy in both. */
export function polarisations([k1, k2, k3]: number[]): number[][] {
  const level = Math.sqrt(k1 * k1 + k3 * k3);
  const both = level * Math.sqrt(level * level + k2 * k2);
  return [
    [k3 / level, 0, -k1 / level],
    [(-k1 * k2) / both, (level * level) / both, (-k2 * k3) / both],
  ];
}

const stretchOf = (flow: Flow, strain: number): number[] =>
  GRADIENTS[flow].map((row, i) => Math.exp(row[i] * strain));

/** What a flow does to any wave by the strain St. */
export function distortionBy(flow: Flow, strain: number, distortedWave: Distortion): (wave: Wave) => Wave {
  const stretch = stretchOf(flow, strain);
  return (wave) => (flow === 'shear' ? shearedWave(wave, strain) : distortedWave(wave, stretch));
}

/** The stress R and the dimensionality d of turbulence that was isotropic, with k = 1, before the strain St. */
export function sumWaves(flow: Flow, strain: number, distortedWave: Distortion): { R: Tensor; d: Tensor } {
  const distort = distortionBy(flow, strain, distortedWave);
  const [R, D] = [new Float64Array(9), new Float64Array(9)];
  let total = 0;
  const add: Visitor = (direction, weight) => {
    total += weight;
    for (const start of polarisations(direction)) {
      const { kappa, u } = distort({ kappa: direction, u: start });
      const share = (u[0] ** 2 + u[1] ** 2 + u[2] ** 2) / (kappa[0] ** 2 + kappa[1] ** 2 + kappa[2] ** 2);
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++) {
          R[3 * i + j] += weight * u[i] * u[j];
          D[3 * i + j] += weight * share * kappa[i] * kappa[j];
        }
      }
    }
  };
  if (flow === 'shear') shearDirections(strain, add);
  else strainDirections(stretchOf(flow, strain), add);

  // The mirror images in the rest of the sphere cancel every entry off the diagonal, but for the shear stress.
  const survives = (i: number, j: number): boolean => delta(i, j) === 1 || (flow === 'shear' && i + j === 1);
  const mean = (sum: Float64Array, scale: number): Tensor =>
    tensor((i, j) => (survives(i, j) ? sum[3 * i + j] / scale : 0));
  return { R: mean(R, total), d: mean(D, trace(mean(R, 1))) };
}
