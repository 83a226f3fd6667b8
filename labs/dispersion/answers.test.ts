import { expect } from 'vitest';
import { testAnswers } from '../../test/answers';
import { run } from '../../test/labs';
import { BOX_RUN } from './box-run';

const solve = (params, preset?) => run('dispersion', { params, preset });

testAnswers('dispersion', {
  async 'near-field'() {
    const factors = [];
    for (const duration of [0.2, 5, 50])
      factors.push(Math.sqrt(2 * duration) / (await solve({ duration, particles: 10 })).values.taylorSpread);
    return [...factors, 0.9, (5 * 100) / (1 - 0.9 ** 2) / 1000];
  },
  async unmixing() {
    const [mixed, unmixed] = [await solve({}, 'channel'), await solve({}, 'no-drift')];
    const c = unmixed.tables.profile.concentration;
    expect([c[1] > c[15], c[15] > c[5]]).toEqual([true, true]);
    const more = await solve({ particles: 40_000 }, 'channel');
    return [mixed.values.samplingError, ...[mixed, unmixed, more].map(({ values }) => values.wellMixedError)];
  },
  async 'true-tracers'() {
    const { spread, trueSpread, integralTime } = (await solve({}, 'box')).values;
    expect(BOX_RUN.correlation[3]).toBeGreaterThan(Math.exp(-BOX_RUN.time[3] / integralTime));
    const kolmogorovTime = Math.sqrt(BOX_RUN.viscosity / BOX_RUN.dissipation);
    return [spread, trueSpread, integralTime, kolmogorovTime, integralTime / kolmogorovTime];
  },
});
