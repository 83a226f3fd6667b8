import { expect, test } from 'vitest';
import { sampledSnapshot } from '../../../test/simulation-files';
import { potentialMoments } from './moments';

const LEGACY = ['zero', 'zeroSlope', 'zero'];
const CONSISTENT = ['zeroSlope', 'zero', 'zeroSlope'];
/** The modes are stored in single precision. */
const SINGLE_DIGITS = 7;
const [KX, KZ] = [1, 2];
const KAPPA = Math.hypot(KX, KZ);

/**
 * The gradients ψi,j of a potential with no divergence. With s and c the sine and cosine of kx x + kz z, it is
 * ψ = (−g′ s kx/κ² + h c kz, g c, −g′ s kz/κ² − h c kx). Its curl has no slip if g″ = κ²g on the walls, since h
 * and h′ vanish there. `profile` gives g, g′ and g″.
 */
const manufactured = (profile) => (x, y, z) => {
  const [s, c] = [Math.sin(KX * x + KZ * z), Math.cos(KX * x + KZ * z)];
  const [g, gSlope, gBend] = profile(y);
  const [h, hSlope] = [y ** 3 * (2 - y) ** 2, y ** 2 * (2 - y) * (6 - 5 * y)];
  const along = (k, other) => {
    const turn = (-gSlope * k * c) / KAPPA ** 2 - other * h * s;
    return [KX * turn, (-gBend * k * s) / KAPPA ** 2 + other * hSlope * c, KZ * turn];
  };
  return [along(KX, KZ), [-KX * g * s, gSlope * c, -KZ * g * s], along(KZ, -KX)];
};

// The legacy conditions ask for g′ = 0 on the walls, and the consistent ones for g = 0.
const { PI, sin, cos } = Math;
const legacy = manufactured((y) => [
  1 + (KAPPA / PI) ** 2 * (1 - cos(PI * y)),
  (KAPPA ** 2 / PI) * sin(PI * y),
  KAPPA ** 2 * cos(PI * y),
]);
const consistent = manufactured((y) => [sin(PI * y), PI * cos(PI * y), -(PI ** 2) * sin(PI * y)]);

const curlOf = (gradient) => (x, y, z) => {
  const d = gradient(x, y, z);
  return [d[2][1] - d[1][2], d[0][2] - d[2][0], d[1][0] - d[0][1]];
};

/** ⟨ψi,j ψk,l⟩ of one wave, from two points a quarter of its length apart. */
function exactMoments(gradient, y) {
  const [a, b] = [gradient(0, y, 0).flat(), gradient(Math.PI / 2 / KX, y, 0).flat()];
  return a.flatMap((_, p) => a.map((_, q) => (a[p] * a[q] + b[p] * b[q]) / 2));
}

/** The largest errors of the moments, of ∇×ψ = u and of ∇·ψ = 0, each over the largest value. */
function errors(gradient, conditions, lengths, placing) {
  const snapshot = sampledSnapshot(curlOf(gradient), lengths, placing);
  const [planes] = potentialMoments([snapshot], [conditions]);
  const exact = Array.from(snapshot.y, (y) => exactMoments(gradient, y));
  const size = Math.max(...exact.flat());
  const divergence = ({ moments: M }) =>
    [0, 1, 2].reduce((total, i) => total + M[i][i][0][0] + M[i][i][1][1] + M[i][i][2][2], 0);
  return {
    moments:
      Math.max(
        ...planes.flatMap(({ moments }, j) =>
          moments.flat(3).map((value, at) => Math.abs(value - exact[j][at])),
        ),
      ) / size,
    curl: Math.sqrt(Math.max(...planes.map(({ curlErrorSquared }) => curlErrorSquared)) / size),
    divergence: Math.sqrt(Math.max(...planes.map(divergence)) / size),
  };
}

test.each(['nodes', 'centres', 'staggered'])(
  'a manufactured potential is found at second order, on %s',
  (placing) => {
    for (const [gradient, conditions] of [
      [legacy, LEGACY],
      [consistent, CONSISTENT],
    ]) {
      const [coarse, fine] = [64, 128].map((ny) => errors(gradient, conditions, [6, ny, 5], placing));
      expect(Math.log2(coarse.moments / fine.moments)).toBeGreaterThan(1.9);
      expect(Math.log2(coarse.curl / fine.curl)).toBeGreaterThan(1.9);
      expect(Math.max(fine.moments, fine.curl, fine.divergence)).toBeLessThan(1.5e-3);
    }
  },
);

test('the legacy potential of the consistent one’s flow is another one, with the same curl and no divergence', () => {
  const { moments, curl, divergence } = errors(consistent, LEGACY, [6, 128, 5]);
  expect(moments).toBeGreaterThan(0.05);
  expect(Math.max(curl, divergence)).toBeLessThan(1.5e-3);
});

test.each([
  [3, 3],
  [87, 13],
  [89, 4],
  [16, 29],
])('%i × %i points in a plane give the same as any others', (nx, nz) => {
  expect(errors(legacy, LEGACY, [nx, 24, nz]).moments).toBeCloseTo(
    errors(legacy, LEGACY, [6, 24, 5]).moments,
    SINGLE_DIGITS,
  );
});

test('the stress is the covariance over the planes of all snapshots, whatever the mean flow', () => {
  const rough = (seed) => (x, y, z) => [
    5 * y + Math.sin(seed * x * z + y),
    Math.cos(seed * x - 7 * z * y),
    Math.sin(seed * z * y * x),
  ];
  const snapshots = [11, 23].map((seed) => sampledSnapshot(rough(seed), [6, 5, 4]));
  const fluctuation = (field) => {
    const plane = field.subarray(2 * 24, 3 * 24);
    return [...plane.map((value) => value - plane.reduce((a, b) => a + b) / 24)];
  };
  const velocity = [...'uvw'].map((c) => snapshots.flatMap((snapshot) => fluctuation(snapshot[c])));
  const { stress } = potentialMoments(snapshots, [LEGACY])[0][2];
  velocity.forEach((a, i) =>
    velocity.forEach((b, j) =>
      expect(stress[i][j]).toBeCloseTo(
        a.reduce((total, value, at) => total + value * b[at], 0) / 48,
        SINGLE_DIGITS,
      ),
    ),
  );
});

test('a staggered v that is a cubic in y reaches the centres unchanged, beside the walls too', () => {
  const cubic = (y) => y * (2 - y) * (1 + y);
  const snapshot = sampledSnapshot((x, y) => [0, cubic(y) * Math.cos(x), 0], [4, 6, 2], 'staggered');
  potentialMoments([snapshot], [LEGACY])[0].forEach(({ stress }, j) =>
    expect(Math.sqrt(2 * stress[1][1]) / cubic(snapshot.y[j])).toBeCloseTo(1, SINGLE_DIGITS - 1),
  );
});

test('an unknown wall condition is refused', () => {
  expect(() => potentialMoments([sampledSnapshot(curlOf(legacy), [4, 5, 4])], [['zero', 'free']])).toThrow(
    'Give three wall conditions',
  );
});
