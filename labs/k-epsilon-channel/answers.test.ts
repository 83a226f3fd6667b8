import { expect } from 'vitest';
import { interpolate } from '../../src/library/numerics';
import { testAnswers } from '../../test/answers';
import { builtInData, openLab, run } from '../../test/labs';

const { definition } = openLab('k-epsilon-channel');
const { data } = await builtInData('k-epsilon-channel');
const [dns] = data.dns.flows;
const solve = (params) => run('k-epsilon-channel', { params, data });

testAnswers('k-epsilon-channel', {
  async failures() {
    const { values, tables } = await solve({});
    const friction = [values.skinFriction];
    for (const params of [
      { model: 'wall-functions' },
      { model: 'mixing-length' },
      { model: 'wall-functions', intercept: 5 },
    ])
      friction.push((await solve(params)).values.skinFriction);
    const measured = 2 / 15.8 ** 2;
    const errors = friction.map((value) => 100 * (value / measured - 1));
    expect(errors.map(Math.sign)).toEqual([-1, 1, 1, 1]);

    const model = (name, y) => interpolate(tables.profile.yPlus, tables.profile[name], y);
    const trueViscosity = (y) =>
      interpolate(
        dns.yPlus,
        dns.uv.map((uv, i) => -uv / dns.dUdy[i]),
        y,
      );
    const excess = (y) => model('U', y) - interpolate(dns.yPlus, dns.U, y);
    const [from, within, to] = [30, 50, 100];
    expect((excess(to) - excess(from)) / excess(170)).toBeGreaterThan(0.6);
    for (const y of [10, 15, 20, 25])
      expect(Math.abs(model('eddyViscosity', y) / trueViscosity(y) - 1)).toBeLessThan(0.2);
    return [
      ...[measured, ...friction.slice(0, 3), ...errors, definition.parameters.intercept.default],
      ...[from, within, to, model('eddyViscosity', within), trueViscosity(within)],
      ...[values.peakK, Math.max(...dns.k), model('epsilon', 0), dns.dissipation[0]],
    ];
  },
  'wall-dissipation': () => [(100 * dns.viscousTransport[0]) / dns.dissipation[0]],
});
