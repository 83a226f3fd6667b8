import { expect, test } from 'vitest';
import { run } from '../../test/labs';

test.each([2, 20, 20_000])(
  'on %d cells the nodes lie on the parabola of a column half a cell lower',
  async (cells) => {
    const { tables, values } = await run('constant-viscosity', { params: { cells } });
    const { z, U } = tables.profile;
    const top = 100 - 50 / cells;
    expect(Math.max(...U.map((u, i) => Math.abs(u - 0.002 * z[i] * (top - z[i] / 2))))).toBeLessThan(1e-7);
    expect(values.exactTopVelocity).toBeCloseTo(10, 12);
    expect(values.topVelocity).toBeCloseTo(10 * (1 - 1 / cells), 6);
  },
);

test('the first and the fourth case share their velocity, but not their stress', async () => {
  const [first, fourth] = await Promise.all(
    ['case-1', 'case-4'].map((preset) => run('constant-viscosity', { preset })),
  );
  expect(fourth.values.topVelocity).toBeCloseTo(first.values.topVelocity, 12);
  expect(fourth.values.wallStress).toBeCloseTo(2 * first.values.wallStress, 12);
});
