// The steady layer with a constant K: 0 = −i f (W − G) + K W″.
import { InputError, type Inputs } from 'turbulence-lab';
import { makeMesh, solveColumn, type Fields } from 'turbulence-lab/column';
import { linspace } from 'turbulence-lab/numerics';
import type lab from './lab';
import { windValues } from './surface';
import type { Ekman, Tasks } from './types';

const CELLS = 300;
/** The column is so many times √(2K/|f|) deep, so the spiral has died away to e⁻¹² at its top. */
const DEPTHS = 12;

export function ekmanLayer({ params }: Inputs<typeof lab>, { stressFromWind }: Tasks): Ekman {
  const { geostrophicWind: G, coriolis: f, viscosity: K } = params;
  if (Math.abs(f) < 1e-9)
    throw new InputError(
      'Without rotation the layer deepens for ever, and has no steady state. Set coriolis to 0.0001.',
    );
  const scale = Math.sqrt((2 * K) / Math.abs(f));
  const nodes = linspace(0, 1, CELLS + 1).map((s) => DEPTHS * scale * s * s);
  const mesh = makeMesh({ height: DEPTHS * scale, cells: CELLS, nodes });
  const { z, faceZ, faceSpacing } = mesh;

  const equations = ({ U, V }: Fields<'U' | 'V'>): void => {
    for (let i = 0; i < CELLS; i++) {
      for (const field of [U, V]) {
        field.addFlux(i, K * field.faceSlope(i));
        field.addFluxDerivative(i, field, 0, K);
      }
      U.addTerm(i + 1, f * V.values[i + 1]);
      U.addDerivative(i + 1, V, f);
      V.addTerm(i + 1, f * (G - U.values[i + 1]));
      V.addDerivative(i + 1, U, -f);
    }
    U.hold(0, 0);
    V.hold(0, 0);
  };
  // The equations are linear, so Newton's first step solves them.
  const oneStep = { relaxation: 1, tolerance: Infinity, maxIterations: 1, takeLastStep: true };
  const wind = solveColumn(mesh, { U: G, V: 0 }, equations, oneStep).state;

  const flux = (values: Float64Array): Float64Array =>
    faceSpacing.map((dz, i) => (K * (values[i + 1] - values[i])) / dz);
  const stress = { U: flux(wind.U), V: flux(wind.V) };
  const steady = new Float64Array(z.length);
  const inferredStress = stressFromWind(z, wind, { U: steady, V: steady }, G, f);
  return {
    layer: 'ekman',
    values: { depth: Math.PI * scale, ...windValues(z, wind, stress) },
    tables: { profile: { z, ...wind } },
    column: { z, faceZ, wind, stress, inferredStress },
    scale,
  };
}
