// The forced flow of the periodic box: the field that its lab opens with, and the paths of tracers in it.
import { boxSnapshot } from '../../labs/energy-cascade/exports';
import {
  boxFor,
  flowIn,
  POWER,
  randomField,
  scaleShells,
  shellWavenumbers,
  type Controls,
} from '../../labs/energy-cascade/flows';
import lab from '../../labs/energy-cascade/lab';
import { project, rateOfChange } from '../../labs/energy-cascade/script';
import { advance, beginWith } from '../../labs/energy-cascade/simulation';
import type { LabFile } from '../../src/common/file-content';
import { resolveParameters } from '../../src/lab/parameters';
import { tabulate } from '../../src/numerics/arrays';
import { dot } from '../../src/numerics/dot';
import { seededRandom } from '../../src/numerics/random';
import { mean } from '../../src/numerics/statistics';
import { PeriodicBox } from '../../src/physics/box/box';

const SETTLED = 20;
const PAIRS = 2000;
/** The tracers take four steps between two samples, and are followed for twice the longest lag. */
const SAMPLE = 0.1;
const STEP = SAMPLE / 4;
const LAGS = 100;

/** A periodic field at a place counted in cells, by cubic interpolation among 4³ points. */
function cubicSample(field: Float64Array, n: number, place: number[]): number {
  const [x, y, z] = place.map((at) => {
    const t = at - Math.floor(at);
    const weights = [
      (-t * (t - 1) * (t - 2)) / 6,
      ((t + 1) * (t - 1) * (t - 2)) / 2,
      (-(t + 1) * t * (t - 2)) / 2,
      ((t + 1) * t * (t - 1)) / 6,
    ];
    return weights.map((weight, i) => ({ weight, index: (((Math.floor(at) + i - 1) % n) + n) % n }));
  });
  let total = 0;
  for (const k of z)
    for (const j of y)
      for (const i of x)
        total += k.weight * j.weight * i.weight * field[(k.index * n + j.index) * n + i.index];
  return total;
}

/** The mean of a product of two samples, for each lag between them, over every first sample. */
function byLag(samples: Float64Array[], product: (a: Float64Array, b: Float64Array) => number): Float64Array {
  return tabulate(LAGS + 1, (lag) =>
    mean(samples.slice(lag).map((later, i) => product(samples[i], later) / later.length)),
  );
}

function squaredDistance(a: Float64Array, b: Float64Array): number {
  return a.reduce((total, value, i) => total + (value - b[i]) ** 2, 0);
}

export function boxFiles(): { snapshot: LabFile; tracers: Record<string, number | Float64Array> } {
  const params = resolveParameters(lab) as Controls;
  const flow = flowIn(boxFor(params), params);
  const { box, viscosity } = flow;
  const factors = shellWavenumbers(box.modes).map((k) => 0.1 * k ** -2.5);
  const simulation = beginWith(scaleShells(project(randomField(box.modes), box.modes), box, factors));
  const runTo = (stop: number): void => {
    while (simulation.time < stop && !simulation.hasBlownUp)
      advance({ rateOfChange }, flow, simulation, stop, params.cfl);
  };
  box.advection(simulation.velocity);
  runTo(SETTLED);
  // The smallest grid that holds every mode makes the smallest file.
  const smallest = new PeriodicBox(2 * box.modes.shells + 2, box.side, box.modes.shells);
  const snapshot = boxSnapshot(
    'box-snapshot.h5',
    smallest,
    simulation.velocity,
    'Simulated forced turbulence',
    10,
  );

  // Each tracer of the second half starts one Kolmogorov length from its partner in the first, in a random direction.
  const random = seededRandom(1921);
  const eta = (viscosity ** 3 / POWER) ** 0.25;
  const first = tabulate(3 * PAIRS, () => random.uniform(0, box.side));
  const offsets = Array.from({ length: PAIRS }, () => [0, 1, 2].map(() => random.normal())).flatMap(
    (direction) => direction.map((part) => (eta * part) / Math.hypot(...direction)),
  );
  let places = Float64Array.from([...first, ...first.map((at, i) => at + offsets[i])]);
  const onGrid = (): Float64Array[] => [0, 1, 2].map((c) => box.toGrid(simulation.velocity, c));
  const velocityAt = (grid: Float64Array[], at: Float64Array): Float64Array =>
    at.map((_, i) =>
      cubicSample(
        grid[i % 3],
        box.cells,
        [0, 1, 2].map((c) => (at[i - (i % 3) + c] * box.cells) / box.side),
      ),
    );
  const [paths, velocities]: Float64Array[][] = [[], []];
  for (let step = 0, grid = onGrid(); step <= 8 * LAGS; step++) {
    const before = velocityAt(grid, places);
    if (step % 4 === 0) {
      paths.push(places);
      velocities.push(before);
    }
    // Heun's method.
    runTo(SETTLED + (step + 1) * STEP);
    const after = velocityAt(
      (grid = onGrid()),
      places.map((at, i) => at + STEP * before[i]),
    );
    places = places.map((at, i) => at + (STEP * (before[i] + after[i])) / 2);
  }
  const covariance = byLag(velocities, dot);
  return {
    snapshot,
    tracers: {
      viscosity,
      dissipation: POWER,
      variance: covariance[0],
      time: tabulate(LAGS + 1, (lag) => lag * SAMPLE),
      correlation: covariance.map((value) => value / covariance[0]),
      meanSquare: byLag(paths, squaredDistance),
      pairSquare: tabulate(
        LAGS + 1,
        (i) => squaredDistance(paths[i].subarray(0, 3 * PAIRS), paths[i].subarray(3 * PAIRS)) / PAIRS,
      ),
    },
  };
}

/** A lab reads no file of its own, so the tracers' statistics are written as its code. */
export function tracersModule(tracers: Record<string, number | Float64Array>): string {
  const short = (value: number): number => Number(value.toPrecision(4));
  const entries = Object.entries(tracers).map(([name, value]) =>
    typeof value === 'number'
      ? `  ${name}: ${short(value)},`
      : `  ${name}: [${Array.from(value, short).join(', ')}],`,
  );
  return `// Simulated: ${2 * PAIRS} tracers in the forced flow of the periodic box, on 64³ points. \`npm run datasets -- box\` writes this file.
// \`variance\`, \`correlation\` and \`meanSquare\` are of one component of the velocity and of the displacement.
// \`pairSquare\` is the mean square distance within pairs that start one Kolmogorov length apart.
export const BOX_RUN = {
${entries.join('\n')}
};
`;
}
