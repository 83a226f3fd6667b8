import type { Figure } from 'turbulence-lab';
import { linearise } from 'turbulence-lab/column';
import { addDiffusion, tkeSource, type Flow } from '../../grid-convergence/script';
import { HEIGHT, profileFigure, stressFigure } from './profiles';

/** The steady terms of the equation of k at each node, in m²/s³. Dissipation is negative. */
export function tkeBudget({
  layer,
  solution,
}: Flow): Record<'Production' | 'Dissipation' | 'Transport', Float64Array> {
  const { mesh, length } = layer;
  const { U, k } = solution.state;
  const system = linearise(mesh, { U, k }, (fields) => addDiffusion(layer, fields.k, fields.k));
  const source = (i: number, shear: number): number => tkeSource(length[i], k[i], shear).value;
  return {
    Production: k.map((_, i) => source(i, system.fields.U.slope[i]) - source(i, 0)),
    Dissipation: k.map((_, i) => source(i, 0)),
    Transport: system.residualOf('k'),
  };
}

/** `others` are further terms of the budget, by name. */
export function budgetFigure(
  flow: Flow,
  description: string,
  others: Record<string, Float64Array> = {},
): Figure {
  const { mesh } = flow.layer;
  const { Dissipation, ...terms } = { ...tkeBudget(flow), ...others };
  // In the course formulation the two end nodes hold boundary conditions, not a balance.
  const balanced = (values: Float64Array): Float64Array => (mesh.conservative ? values : values.slice(1, -1));
  const y = balanced(mesh.z);
  return {
    id: 'budget',
    title: 'Budget of k',
    description: `Each term over the dissipation ε at the same height. ${description}`,
    x: { label: 'Gain of k over ε' },
    y: HEIGHT,
    series: [
      ...Object.entries(terms).map(([name, term]) => ({
        name,
        kind: y.length === 1 ? ('points' as const) : undefined,
        x: balanced(term.map((value, i) => (Dissipation[i] < 0 ? value / -Dissipation[i] : NaN))),
        y,
      })),
      { name: 'Dissipation', role: 'guide', x: [-1, -1], y: [0, mesh.z[mesh.cells]] },
    ],
  };
}

export const STEADY_BUDGET =
  'Low down, production pays for it all; the top lives on energy carried up from below.';

/** The profiles of a steady flow with an equation for k. */
export function flowFigures(
  { tables, layer }: Flow,
  params: { height: number; pressureGradient: number },
): Record<'U' | 'stress' | 'k' | 'nuT', Figure> {
  const { profile, stress } = tables;
  const { conservative } = layer.mesh;
  return {
    U: profileFigure(profile, 'U', 'The shear is strongest at the wall, where the eddies are smallest.'),
    stress: stressFigure(
      stress,
      params,
      conservative
        ? 'Balanced fluxes put the stress on the line that the balance of forces demands, on any mesh.'
        : 'The balance of forces demands the straight line. The gap is momentum that the expanded equation loses.',
    ),
    k: profileFigure(
      profile,
      'k',
      conservative
        ? 'k follows the stress: it is largest at the wall and falls almost linearly.'
        : 'k is held at zero at the wall, and peaks some way above it.',
    ),
    nuT: profileFigure(profile, 'nuT', 'Small eddies keep it low near the wall, and weak ones near the top.'),
  };
}
