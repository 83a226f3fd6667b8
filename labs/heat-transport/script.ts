import { formatNumber, type Inputs } from 'turbulence-lab';
import { linearise, solveColumn, type Fields } from 'turbulence-lab/column';
import type { NewtonSettings, Solution, State } from 'turbulence-lab/column';
import { linspace } from 'turbulence-lab/numerics';
import {
  addDiffusion,
  addFlow,
  describeFlow,
  eddyViscosity,
  expandedDiffusion,
} from '../grid-convergence/script';
import type { Flow } from '../grid-convergence/script';
import { closeTop, makeLayer, type Layer } from '../mixing-length/script';
import type lab from './lab';

/** The acceleration of gravity g, in m/s². */
const GRAVITY = 9.81;
/** The reference temperature T₀, in K. */
const T0 = 300;

/** The buoyant source of k, −(g/T₀) νT T′ in m²/s³, and its derivatives by k and T′. */
export function buoyancy(
  length: number,
  k: number,
  TSlope: number,
): { value: number; byK: number; byTSlope: number } {
  // #region solution
  const byTSlope = -(GRAVITY / T0) * eddyViscosity(length, k);
  const value = byTSlope * TSlope;
  return { value, byK: (0.5 * value) / k, byTSlope };
  // #endregion
}

/** The residual of the heat equation at a node, in K/s, and its derivative by each value that it holds. */
export type HeatRow = Record<
  'value' | 'byTBelow' | 'byTHere' | 'byTAbove' | 'byKBelow' | 'byKHere' | 'byKAbove',
  number
>;

/** The row of d/dz(νT T′) − γ at inner node i of an even mesh, in the expanded form. */
export function heatRow(
  i: number,
  T: Float64Array,
  k: Float64Array,
  length: number,
  dz: number,
  heatSink: number,
): HeatRow {
  // #region solution
  const first = 0.5 / dz;
  const second = 1 / (dz * dz);
  const kSlope = (k[i + 1] - k[i - 1]) * first;
  const slope = (T[i + 1] - T[i - 1]) * first;
  const curvature = (T[i + 1] - T[i] - (T[i] - T[i - 1])) * second;
  const term = expandedDiffusion(length, k[i], kSlope, slope, curvature);
  return {
    value: term.value - heatSink,
    byTBelow: term.byCurvature * second - term.bySlope * first,
    byTHere: -2 * term.byCurvature * second,
    byTAbove: term.byCurvature * second + term.bySlope * first,
    byKBelow: -term.byKSlope * first,
    byKHere: term.byK,
    byKAbove: term.byKSlope * first,
  };
  // #endregion
}

/** Adds the work of buoyancy to the equation of k. */
export function addBuoyancy({ mesh, length }: Layer, { k, T }: Fields<'k' | 'T'>): void {
  for (let i = 0; i <= mesh.cells; i++) {
    const term = buoyancy(length[i], k.values[i], T.slope[i]);
    k.addTerm(i, term.value);
    k.addDerivative(i, k, term.byK);
    k.addDerivative(i, T, 0, term.byTSlope);
  }
}

function addHeat(layer: Layer, { k, T }: Fields<'k' | 'T'>, heatSink: number): void {
  const { mesh, length } = layer;
  if (mesh.conservative) {
    addDiffusion(layer, T, k);
    for (let i = 0; i <= mesh.cells; i++) T.addTerm(i, -heatSink);
  } else {
    for (let i = 1; i < mesh.cells; i++) {
      const row = heatRow(i, T.values, k.values, length[i], mesh.spacing[i], heatSink);
      T.addTerm(i, row.value);
      T.addEntries(i, T, row.byTBelow, row.byTHere, row.byTAbove);
      T.addEntries(i, k, row.byKBelow, row.byKHere, row.byKAbove);
    }
  }
}

type Profiles = State<'U' | 'k' | 'T'>;
export type HeatSettings = NewtonSettings & { surfaceTemperature: number };

/** Newton's method for U, k and T, from a guess of each. */
export function solveHeated(
  layer: Layer,
  guess: Record<keyof Profiles, number | Float64Array>,
  heatSink: number,
  settings: HeatSettings,
): Solution<'U' | 'k' | 'T'> {
  return solveColumn(
    layer.mesh,
    guess,
    (fields) => {
      addFlow(layer, fields);
      addBuoyancy(layer, fields);
      addHeat(layer, fields, heatSink);
      fields.T.hold(0, settings.surfaceTemperature);
      closeTop(fields.T);
    },
    { ...settings, positive: 'k' },
  );
}

/**
 * Follows the solution from `start`, which belongs to sinks[0], through the other heat sinks, until one
 * fails. Returns the top velocity and the iterations for each that was solved, the first left out.
 */
export function continuation(
  layer: Layer,
  start: Profiles,
  sinks: number[],
  settings: HeatSettings,
): { topVelocity: number[]; iterations: number[] } {
  // #region solution
  const topVelocity: number[] = [];
  const iterations: number[] = [];
  let [older, last] = [start, start];
  for (let n = 1; n < sinks.length; n++) {
    const reach = n === 1 ? 0 : (sinks[n] - sinks[n - 1]) / (sinks[n - 1] - sinks[n - 2]);
    const predict = (name: keyof Profiles): Float64Array =>
      last[name].map((value, i) => value + reach * (value - older[name][i]));
    const k = predict('k').map((value, i) => Math.max(value, last.k[i] / 2));
    const solution = solveHeated(layer, { U: predict('U'), k, T: predict('T') }, sinks[n], settings);
    if (!solution.converged) break;
    [older, last] = [last, solution.state];
    topVelocity.push(last.U[layer.mesh.cells]);
    iterations.push(solution.iterations);
  }
  return { topVelocity, iterations };
  // #endregion
}

export type HeatedFlow = Flow<'T'> & {
  values: { topTemperature: number };
  tables: { profile: { fluxRichardson: (number | null)[] } };
  /** The stable and the unstable branch, each from the neutral column outward. */
  branches?: Record<'sinks' | 'topVelocity' | 'iterations', number[]>[];
};

type Controls = Inputs<typeof lab>['params'];

function followBranches(params: Controls): HeatedFlow['branches'] {
  const layer = makeLayer(params);
  const { surfaceTemperature } = params;
  const cautious = { surfaceTemperature, relaxation: 0.1, tolerance: 0.01, maxIterations: 200 };
  const bold = { surfaceTemperature, relaxation: 1, tolerance: 1e-6, maxIterations: 20 };
  const rough = solveHeated(layer, { U: 1, k: 0.1, T: surfaceTemperature }, 0, cautious);
  const { state, converged, iterations } = solveHeated(layer, rough.state, 0, bold);
  if (!converged) return undefined;
  return [-0.01, 0.01].map((end) => {
    const sinks = [...linspace(0, end, 11)];
    const branch = continuation(layer, state, sinks, bold);
    return {
      sinks: sinks.slice(0, branch.topVelocity.length + 1),
      topVelocity: [state.U[layer.mesh.cells], ...branch.topVelocity],
      iterations: [rough.iterations + iterations, ...branch.iterations],
    };
  });
}

export function heatedFlow({ params, warn, progress }: Inputs<typeof lab>): HeatedFlow {
  const layer = makeLayer(params);
  const { mesh } = layer;
  const guess = { U: params.initialVelocity, k: params.initialTke, T: params.initialTemperature };
  const solution = solveHeated(layer, guess, params.heatSink, { ...params, progress });
  const flow = describeFlow<'T'>(layer, solution, warn);

  const topTemperature = solution.state.T[mesh.cells];
  const difference = Math.abs(topTemperature - params.surfaceTemperature);
  if (solution.converged && difference > 0.2 * T0) {
    warn(
      `The top differs from the surface by ${formatNumber(difference, 3)} K, but the buoyancy term holds only ` +
        `for differences far below ${T0} K. Choose a weaker heat sink or a lower column.`,
    );
  }

  // Rf is buoyant destruction over shear production. Without shear it does not exist.
  const { U, T } = linearise(mesh, solution.state, () => undefined).fields;
  const fluxRichardson = Array.from(mesh.z, (_, i) =>
    U.slope[i] === 0 ? null : ((GRAVITY / T0) * T.slope[i]) / U.slope[i] ** 2,
  );
  return {
    ...flow,
    values: { ...flow.values, topTemperature },
    tables: { ...flow.tables, profile: { ...flow.tables.profile, fluxRichardson } },
  };
}

export function run(inputs: Inputs<typeof lab>): HeatedFlow {
  // The branches start from no heat sink, and need no more than 100 cells.
  const neutral = { ...inputs.params, heatSink: 0, cells: Math.min(inputs.params.cells, 100) };
  const branches = (): HeatedFlow['branches'] => followBranches(neutral);
  return { ...heatedFlow(inputs), branches: inputs.remember('branches', Object.values(neutral), branches) };
}
