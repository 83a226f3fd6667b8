import { expect, test } from 'vitest';
import { tabulate } from './arrays';
import { gramMatrix } from './gram';
import { seededRandom } from './random';

test.each([
  [0, 0],
  [1, 1],
  [2, 0],
  [3, 250],
  [7, 501],
  [8, 33],
])('the Gram matrix of %i rows of %i numbers is that of plain loops', (count, length) => {
  const random = seededRandom(count);
  const rows = Array.from({ length: count }, () => tabulate(length, () => random.integer(-9, 9)));
  const plain = rows.map((a) => rows.map((b) => a.reduce((total, value, i) => total + value * b[i], 0)));
  expect(gramMatrix(rows).map((row) => [...row])).toEqual(plain);
});

test('rows of different lengths are refused', () => {
  expect(() => gramMatrix([new Float64Array(2), new Float64Array(3)])).toThrow('one length');
});
