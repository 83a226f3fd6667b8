import { expect, test } from 'vitest';
import { integrateOde } from './ode';

test('an oscillator follows its sine and cosine through zero', () => {
  const times = [0, 1, Math.PI, 20];
  const [x, v] = integrateOde(([x, v]) => [v, -x], [0, 1], times);
  times.forEach((time, n) => {
    expect(x[n]).toBeCloseTo(Math.sin(time), 7);
    expect(v[n]).toBeCloseTo(Math.cos(time), 7);
  });
});

test('a decay keeps its relative accuracy over forty decades', () => {
  const [y] = integrateOde(([y], t) => [-2 * t * y], [1], [0, 10]);
  expect(y[1] / Math.exp(-100)).toBeCloseTo(1, 6);
});

test('a solution that blows up is NaN from then on', () => {
  const [y] = integrateOde(([y]) => [y * y], [1], [0, 0.5, 2, 3]);
  expect(y[1]).toBeCloseTo(2, 7);
  expect([y[2], y[3]]).toEqual([NaN, NaN]);
});
