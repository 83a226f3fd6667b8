import { expect, test } from 'vitest';
import { run } from '../../test/labs';

test('the 27 top velocities are those printed in Aliabadi’s course', async () => {
  const { without, wall1, wall2 } = (await run('wall-function-2')).tables.levels;
  const printed = (velocities) => Array.from(velocities, (U) => U.toFixed(1)).join(' ');
  expect(printed(without)).toBe('17.0 16.9 16.7 16.3 15.9 15.3 14.2 12.9 10.2');
  expect(printed(wall1)).toBe('17.0 16.8 16.6 16.4 16.1 15.7 15.2 14.7 12.4');
  expect(printed(wall2)).toBe('17.1 17.1 17.1 17.2 17.3 17.6 18.4 19.1 14.0');
});

test('at the solution, node 1 lies on the log law, with k in equilibrium', async () => {
  const { values, tables } = await run('wall-function-2', { params: { cells: 12, tolerance: 1e-9 } });
  const { U, k } = tables.profile;
  expect(U[1] / values.frictionVelocity).toBeCloseTo(Math.log(values.zPlus) / 0.41 + 5.2, 7);
  expect(0.4 * k[1]).toBeCloseTo(values.wallStress, 9);
});
