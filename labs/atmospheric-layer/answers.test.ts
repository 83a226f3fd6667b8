import { expect } from 'vitest';
import { tabulate } from '../../src/numerics/arrays';
import { integral } from '../../src/numerics/calculus';
import { mean } from '../../src/numerics/statistics';
import { testAnswers } from '../../test/answers';
import { defaultRun, run } from '../../test/labs';

const solve = (params, preset?) => run('atmospheric-layer', { params, preset });
const gabls = (await defaultRun('atmospheric-layer')).values;

testAnswers('atmospheric-layer', {
  async 'cross-isobar'() {
    const runs = [await solve({}, 'ekman'), await solve({ viscosity: 20 }, 'ekman')];
    const { z, V } = runs[0].tables.profile;
    return [
      integral(z, V),
      ...runs.flatMap(({ values }) => [values.turningAngle, values.depth, values.frictionVelocity]),
    ];
  },
  async jet() {
    const { figures } = await solve({}, 'polar-night');
    const { x, y } = figures.find(({ id }) => id === 'oscillation').series[4];
    const turn = (t) =>
      Math.atan2(
        (x[t] - 8) * y[t + 1] - y[t] * (x[t + 1] - 8),
        (x[t] - 8) * (x[t + 1] - 8) + y[t] * y[t + 1],
      );
    // The mean rate of turning over the last half of the night, against a clockwise one of f.
    const rate = mean(tabulate(36, (t) => turn(36 + t))) / ((30 * 3600) / 72);
    expect(rate / -1.39e-4).toBeCloseTo(1, 1);
    const period = (2 * Math.PI) / 1.39e-4 / 3600;
    const others = [(await solve({ cooling: 0 })).values, (await solve({ cooling: 1 })).values];
    return [period, ...[gabls, ...others].flatMap((values) => [values.jetSpeed, values.depth])];
  },
  async 'long-tail'() {
    const { values } = await solve({}, 'long-tail');
    return [gabls, values].flatMap((v) => [v.depth, v.jetSpeed, v.turningAngle, v.surfaceHeatFlux]);
  },
  async entrainment() {
    const [dry, full] = [(await solve({ entrainment: 0 }, 'day')).values, (await solve({}, 'day')).values];
    const rises = ['depth', 'warming'].flatMap((name) => [
      dry[name],
      full[name],
      100 * (full[name] / dry[name] - 1),
    ]);
    return [...rises, 100 * (1 - dry.depth / full.depth)];
  },
});
