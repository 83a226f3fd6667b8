import { expect, test } from 'vitest';
import { tabulate } from './arrays';
import { SingularMatrixError } from './banded';
import { BlockTridiagonal } from './banded-blocks';
import { seededRandom } from './random';

/** The entry in this row and column, as an index. */
const at = ({ width }, row, column) => 3 * width * row + column - (Math.floor(row / width) - 1) * width;

function forEachEntry(matrix, visit) {
  const size = matrix.nodes * matrix.width;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const apart = Math.floor(row / matrix.width) - Math.floor(column / matrix.width);
      if (Math.abs(apart) <= 1) visit(row, column, at(matrix, row, column));
    }
  }
}

test.each([1, 2, 3])('blocks of width %d are solved, also where the first is all but zero', (width) => {
  const random = seededRandom(width);
  for (const firstBlock of [1, 1e-13, 0]) {
    for (let trial = 0; trial < 20; trial++) {
      const matrix = new BlockTridiagonal(random.integer(2, 12), width);
      const b = tabulate(matrix.nodes * width, () => random.normal());
      forEachEntry(matrix, (row, column, index) => {
        matrix.entries[index] = random.normal() * (row < width && column < width ? firstBlock : 1);
      });
      const x = matrix.solve(b.slice());
      forEachEntry(matrix, (row, column, index) => (b[row] -= matrix.entries[index] * x[column]));
      expect(Math.max(...b.map(Math.abs))).toBeLessThan(1e-9 * Math.max(...x.map(Math.abs)));
    }
  }
});

test('an unknown that no row holds is reported', () => {
  const matrix = new BlockTridiagonal(3, 2);
  for (let row = 0; row < 5; row++) matrix.entries[at(matrix, row, row)] = 1;
  expect(() => matrix.solve(new Float64Array(6))).toThrow(new SingularMatrixError(5));
});
