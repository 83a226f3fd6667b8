import { expect } from 'vitest';
import { fitLine } from '../../src/numerics/statistics';
import { testAnswers } from '../../test/answers';
import { run } from '../../test/labs';

const solve = (params, preset?) => run('energy-cascade', { params: { cells: 32, ...params }, preset });

testAnswers('energy-cascade', {
  async anomaly() {
    const results = [];
    for (const [viscosity, least, most] of [
      [0.04, 0.28, 0.38],
      [0.02, 0.5, 0.65],
    ]) {
      const { values, tables } = await solve({ viscosity, duration: 20 });
      const share = tables.shells.meanFlux[1] / 0.1;
      expect([share > least, share < most]).toEqual([true, true]);
      results.push(values.meanDissipation, values.meanDissipation / (2 * viscosity));
    }
    return results;
  },
  async stretching() {
    const { time, dissipation, skewness } = (
      await solve({ flow: 'taylor-green', viscosity: 0.01, duration: 8 })
    ).tables.history;
    const [peak, lowest] = [Math.max(...dissipation), Math.min(...skewness)];
    expect(dissipation[1]).toBeLessThan(dissipation[0]);
    return [
      dissipation[0],
      peak,
      peak / dissipation[0],
      time[dissipation.indexOf(peak)],
      lowest,
      time[skewness.indexOf(lowest)],
    ];
  },
  async equipartition() {
    const { values, tables } = await solve({}, 'inviscid');
    const [k, spectrum] = [tables.shells.k, tables.shells.spectrum].map((column) =>
      column.slice(2).map(Math.log),
    );
    expect(Math.abs(fitLine(k, spectrum).slope - 2)).toBeLessThan(0.3);
    expect(Math.abs(values.meanSkewness)).toBeLessThan(0.05);
    return [values.energy];
  },
  async model() {
    const [{ values }, bare] = [await solve({}, 'grid'), await solve({}, 'unmodelled')];
    const others = [
      await solve({ smagorinskyConstant: 0.1 }, 'grid'),
      await solve({ smagorinskyConstant: 0.25 }, 'grid'),
    ];
    expect(bare.tables.shells.spectrum[9]).toBeGreaterThan(bare.tables.shells.spectrum[4]);
    const share = (100 * values.subgridDissipation) / (values.subgridDissipation + values.dissipation);
    return [0.17, share, ...[{ values }, bare, ...others].map((result) => result.values.energyRatio171)];
  },
  cost: () => [15, 10 ** 1.5, 64 * 10 ** 1.5],
});
