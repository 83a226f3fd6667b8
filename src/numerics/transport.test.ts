import { expect, test } from 'vitest';
import { linspace } from './arrays';
import { relativeChange, relaxTransport } from './transport';

const grid = (count) => linspace(0, 1, count).map((s) => (s + s * s) / 2);
const uniform = (x, value) => x.map(() => value);
const steady = (x) => ({ diffusivity: uniform(x, 1), timeStep: uniform(x, Infinity) });

test('a uniform source gives the parabolas of a channel and of a pipe', () => {
  const x = grid(9);
  const equation = { ...steady(x), source: uniform(x, 4) };
  const channel = relaxTransport(x, uniform(x, 0), { ...equation, fixed: 'first' });
  const pipe = relaxTransport(x, uniform(x, 0), { ...equation, fixed: 'last', radial: true });
  x.forEach((at, i) => {
    expect(channel[i]).toBeCloseTo(2 * at * (2 - at), 12);
    expect(pipe[i]).toBeCloseTo(1 - at * at, 12);
  });
});

test('advection converges at second order', () => {
  // −3φ′ = φ″ + 1 with φ′(0) = 0 and φ(1) = 0.
  const exact = 1 / 3 + (Math.exp(-3) - 1) / 9;
  const error = (x) =>
    relaxTransport(x, uniform(x, 0), {
      ...steady(x),
      velocity: uniform(x, -3),
      source: uniform(x, 1),
      fixed: 'last',
    })[0] - exact;
  expect(error(grid(41)) / error(grid(81))).toBeCloseTo(4, 0);
});

test('a strong sink and a fast stream leave every value positive', () => {
  const x = grid(20);
  const phi = x.map((at) => 10 ** (-20 * at));
  const equation = {
    ...steady(x),
    velocity: uniform(x, -1e4),
    source: uniform(x, -1e3),
    fixed: 'last' as const,
  };
  expect(Math.min(...relaxTransport(x, phi, equation))).toBeGreaterThan(0);
});

test('NaN spreads to the result, and is never taken for convergence', () => {
  const x = grid(5);
  const next = relaxTransport(x, x, {
    ...steady(x),
    diffusivity: uniform(x, NaN),
    source: x,
    fixed: 'first',
  });
  expect(relativeChange(x, next)).toBeNaN();
  expect(relativeChange([1, 3], [2, 4])).toBe(0.25);
});
