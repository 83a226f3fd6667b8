import { expect, test } from 'vitest';
import { tabulate } from '../../src/library/numerics';
import { vortices } from './vortex-figure';

test('the vortices of a row of rolls end where the exact Q has the level, and move with the grid', () => {
  // u = sin x cos z and w = −cos x sin z, each on its own face, have Q = sin²x − cos²z.
  const [n, ny] = [64, 8];
  const step = (2 * Math.PI) / n;
  const field = (f) => tabulate(n * n * ny, (p) => f((p % n) * step, (Math.floor(p / n) % n) * step));
  const fields = {
    u: field((x, z) => Math.sin(x) * Math.cos(z + step / 2)),
    v: field(() => 0),
    w: field((x, z) => -Math.cos(x + step / 2) * Math.sin(z)),
  };
  const grid = { nx: n, nz: n, dx: step, dz: step, y: tabulate(ny, (j) => (j + 0.5) / 4), speed: 1 };
  // These numbers make the viscous time 2.
  const frame = {
    fields,
    flow: { grid, time: 7 * step, numbers: { reynolds: 200 } },
    statistics: { reTau: 10 },
  };
  for (const [follow, shift] of [
    [true, 0],
    [false, 8 * step],
  ]) {
    const [{ x, y, z }] = vortices(frame, { vortexLevel: 2, follow }).series;
    expect(x.length).toBeGreaterThan(500);
    expect(Math.max(...y)).toBeLessThan(1);
    const errors = x.map((at, v) => Math.abs(Math.sin(at - shift) ** 2 - Math.cos(z[v]) ** 2 - 0.5));
    expect(Math.max(...errors)).toBeLessThan(0.01);
  }
});
