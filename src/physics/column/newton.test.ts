import { expect, test } from 'vitest';
import { seededRandom } from '../../numerics/random';
import { makeMesh, thinProfile } from './mesh';
import { solveColumn } from './newton';
import { linearise } from './system';

const SETTINGS = { relaxation: 1, tolerance: 1e-10, maxIterations: 50 };

test.each(['course', 'conservative'])(
  'on the %s mesh, the matrix is the derivative of the residual',
  (formulation) => {
    const mesh = makeMesh({ height: 3, cells: 4, formulation, roughness: 1 });
    const equations = ({ a, b }) => {
      for (let i = 0; i <= 4; i++) {
        a.addTerm(i, a.values[i] * b.slope[i]);
        a.addDerivative(i, a, b.slope[i]);
        a.addDerivative(i, b, 0, a.values[i]);
        if (i === 4) continue;
        b.addFlux(i, a.faceValue(i) * b.faceSlope(i));
        b.addFluxDerivative(i, a, b.faceSlope(i));
        b.addFluxDerivative(i, b, 0, a.faceValue(i));
        if (i === 0) continue;
        b.addTerm(i, a.curvature[i]);
        b.addDerivative(i, a, 0, 0, 1);
      }
      b.replaceRow(2, { below: 2, here: 3, above: 5, right: 7 });
    };
    const random = seededRandom(1);
    const state = { a: mesh.z.map(() => random.normal()), b: mesh.z.map(() => random.normal()) };
    const system = linearise(mesh, state, equations);
    for (const [equation, unknown] of ['aa', 'ab', 'ba', 'bb']) {
      const { below, here, above } = system.blockOf(equation, unknown);
      for (let node = 0; node <= 4; node++) {
        // Each term is linear in each unknown, so a whole step is exact.
        const moved = { ...state, [unknown]: state[unknown].with(node, state[unknown][node] + 1) };
        const after = linearise(mesh, moved, equations).residualOf(equation);
        system.residualOf(equation).forEach((before, i) => {
          expect(after[i] - before).toBeCloseTo([below, here, above][node - i + 1]?.[i] ?? 0, 10);
        });
      }
    }
  },
);

function squareRootOfTwo({ x }) {
  x.values.forEach((value, i) => {
    x.addTerm(i, value ** 2 - 2);
    x.addDerivative(i, x, 2 * value);
  });
}

test('Newton takes Heron’s steps to √2, and keeps the last only if asked', () => {
  const mesh = makeMesh({ height: 1, cells: 2 });
  const settings = { ...SETTINGS, tolerance: 0.01 };
  const kept = solveColumn(mesh, { x: 1 }, squareRootOfTwo, settings);
  expect(kept.iterates.map(({ state }) => state.x[1])).toEqual([1, 1.5, expect.closeTo(17 / 12, 14)]);
  expect(kept.iterations).toBe(3);
  const taken = solveColumn(mesh, { x: 1 }, squareRootOfTwo, { ...settings, takeLastStep: true });
  expect(taken.state.x[1]).toBeCloseTo(577 / 408, 14);
});

test('a flat tangent and a residual that is no number are reported with their node', () => {
  const mesh = makeMesh({ height: 6, cells: 3 });
  const flat = solveColumn(mesh, { x: Float64Array.of(1, 1, 0, 1) }, squareRootOfTwo, SETTINGS);
  expect(flat.failure).toMatch(/singular.*x at node 2 \(z = 4 m\)/);
  const spoilt = (fields) => {
    squareRootOfTwo(fields);
    fields.x.addTerm(1, NaN);
  };
  const lost = solveColumn(mesh, { x: 1 }, spoilt, SETTINGS);
  expect(lost.failure).toContain('no finite x at node 1');
  expect([...lost.state.x]).toEqual([1, 1, 1, 1]);
});

test.each([2, 161, 162, 20_000])('a thinned profile of %d cells rises from the wall to the top', (cells) => {
  const z = thinProfile(makeMesh({ height: 100, cells }).z);
  expect([z[0], z.at(-1), z.length]).toEqual([0, 100, Math.min(cells, 160) + 1]);
  expect(z.every((height, i) => i === 0 || height > z[i - 1])).toBe(true);
});
