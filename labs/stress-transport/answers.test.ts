import { expect } from 'vitest';
import { interpolate } from '../../src/numerics/calculus';
import { testAnswers } from '../../test/answers';
import { run } from '../../test/labs';

const solve = (preset, params?) => run('stress-transport', { params, preset });
const series = ({ figures }, name) => figures.find(({ id }) => id === name).series;
const long = await solve('long-shear');

testAnswers('stress-transport', {
  'who-feeds-whom'() {
    const [production, redistribution] = series(long, 'budget');
    expect(Array.from(redistribution.y.slice(0, 3), Math.sign)).toEqual([-1, 1, 1]);
    return [production.y[0], ...redistribution.y.slice(0, 3)];
  },
  async equilibrium() {
    const others = await Promise.all(['lrr-ip', 'k-epsilon'].map((model) => solve('long-shear', { model })));
    return [
      ...[long, ...others].map(({ values }) => values.productionRatio),
      long.values.b12,
      long.values.finalRapidity,
    ];
  },
  async unrealisable() {
    const [inside, outside] = await Promise.all(
      [3.7, 3.71].map((rapidity) => solve('contraction', { model: 'k-epsilon', rapidity })),
    );
    expect([inside.warnings.length, outside.warnings.length]).toEqual([0, 1]);
    const [rapid, , ssg, kEpsilon] = series(await solve('contraction'), 'energy').map(({ y }) => y.at(-1));
    return [1 / 0.27, rapid, ssg, kEpsilon];
  },
  async 'rapid-limit'() {
    const [theory, model] = [await solve('rapid-shear'), await solve('rapid-shear', { model: 'ssg' })];
    const variance = ({ values }) => values.energyRatio * (1 + 3 * values.b22);
    expect([variance(theory) < 1, variance(model) > 1]).toEqual([true, true]);
    return [theory.values.d11, ...[theory, model].flatMap(({ values }) => [values.b22, values.b12])];
  },
  return() {
    // Decaying turbulence has k = (1 + 0.92 t)^(−1/0.92), with t in units of k/ε at the start.
    const [{ x, y }] = series(long, 'return');
    expect(interpolate(x, y, (2 ** 0.92 - 1) / 0.92) / y[0]).toBeCloseTo(2 ** -0.8, 2);
    return [2 ** -0.8];
  },
});
