import { expect, test } from 'vitest';
import { tabulate } from './arrays';
import { BandedMatrix, SingularMatrixError } from './banded';
import { seededRandom } from './random';

function fill(matrix, entry) {
  const dense = Array.from({ length: matrix.size }, () => new Float64Array(matrix.size));
  for (let i = 0; i < matrix.size; i++) {
    for (let j = Math.max(0, i - matrix.lower); j <= Math.min(matrix.size - 1, i + matrix.upper); j++) {
      matrix.add(i, j, (dense[i][j] = entry(i, j)));
    }
  }
  return dense;
}

const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);

test('A x gives b back for any shape of band, with the storage and the factors used again', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 200; trial++) {
    const matrix = new BandedMatrix(random.integer(1, 30), random.integer(0, 5), random.integer(0, 5));
    for (let filling = 0; filling < 2; filling++) {
      matrix.clear();
      const dense = fill(matrix, () => random.normal());
      for (let side = 0; side < 2; side++) {
        const b = tabulate(matrix.size, () => random.normal());
        const x = matrix.solve(b.slice());
        const scale = Math.max(...x.map(Math.abs));
        dense.forEach((row, i) => expect(Math.abs(dot(row, x) - b[i])).toBeLessThan(1e-13 * scale));
      }
    }
  }
});

test('a zero diagonal is no obstacle', () => {
  const matrix = new BandedMatrix(4, 1, 1);
  fill(matrix, (i, j) => (i === j ? 0 : 1));
  expect([...matrix.solve(Float64Array.of(2, 4, 6, 3))]).toEqual([1, 2, 3, 4]);
});

test.each([0, NaN, Infinity])('a column of %d is reported with its row', (value) => {
  const matrix = new BandedMatrix(6, 1, 2);
  fill(matrix, (i, j) => (j === 3 ? value : i === j ? 4 : 1));
  expect(() => matrix.solve(new Float64Array(6))).toThrow(new SingularMatrixError(3));
});

test('an entry outside the band, or after the solution, is refused', () => {
  const matrix = new BandedMatrix(5, 1, 1);
  expect(() => matrix.add(0, 2, 1)).toThrow('outside the band');
  expect(() => matrix.add(4, 5, 1)).toThrow('outside the band');
  fill(matrix, (i, j) => (i === j ? 4 : 1));
  expect([matrix.get(2, 2), matrix.get(2, 3), matrix.get(0, 4)]).toEqual([4, 1, 0]);
  matrix.solve(new Float64Array(5));
  expect(() => matrix.add(0, 0, 1)).toThrow('Clear it');
});
