// The closures in homogeneous turbulence, where they are ordinary differential equations.
import { closureNamed, type Point } from 'turbulence-lab/closures';
import { integrateOde } from 'turbulence-lab/numerics';
import { tensor, trace, type Tensor } from 'turbulence-lab/snapshots';
import { delta, product } from './flows';

export type Budget = Record<'production' | 'redistribution' | 'dissipation', Tensor>;
export type StressModel = 'lrr-ip' | 'ssg';
export type BudgetOf = (model: StressModel, R: Tensor, epsilon: number, A: Tensor) => Budget;

export interface State {
  R: Tensor;
  epsilon: number;
}

/** The stress models take their equation for ε from the k-ε model, SSG with a Cε2 of its own. */
const K_EPSILON = closureNamed('k-epsilon');
const SSG_SCALES = closureNamed('k-epsilon', {
  cMu: 0.09,
  cEps1: 1.44,
  cEps2: 1.83,
  sigmaK: 1,
  sigmaEps: 1.3,
});

/** Homogeneous turbulence, as a closure sees it. Under a unit shear, the νT that it is given is the production. */
function pointOf(k: number, epsilon: number): Point {
  return {
    values: [k, epsilon],
    slopes: [0, 0],
    shear: 1,
    stretching: 0,
    viscosity: 0,
    wallDistance: Infinity,
  };
}

/** A stress model's state at each time. It is NaN from where the model blows up. */
export function transportStresses(
  model: StressModel,
  budget: BudgetOf,
  start: State,
  A: Tensor,
  times: Float64Array,
): State[] {
  const scales = model === 'ssg' ? SSG_SCALES : K_EPSILON;
  const unpack = (entry: (n: number) => number): State => ({
    R: tensor((i, j) => entry(3 * i + j)),
    epsilon: entry(9),
  });
  const rates = (state: Float64Array): number[] => {
    const { R, epsilon } = unpack((n) => state[n]);
    const { production, redistribution, dissipation } = budget(model, R, epsilon, A);
    const [P, Pi, D] = [production, redistribution, dissipation];
    const change = tensor((i, j) => P[i][j] + Pi[i][j] + D[i][j]);
    const { source } = scales.balance(pointOf(trace(R) / 2, epsilon), trace(P) / 2);
    return [...change[0], ...change[1], ...change[2], source[1]];
  };
  const histories = integrateOde(rates, [...start.R.flat(), start.epsilon], times);
  return Array.from(times, (_, t) => unpack((n) => histories[n][t]));
}

/** The same for the k-ε model, whose stress R = ⅔ k I − 2 νT S follows the strain at once. */
export function transportScales(start: State, A: Tensor, times: Float64Array): State[] {
  const S = tensor((i, j) => (A[i][j] + A[j][i]) / 2);
  const strainSquared = 2 * trace(product(S, S));
  const rates = ([k, epsilon]: Float64Array): number[] => {
    const point = pointOf(k, epsilon);
    return K_EPSILON.balance(point, K_EPSILON.eddyViscosity(point) * strainSquared).source;
  };
  const [k, epsilon] = integrateOde(rates, [trace(start.R) / 2, start.epsilon], times);
  return Array.from(times, (_, t) => {
    const nuT = K_EPSILON.eddyViscosity(pointOf(k[t], epsilon[t]));
    return { R: tensor((i, j) => (2 / 3) * k[t] * delta(i, j) - 2 * nuT * S[i][j]), epsilon: epsilon[t] };
  });
}
