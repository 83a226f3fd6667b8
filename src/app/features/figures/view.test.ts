import { expect, test } from 'vitest';
import { canSwitchScale } from './view';

const X = [-1, 0, 1];
const switchable = (series) =>
  ['x', 'y'].filter((axis) => canSwitchScale({ x: {}, y: {}, series: [series] }, axis));

test('a curve can have a logarithmic axis where some of its values are positive', () => {
  expect(switchable({ x: X, y: [-3, -2, 0] })).toEqual(['x']);
});

test('a map can have a logarithmic axis only where all of its cells lie above zero', () => {
  expect(switchable({ kind: 'heatmap', x: X, y: [1, 10], z: [X, X] })).toEqual(['y']);
  expect(switchable({ kind: 'heatmap', x: [1, 2, 3], y: [0, 1], z: [X, X] })).toEqual(['x']);
});
