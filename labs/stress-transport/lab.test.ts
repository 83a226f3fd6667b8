import { expect, test } from 'vitest';
import { dot } from '../../src/numerics/dot';
import { integrateOde } from '../../src/numerics/ode';
import { tensor, trace } from '../../src/physics/structure/tensor';
import { run } from '../../test/labs';
import { anisotropy, diagonal, GRADIENTS } from './flows';
import { transportStresses } from './models';
import { distortionBy, sumWaves } from './rapid';
import { budget, cross, distortedWave, invariants, redistribution, ssgRedistribution } from './script';

const solve = (params) => run('stress-transport', { params });
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const FLOWS = Object.keys(GRADIENTS);
const ISOTROPIC = diagonal([2 / 3, 2 / 3, 2 / 3]);

test.each(FLOWS)('in %s the closed form of a wave solves its differential equations', (flow) => {
  const A = GRADIENTS[flow];
  const kappa = [0.7, 1.1, -0.4];
  const u = cross(kappa, [0.3, -1, 0.5]);
  const rates = (state) => {
    const [k, v] = [state.slice(0, 3), state.slice(3)];
    const Av = Float64Array.from(A, (row) => row[0] * v[0] + row[1] * v[1] + row[2] * v[2]);
    const turning = k.map((_, i) => -(k[0] * A[0][i] + k[1] * A[1][i] + k[2] * A[2][i]));
    return [...turning, ...Av.map((value, i) => -value + (2 * k[i] * dot(k, Av)) / dot(k, k))];
  };
  const end = integrateOde(rates, [...kappa, ...u], [0, 3]).map((history) => history[1]);
  const wave = distortionBy(flow, 3, distortedWave)({ kappa, u });
  expect([...wave.kappa, ...wave.u]).toEqual(close(end, 6));
});

test.each(FLOWS)('in %s the waves and both stress models start as b = −(4/15) S t', (flow) => {
  const [A, t] = [GRADIENTS[flow], 0.002];
  const exact = tensor((i, j) => (-2 / 15) * (A[i][j] + A[j][i])).flat();
  const ends = ['lrr-ip', 'ssg'].map(
    (model) => transportStresses(model, budget, { R: ISOTROPIC, epsilon: 1e-6 }, A, Float64Array.of(0, t))[1],
  );
  for (const { R } of [sumWaves(flow, t, distortedWave), ...ends])
    expect(anisotropy(R).flatMap((row) => row.map((b) => b / t))).toEqual(close(exact, 2));
});

test.each([0.5, 2, 8, 20])('a contraction to St = %f gives Batchelor and Proudman’s variances', (strain) => {
  const c = Math.exp(strain);
  const alpha = Math.sqrt(1 - c ** -3);
  const atanh = Math.log1p(alpha) + 1.5 * strain;
  const along = (0.75 / c ** 2) * (((1 + alpha ** 2) / alpha ** 3) * atanh - 1 / alpha ** 2);
  const across = 0.75 * c + (0.375 / c ** 2) * (1 / alpha ** 2 - (c ** -3 / alpha ** 3) * atanh);
  const { R } = sumWaves('contraction', strain, distortedWave);
  expect([(1.5 * R[0][0]) / along, (1.5 * R[1][1]) / across]).toEqual(close([1, 1], 3));
});

test.each(FLOWS.flatMap((flow) => [3, 15].map((strain) => [flow, strain])))(
  'in %s at St = %d the energy of the waves grows by the production',
  (flow, strain) => {
    const [before, now, after] = [-1e-3, 0, 1e-3].map((dt) => sumWaves(flow, strain + dt, distortedWave).R);
    const production = trace(budget('ssg', now, 0, GRADIENTS[flow]).production);
    expect((trace(after) - trace(before)) / 2e-3 / production).toBeCloseTo(1, 2);
  },
);

test('neither redistribution makes energy', () => {
  const R = tensor((i, j) => (i === j ? 2 + i : 0.1 * (i + j)));
  const A = tensor((i, j) => (i === j ? i - 1 : Math.sin(3 * i + j)));
  expect([redistribution, ssgRedistribution].map((term) => trace(term(R, 0.7, A)))).toEqual(
    close([0, 0], 12),
  );
});

test('the corners of the triangle lie where they should', () => {
  expect(Object.values(invariants(diagonal([3, 0, 0])))).toEqual(close([1 / 3, 1 / 3], 12));
  expect(Object.values(invariants(diagonal([1, 0, 1])))).toEqual(close([-1 / 6, 1 / 6], 12));
});

test.each([
  ['ssg', [0.219, -0.146, -0.164], 5.76],
  ['lrr-ip', [0.193, -0.096, -0.185], 5.65],
  ['k-epsilon', [0, 0, -0.217], 4.82],
])('in long shear %s reaches its known equilibrium', async (model, b, rapidity) => {
  const { values } = await solve({ model, strain: 50 });
  expect([values.b11, values.b22, values.b12]).toEqual(close(b, 3));
  expect(values.finalRapidity).toBeCloseTo(rapidity, 2);
});

test('the ends of the ranges give a result, a reason or a refusal', async () => {
  expect((await solve({ strain: 0 })).values).toMatchObject({ b12: 0, energyRatio: 1 });
  const wild = await solve({ model: 'k-epsilon', flow: 'expansion', strain: 30, rapidity: 1e5 });
  expect(wild.warnings.join()).toContain('outside the triangle');
  expect(wild.values.productionRatio).toBeCloseTo(0.92 / 0.44, 4);
  await expect(solve({ model: 'rapid', flow: 'expansion', strain: 30 })).rejects.toThrow('Set strain to 20.');
});
