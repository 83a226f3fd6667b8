import { mean } from '../../numerics/statistics';

/** The components (a, b) in axes turned by `angle` from a toward b. */
function turn(a: Float64Array, b: Float64Array, angle: number): [Float64Array, Float64Array] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [along, across] = [new Float64Array(a.length), new Float64Array(a.length)];
  for (let i = 0; i < a.length; i++) {
    along[i] = cos * a[i] + sin * b[i];
    across[i] = cos * b[i] - sin * a[i];
  }
  return [along, across];
}

/** Double rotation: yaw until ⟨V⟩ = 0, then pitch until ⟨W⟩ = 0. Further signals pass through. */
export function rotateIntoWind([U, V, W, ...rest]: Float64Array[]): { signals: Float64Array[]; yaw: number } {
  const yaw = Math.atan2(mean(V), mean(U));
  const [level, across] = turn(U, V, yaw);
  const [along, normal] = turn(level, W, Math.atan2(mean(W), mean(level)));
  return { signals: [along, across, normal, ...rest], yaw };
}
