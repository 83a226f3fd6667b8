import { describe, expect, test } from 'vitest';
import { dot, gramMatrix, seededRandom, sum, tabulate } from '../../src/library/numerics';
import { tensor } from '../../src/library/snapshots';
import { defaultRun, hasRealData, realData, run } from '../../test/labs';
import { forEachGradient, secondInvariant } from '../common/velocity-gradient';
import { principalAxes } from '../structure-tensors/script';
import { eigenvalues } from './eigenvalues';
import { invariants, lambda2, leadingModes, swirlingStrength } from './script';

const ID = 'coherent-structures';
const { sin, cos, PI } = Math;

/** A snapshot between walls at y = 0 and 2, on a stretched grid, from a function that gives [u, v, w]. */
function snapshotOf(velocity, [nx, ny, nz] = [16, 16, 16], more = {}) {
  const yFaces = tabulate(ny + 1, (j) => 1 + Math.tanh((2 * j) / ny - 1) / Math.tanh(1));
  const y = tabulate(ny, (j) => (yFaces[j] + yFaces[j + 1]) / 2);
  const [x, z] = [nx, nz].map((n) => tabulate(n, (i) => (2 * PI * i) / n));
  const [u, v, w] = [0, 1, 2].map((a) =>
    tabulate(
      nx * ny * nz,
      (p) => velocity(x[p % nx], y[Math.floor(p / nx / nz)], z[Math.floor(p / nx) % nz])[a],
    ),
  );
  return { x, y, z, yFaces, u, v, w, reTau: 100, ...more };
}
const runOn = (snapshot, params) =>
  run(ID, { params, data: { field: { label: 'The field', snapshots: [snapshot] } } });
const parabola = (y) => 10 * y * (2 - y);

describe('the criteria', () => {
  test('a stretched vortex has Q = σ² − 3a², λ₂ = a² − σ² and a swirling strength of σ', () => {
    const [a, sigma] = [0.5, 3];
    const A = [
      [-a, -sigma, 0],
      [sigma, -a, 0],
      [0, 0, 2 * a],
    ];
    const { Q, R } = invariants(A);
    expect([Q, R]).toEqual([sigma ** 2 - 3 * a ** 2, -2 * a * (a ** 2 + sigma ** 2)]);
    expect(lambda2(A)).toBeCloseTo(a ** 2 - sigma ** 2, 6);
    expect(swirlingStrength(Q, R)).toBeCloseTo(sigma, 12);
  });

  test('λ₂ is the middle eigenvalue that Jacobi’s rotations find, and both forms of Q agree', () => {
    const random = seededRandom(1);
    for (let n = 0; n < 50; n++) {
      const A = tensor(() => random.normal());
      const [S, W] = [1, -1].map((sign) => tensor((i, j) => (A[i][j] + sign * A[j][i]) / 2));
      const M = tensor((i, j) => sum([0, 1, 2].map((k) => S[i][k] * S[k][j] + W[i][k] * W[k][j])));
      expect(lambda2(A)).toBeCloseTo(principalAxes(M).values[1], 9);
      expect(secondInvariant(A)).toBeCloseTo(invariants(A).Q, 12);
    }
  });

  test('the gradient is of second order on a stretched grid, up to the walls', () => {
    const [coarse, fine] = [16, 32].map((n) => {
      const snapshot = snapshotOf((x, y, z) => [sin(x + y), sin(y + z), sin(z + x + 2 * y)], [n, n, n]);
      let worst = 0;
      forEachGradient(snapshot, n, (A, p) => {
        const [x, y, z] = [
          snapshot.x[p % n],
          snapshot.y[Math.floor(p / n / n)],
          snapshot.z[Math.floor(p / n) % n],
        ];
        const [a, b, c] = [cos(x + y), cos(y + z), cos(z + x + 2 * y)];
        const exact = [a, a, 0, 0, b, b, c, 2 * c, c];
        worst = Math.max(worst, ...A.flat().map((value, entry) => Math.abs(value - exact[entry])));
      });
      return worst;
    });
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0.5);
  });

  test('the stored channel has the teardrop: stretched vortices and sheets outweigh their opposites', async () => {
    const [{ x: R, y: Q, z }] = (await defaultRun(ID)).figures.find(({ id }) => id === 'topology').series;
    const corner = (signQ, signR) =>
      sum(
        z.flatMap((row, j) =>
          [...row].map((log, i) => (signQ * Q[j] > 1 && signR * R[i] > 0.1 ? 10 ** log || 0 : 0)),
        ),
      );
    expect(corner(1, -1)).toBeGreaterThan(1.5 * corner(1, 1));
    expect(corner(-1, 1)).toBeGreaterThan(5 * corner(-1, -1));
  });
});

test('ejections of one shape on both walls average to that shape, with its spacing', async () => {
  // One cell of slow fluid leaves each wall, at different places. The fast fluid lies π/2 to each side.
  const cell = (x, z) => (1 + cos(x)) * (cos(2 * z) + 0.1 * cos(z));
  const velocity = (x, y, z) => {
    const strength = Math.min(y, 2 - y) * (y < 1 ? cell(x, z) : cell(x - PI, z - PI / 2));
    return [parabola(y) - strength, y < 1 ? strength : -strength, 0];
  };
  const { values, figures } = await runOn(snapshotOf(velocity, [16, 16, 16], { reTau: 25 }), {
    ejectionHeight: 10,
    ejectionStrength: 5.5,
  });
  expect(values.ejections).toBe(2);
  expect(values.streakSpacing).toBeCloseTo(25 * PI, 9);
  const [{ x, y, z }] = figures.find(({ id }) => id === 'average-section').series;
  const shape = (j, k) => y[j] * cell(0, x[k] / 25);
  z.slice(0, 8).forEach((row, j) =>
    row.forEach((u, k) => expect(u / z[0][0]).toBeCloseTo(shape(j, k) / shape(0, 0), 9)),
  );
});

describe('the modes', () => {
  test('the direct method finds the eigenvalues 2 − 2 cos(nπ/(N + 1)) of the second difference, in any basis', () => {
    const N = 12;
    const random = seededRandom(2);
    const normal = tabulate(N + 1, () => random.normal());
    // The second difference is DDᵀ. Shuffling the rows of D and reflecting them keeps its eigenvalues.
    const rows = Array.from({ length: N }, (_, m) =>
      tabulate(N + 1, (n) => Number(n === (5 * m) % N) - Number(n === ((5 * m) % N) + 1)),
    );
    const reflected = rows.map((row) =>
      row.map((value, n) => value - (2 * dot(row, normal) * normal[n]) / dot(normal, normal)),
    );
    const C = gramMatrix(reflected);
    const exact = (n) => 2 - 2 * cos(((N - n) * PI) / (N + 1));
    eigenvalues(C, () => {}).forEach((value, n) => expect(value).toBeCloseTo(exact(n), 9));
    leadingModes(C, 3).energies.forEach((value, n) => expect(value).toBeCloseTo(exact(n), 6));
  });

  test('a field of two shapes has two modes, with their energies, which rebuild it', async () => {
    const velocity = (x, y, z) => [parabola(y) + 2 * cos(z) * sin(PI * y), 0, sin(x) * y];
    const { tables, warnings, figures } = await runOn(snapshotOf(velocity, [8, 64, 8]));
    // The mean squares are 4 × ½ × ½ and ½ × 4/3.
    expect([...tables.modes.share.slice(0, 3)]).toEqual(
      [3 / 5, 2 / 5, 0].map((share) => expect.closeTo(share, 3)),
    );
    expect(warnings.join()).toContain('only 2 modes');
    const [whole, rebuilt] = ['plane', 'rebuilt'].map(
      (name) => figures.find(({ id }) => id === name).series[0].z,
    );
    whole.forEach((row, j) => row.forEach((u, k) => expect(rebuilt[j][k]).toBeCloseTo(u, 4)));
  });

  test('the shares sum to 1, and power iteration gives the first of them', async () => {
    const { values, tables } = await defaultRun(ID);
    expect(tables.modes.cumulative.at(-1)).toBeCloseTo(1, 8);
    expect(values.keptShare).toBeCloseTo(tables.modes.cumulative[3], 8);
  });

  test.skipIf(!hasRealData)('the shares of another channel’s field are those that numpy finds', async () => {
    const { tables } = await run(ID, { paths: { field: [realData('fields/channel180.h5')] } });
    const numpy = [0.28509141513, 0.238096520494, 0.0958507073874, 0.056489188875, 0.0497031058134];
    numpy.forEach((share, n) => expect(tables.modes.share[n]).toBeCloseTo(share, 7));
  });
});

describe('doubtful input', () => {
  const eddies = (x, y, z) => [sin(z), sin(x) * y, cos(x + z)];

  test.each([
    [snapshotOf((_, y) => [parabola(y), 0, 0]), {}, 'has no eddies'],
    [snapshotOf(eddies, [3, 8, 8]), {}, 'at least 4 along each axis'],
    [snapshotOf(eddies, [4, 4, 4], { keptMoments: {} }), {}, 'holds only averages'],
    [snapshotOf(eddies), { snapshot: 2 }, 'Set snapshot to 1.'],
  ])('is refused with its cause (%#)', async (snapshot, params, message) => {
    await expect(runOn(snapshot, params)).rejects.toThrow(message);
  });

  test.each([
    [{ reTau: undefined }, {}, 'does not state its Re_τ'],
    [{}, {}, 'no mean flow'],
    [{}, { ejectionStrength: 30 }, 'No ejection'],
    [{}, { reTau: 1, ejectionHeight: 1000, threshold: 10 }, 'beyond the channel’s centre'],
    [
      { yFaces: undefined },
      { reTau: 100_000, ejectionHeight: 1, ejectionStrength: 0, modes: 40, bothWalls: true },
      'with any energy',
    ],
  ])('gives figures and a warning (%#)', async (more, params, message) => {
    const { warnings, figures } = await runOn(snapshotOf(eddies, [4, 5, 4], more), params);
    expect(warnings.join()).toContain(message);
    expect(warnings.join()).not.toContain('NaN');
    expect(figures.length).toBeGreaterThan(7);
  });
});
