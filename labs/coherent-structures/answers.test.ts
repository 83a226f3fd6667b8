import { expect } from 'vitest';
import { testAnswers } from '../../test/answers';
import { defaultRun, run } from '../../test/labs';

const ID = 'coherent-structures';
const { values, tables, figures } = await defaultRun(ID);
const peakOf = (all) => all.indexOf(Math.max(...all));

testAnswers(ID, {
  async shear() {
    const { yPlus, q, vorticity } = tables.planes;
    expect([q[0], vorticity[0]]).toEqual([0, 1]);
    const others = [];
    for (const criterion of ['vorticity', 'lambda2'])
      others.push((await run(ID, { params: { criterion } })).values);
    return [...[values, ...others].map(({ volumeShare }) => 100 * volumeShare), yPlus[peakOf(q)]];
  },
  async threshold() {
    const [low, high] = [await run(ID, { preset: 'crowded' }), await run(ID, { preset: 'sparse' })];
    const { yPlus, q } = high.tables.planes;
    const shares = [low.values.volumeShare, high.values.volumeShare, low.tables.planes.q.at(-1)];
    return [...shares.map((share) => 100 * share), yPlus[q.findLastIndex((share) => share > 0)]];
  },
  teardrop: () => [100 * values.focalShare],
  average: () => [values.streakSpacing, values.ejections],
  modes() {
    const [[u, v], [second]] = figures.find(({ id }) => id === 'shapes').frames.series;
    const peak = peakOf(u.y);
    expect([v.y[peak], u.y.at(-1 - peak), second.y[peak] * second.y.at(-1 - peak)].map(Math.sign)).toEqual([
      -1, -1, 1,
    ]);
    return [100 * tables.modes.share[0], 100 * tables.modes.share[1], values.modesFor90, u.x[peak]];
  },
});
