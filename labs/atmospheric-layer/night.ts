// GABLS1: a column over ground that cools steadily (Cuxart and others, 2006).
import { formatNumber, type Inputs } from 'turbulence-lab';
import { makeMesh, type Mesh } from 'turbulence-lab/column';
import { linspace } from 'turbulence-lab/numerics';
import { mixingLengths } from '../mixing-length/script';
import type lab from './lab';
import { shearOf, stepColumn, type Column } from './night-step';
import { sizeOf, windValues } from './surface';
import type { Moment, Night, Tasks, Wind } from './types';

/** The column's height, the roughness length z₀ and the longest mixing length ℓ₀, in m. */
const [HEIGHT, ROUGHNESS, MAX_LENGTH] = [400, 0.1, 40];
/** The run keeps the column at the end of so many equal intervals. */
const INTERVALS = 72;
/** Time steps, in s. */
const [FIRST_STEP, SHORTEST_STEP] = [0.1, 1e-5];

/** Nodes that are even in ln(1 + z/z₀) + z/20 m: logarithmic near the ground, and evenly spaced aloft. */
function nightMesh(cells: number): Mesh {
  const stretched = (z: number): number => Math.log1p(z / ROUGHNESS) + z / 20;
  const nodes = linspace(0, stretched(HEIGHT), cells + 1).map((goal) => {
    let z = 0;
    for (let i = 0; i < 20; i++) z += (goal - stretched(z)) / (1 / (z + ROUGHNESS) + 1 / 20);
    return z;
  });
  return makeMesh({ height: HEIGHT, cells, nodes });
}

/** ℓ at the logarithmic mean of each face's two nodes, with which the differences give a log law exactly. */
function faceLengths({ z, faceSpacing }: Mesh): Float64Array {
  const heights = faceSpacing.map((dz, i) => dz / Math.log1p(dz / (z[i] + ROUGHNESS)) - ROUGHNESS);
  return mixingLengths(heights, MAX_LENGTH, ROUGHNESS);
}

/** Ri, K, the stress and the upward heat flux at each face. */
function fluxesOf({ mesh, lengths, params, tasks }: Column, { U, V, theta }: Moment) {
  const [dU, dV, lapse] = [U, V, theta].map((values) =>
    mesh.faceSpacing.map((dz, i) => (values[i + 1] - values[i]) / dz),
  );
  const faces = Array.from(lengths, (length, i) =>
    tasks.mixing(length, shearOf(dU[i], dV[i]), lapse[i], params.stabilityFunction),
  );
  const [Ri, K] = [lengths.map((_, i) => faces[i].Ri), lengths.map((_, i) => faces[i].K)];
  const stress: Wind = { U: K.map((k, i) => k * dU[i]), V: K.map((k, i) => k * dV[i]) };
  return { Ri, K, stress, heatFlux: K.map((k, i) => 0 - k * lapse[i]) };
}

/** The kept moments, and the step before the last. A step that fails is halved. */
function march(
  column: Column,
  { warn, progress }: Inputs<typeof lab>,
): { moments: Moment[]; older?: Moment } {
  const { geostrophicWind: G, coriolis: f, hours, cells } = column.params;
  const { z } = column.mesh;
  const longest = (100 / cells) * Math.min(240, 0.04 / Math.abs(f));
  let old: Moment = {
    time: 0,
    U: z.map((height) => (height > 0 ? G : 0)),
    V: z.map(() => 0),
    theta: z.map((height) => 265 + 0.01 * Math.max(height - 100, 0)),
  };
  let older: Moment | undefined;
  let step = FIRST_STEP;
  const moments = [old];
  for (const goal of linspace(0, 3600 * hours, INTERVALS + 1).slice(1)) {
    while (old.time < goal) {
      const steps = Math.ceil((goal - old.time) / step);
      const taken = (goal - old.time) / steps;
      const next = stepColumn(column, steps > 1 ? old.time + taken : goal, old, older);
      if (next) [older, old] = [old, next];
      step = next ? Math.min(1.3 * step, 2.2 * taken, longest) : taken / 2;
      if (step < SHORTEST_STEP) {
        warn(
          `Newton’s method found no next step after ${formatNumber(old.time / 3600, 3)} h, so the run ends there.`,
        );
        return { moments: [...moments.filter((moment) => moment !== old), old], older };
      }
      progress(old.time / (3600 * hours));
    }
    moments.push(old);
  }
  return { moments, older };
}

export function nightLayer(inputs: Inputs<typeof lab>, tasks: Tasks): Night {
  const { params, warn } = inputs;
  const mesh = nightMesh(params.cells);
  const { z, faceZ } = mesh;
  const column = { mesh, lengths: faceLengths(mesh), params, tasks };
  const { moments, older } = march(column, inputs);
  const fluxes = moments.map((moment) => fluxesOf(column, moment));
  const heights = Float64Array.of(...faceZ, HEIGHT);
  const sizes = fluxes.map(({ stress }) => Float64Array.of(...sizeOf(stress), 0));
  const depth = sizes.map((stress) => (stress[0] > 0 ? tasks.layerDepth(heights, stress) : 0));

  const last = moments.length - 1;
  const [end, { Ri, K, stress, heatFlux }] = [moments[last], fluxes[last]];
  if (depth[last] > 0.9 * HEIGHT)
    warn(`The layer has reached the lid of the column, at ${HEIGHT} m, which holds it back.`);
  if (depth[last] === 0) warn('The turbulence has died even at the ground, so the air no longer feels it.');
  const wind = { U: end.U, V: end.V };
  const tendency = (name: keyof Wind): Float64Array =>
    end[name].map((value, i) => (older ? (value - older[name][i]) / (end.time - older.time) : 0));
  const change = { U: tendency('U'), V: tendency('V') };
  const inferredStress = tasks.stressFromWind(z, wind, change, params.geostrophicWind, params.coriolis);
  // At the start the wind slips over the ground, and its stress means nothing.
  const later = fluxes.slice(1);
  const history = {
    time: moments.slice(1).map(({ time }) => time / 3600),
    depth: depth.slice(1),
    frictionVelocity: later.map((flux) => Math.sqrt(sizeOf(flux.stress)[0])),
    surfaceHeatFlux: later.map((flux) => flux.heatFlux[0]),
  };
  return {
    layer: 'night',
    values: { depth: depth[last], ...windValues(z, wind, stress), surfaceHeatFlux: heatFlux[0] },
    tables: { profile: { z, ...wind, theta: end.theta }, history },
    column: { z, faceZ, wind, stress, inferredStress },
    moments,
    depth,
    Ri,
    K,
  };
}
