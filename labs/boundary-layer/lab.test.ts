import { expect, test } from 'vitest';
import { linspace } from '../../src/numerics/arrays';
import { interpolate } from '../../src/numerics/calculus';
import { readChannelProfiles } from '../../src/formats/profiles/read-profiles';
import { defaultRun, run } from '../../test/labs';
import { isSweep } from '../../test/sweep';
import { colesFernholz } from './figures';
import { wakeStrength } from './script';

const solve = (params, more?) => run('boundary-layer', { params, ...more });
const laminar = (params) => solve({ model: 'laminar', reynolds: 1e6, ...params });
const error = (value, exact) => Math.abs(value / exact - 1);
const MODELS = ['mixing-length', 'spalart-allmaras', 'sst', 'k-omega-2006'];

test.each([
  [0, 0.664115, 2.5911],
  [1, 2.465175, 2.2162],
  [1 / 3, 1.514895, 2.2969],
  [-0.05, 0.426967, 2.8182],
])('under x^%f the layer is that of Falkner and Skan', async (exponent, friction, shape) => {
  const { values } = await laminar({ outerFlow: 'power', exponent });
  expect(error(1000 * values.skinFriction, friction)).toBeLessThan(3e-4);
  expect(error(values.shapeFactor, shape)).toBeLessThan(1e-3);
});

test('Blasius’s layer has its drag and its outflow, and its error is of the second order', async () => {
  const [coarse, fine] = [await laminar({}), await laminar({ refinement: 2 })];
  expect(
    Math.log2(error(coarse.values.shapeFactor, 2.5911) / error(fine.values.shapeFactor, 2.5911)),
  ).toBeCloseTo(2, 1);
  expect(error(1000 * coarse.values.drag, 1.32823)).toBeLessThan(1e-3);
  expect(error(1000 * coarse.tables.profile.V.at(-1), 0.8604)).toBeLessThan(0.01);
});

test.each([0.125, 0.6, 5])(
  'with a deceleration of %f the layer separates where Howarth’s does',
  async (deceleration) => {
    const { values, warnings } = await laminar({ outerFlow: 'retarded', deceleration });
    expect(error(deceleration * values.separation, 0.1198)).toBeLessThan(2e-3);
    expect(warnings.join()).toContain('laminar layer separates');
  },
);

test('a laminar layer exists down to the exponent −0.0904, and a tripped one below it', async () => {
  const separation = async (params) => (await laminar({ outerFlow: 'power', ...params })).values.separation;
  expect([await separation({ exponent: -0.09 }), await separation({ exponent: -0.091 })]).toEqual([null, 0]);
  expect(await separation({ exponent: -0.15, model: 'mixing-length' })).toBe(null);
});

test.each([
  ['spalart-allmaras', [0.002824, 0.002593], 0.015],
  ['sst', [0.002811, 0.002578], 0.015],
  ['k-omega-2006', [6000, 10_000].map(colesFernholz), 0.035],
  ['mixing-length', [6000, 10_000].map(colesFernholz), 0.035],
])('%s has the friction of CFL3D, or else that of measurements', async (model, published, allowed) => {
  const { reTheta, skinFriction } = (await solve({ model })).tables.stations;
  for (const [i, at] of [6000, 10_000].entries())
    expect(error(interpolate(reTheta, skinFriction, at), published[i])).toBeLessThan(allowed);
});

test('a turbulent layer under a rising pressure keeps the momentum integral', async () => {
  const { figures } = await solve({ outerFlow: 'retarded', deceleration: 0.3 });
  const [, , sum, friction] = figures.find(({ id }) => id === 'integral').series;
  for (const x of [0.2, 0.5, 0.9])
    expect(error(interpolate(sum.x, sum.y, x), interpolate(friction.x, friction.y, x))).toBeLessThan(0.01);
});

test('the wake of Coles’s own profile is found again', () => {
  const yPlus = linspace(0, 2000, 201);
  const UPlus = yPlus.map((y) => (Math.log(y) + 1.1 * Math.sin((Math.PI * y) / 3000) ** 2) / 0.41 + 5);
  expect(wakeStrength(yPlus, UPlus)).toEqual({ strength: expect.closeTo(0.55, 9), thickness: 1500 });
});

test('a profile in KTH’s layout needs no options, and gives back the numbers of the layer that it came from', async () => {
  const { values, tables } = await defaultRun('boundary-layer');
  const { y, yPlus, UPlus } = tables.profile;
  const rows = Array.from(y, (at, i) => [at, yPlus[i], UPlus[i], 1, 1, 1, -0.5].join(' '));
  const text = ['% y/\\delta_{99}  y+  U+  urms+  vrms+  wrms+  uv+', ...rows].join('\n');
  const { data } = await readChannelProfiles([{ name: 'vel.prof', blob: new Blob([text]) }], {});
  const { published } = (await solve({}, { data: { dns: data } })).tables;
  for (const name of ['reTheta', 'skinFriction', 'shapeFactor', 'wakeStrength'])
    expect(error(published[name][0], values[name]), name).toBeLessThan(0.005);
});

test.skipIf(!isSweep).each(MODELS)(
  '%s reaches the end or separates, at the edges of every range',
  async (model) => {
    const flows = [
      ...[0, 0.5].map((transition) => ({ transition })),
      ...[0.6, 5].map((deceleration) => ({ outerFlow: 'retarded', deceleration })),
      ...[-0.5, -0.25, 4].map((exponent) => ({ outerFlow: 'power', exponent })),
    ];
    for (const reynolds of [1e3, 2e5, 1e9]) {
      for (const flow of flows) {
        const { values, tables } = await solve({ model, reynolds, ...flow });
        expect(tables.stations.x.at(-1), JSON.stringify([reynolds, flow])).toBe(values.separation ?? 1);
      }
    }
  },
  120_000,
);
