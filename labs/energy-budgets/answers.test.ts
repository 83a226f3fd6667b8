import { expect } from 'vitest';
import { mean } from '../../src/library/numerics';
import { testAnswers } from '../../test/answers';
import { builtInData, run } from '../../test/labs';

const { data } = await builtInData('energy-budgets');
const averaged = (params) => run('energy-budgets', { params, data });
const late = await averaged({});

testAnswers('energy-budgets', {
  sources() {
    const { shearProduction: P, buoyancyFlux: J } = late.values;
    const { x, shearProduction, buoyancyFluxT, dissipation } = late.tables.profiles;
    const core = x.filter(
      (height, k) => Math.abs(height - 0.5) < 0.45 && buoyancyFluxT[k] > shearProduction[k],
    );
    expect(core[0]).toBeCloseTo(1 - core.at(-1), 1);
    expect(Math.max(dissipation[0], dissipation.at(-1))).toBe(Math.max(...dissipation));
    const peak = x[shearProduction.indexOf(Math.max(...shearProduction))];
    return [P, J, (100 * P) / (P + J), (100 * J) / (P + J), core[0], Math.min(peak, 1 - peak)];
  },
  async steadiness() {
    const { budget } = late.tables;
    const length = budget.time.at(-1);
    const [to, from] = [length / 3, (2 * length) / 3].map(Math.round);
    const windows = [];
    for (const params of [{ from: 0 }, { from: 0, to }, { from }])
      windows.push((await averaged(params)).values);
    const [whole, first, last] = windows;
    const driftOverSwings = (name) => {
      const settled = budget[name].slice(budget.time.length / 2);
      return (
        (last[name] - first[name]) / Math.sqrt(mean(settled.map((value) => (value - mean(settled)) ** 2)))
      );
    };
    expect(driftOverSwings('shearProduction')).toBeLessThan(1);
    expect(driftOverSwings('tke')).toBeGreaterThan(3);
    return [
      ...windows.flatMap(({ tke, shearProduction, tendency }) => [tke, shearProduction, tendency]),
      ...[to, from, length, whole.tke / whole.dissipation],
      ...['tke', 'shearProduction'].map((name) => 100 * (last[name] / first[name] - 1)),
    ];
  },
  async resolution() {
    const salt = (await run('energy-budgets', { params: { storedRun: 'salt', from: 0 } })).values
      .residualShare;
    expect([salt, late.values.residualShare].map(Math.sign)).toEqual([-1, 1]);
    const phase = (2 * Math.PI) / 4;
    return [100 * (Math.sin(phase) / phase) ** 2, salt, late.values.residualShare];
  },
});
