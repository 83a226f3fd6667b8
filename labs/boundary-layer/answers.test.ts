import { expect } from 'vitest';
import { testAnswers } from '../../test/answers';
import { defaultRun, run } from '../../test/labs';

const solve = async (params, preset?) => (await run('boundary-layer', { params, preset })).values;
const plate = (await defaultRun('boundary-layer')).values;

testAnswers('boundary-layer', {
  async drag() {
    const laminar = await solve({ model: 'laminar' });
    expect([plate.thickness / laminar.thickness, plate.drag / laminar.drag].map(Math.round)).toEqual([9, 7]);
    return [
      plate.thickness,
      laminar.thickness,
      plate.drag,
      laminar.drag,
      plate.reTheta,
      (2 * plate.reTheta) / 1e7,
    ];
  },
  async 'late-transition'() {
    const late = await solve({}, 'late-transition');
    return [
      ...[plate, late].flatMap((v) => [v.drag, v.skinFriction, v.reTheta]),
      100 * (1 - late.drag / plate.drag),
    ];
  },
  async separation() {
    const at = async (params) => (await solve(params, 'diffuser')).separation;
    const [laminar, turbulent] = [await at({ model: 'laminar' }), await at({})];
    expect(await at({ model: 'laminar', reynolds: 1e8 })).toBeCloseTo(laminar, 3);
    const all = [
      turbulent,
      ...(await Promise.all(['mixing-length', 'sst', 'k-omega-2006'].map((model) => at({ model })))),
    ];
    return [
      laminar,
      60 * laminar,
      turbulent,
      60 * turbulent,
      await at({ reynolds: 1e8 }),
      Math.min(...all),
      Math.max(...all),
    ];
  },
  async wake() {
    const [faster, slower] = await Promise.all([0.2, -0.2].map((exponent) => solve({ exponent }, 'adverse')));
    return [faster, plate, slower].flatMap((v) => [v.wakeStrength, v.shapeFactor, v.skinFriction]);
  },
  'power-law': () => [7 / (7 / 8 - 7 / 9), 9 / 7, plate.shapeFactor],
});
