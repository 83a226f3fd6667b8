// The boundary-layer equations at one station, for F = U/Ue and f = ∫ F dη, with η = y/height and s = ln x:
//
//   F ∂F/∂s − (flow f + ∂f/∂s) F′ = m (1 − F²) + (diffusion (1 + νT) F′)′
//
// Here m = d ln Ue/ds, flow = d ln(Ue height)/ds, and diffusion = x/(Ue height²). The viscosity is 1.
import { SingularMatrixError } from '../../numerics/banded';
import { takeStep } from '../column/step';
import type { Fields, State, System } from '../column/system';

export type Velocity = State<'F' | 'f'>;

export interface LayerTerms {
  m: number;
  flow: number;
  diffusion: number;
  /** ∂φ/∂s is `rate` times the excess of φ over its value in `upstream`. A similar layer has a rate of 0. */
  rate: number;
  upstream: Velocity;
}

/** The speed at which fluid sinks through the line of constant η at node i, per unit of s. */
export function sinking(f: Float64Array, { flow, rate, upstream }: LayerTerms, i: number): number {
  return flow * f[i] + rate * (f[i] - upstream.f[i]);
}

function addEquations({ F, f }: Fields<'F' | 'f'>, terms: LayerTerms, nuT: Float64Array): void {
  const { m, flow, diffusion, rate, upstream } = terms;
  const { cells, faceSpacing } = F.mesh;
  for (let i = 1; i <= cells; i++) {
    const [u, h, w] = [F.values[i], faceSpacing[i - 1], sinking(f.values, terms, i)];
    // Beyond the turbulence, a cell's Péclet number is held at 2, or the profile would wiggle.
    const diffusivity = Math.max(diffusion * (1 + (nuT[i - 1] + nuT[i]) / 2), (Math.abs(w) * h) / 2);
    F.addFlux(i - 1, diffusivity * F.faceSlope(i - 1));
    F.addFluxDerivative(i - 1, F, 0, diffusivity);
    F.addTerm(i, m * (1 - u * u) + w * F.slope[i] - rate * u * (u - upstream.F[i]));
    F.addDerivative(i, F, -2 * m * u - rate * (2 * u - upstream.F[i]), w);
    F.addDerivative(i, f, (flow + rate) * F.slope[i]);

    f.addTerm(i, f.faceSlope(i - 1) - F.faceValue(i - 1));
    f.addEntries(i, f, -1 / h, 1 / h, 0);
    f.addEntries(i, F, -0.5, -0.5, 0);
  }
  F.hold(0, 0);
  f.hold(0, 0);
  F.hold(cells, 1);
}

/** Takes one Newton step at a given νT. Returns the largest relative change of F, or NaN if the flow reverses. */
export function improveVelocity(system: System<'F' | 'f'>, terms: LayerTerms, nuT: Float64Array): number {
  system.assemble((fields) => addEquations(fields, terms, nuT));
  const correction = system.residual;
  try {
    system.jacobian.solve(correction);
  } catch (error) {
    if (error instanceof SingularMatrixError) return NaN;
    throw error;
  }
  for (const field of system.list) takeStep(field, correction, 1);
  const { values, width, index } = system.fields.F;
  values[0] = 0;
  let change = 0;
  for (let i = 1; i < values.length; i++)
    change = values[i] > 0 ? Math.max(change, Math.abs(correction[i * width + index]) / values[i]) : NaN;
  return change;
}
