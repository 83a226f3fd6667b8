import { expect, test } from 'vitest';
import { run } from '../../../../test/labs';
import { extent } from '../../../numerics/arrays';
import { mean, sum } from '../../../numerics/statistics';
import { autocovarianceByFft } from '../autocovariance';
import { simulateStation, STREET_COUPLING } from './campaign';
import { CLIMB_TURBULENCE } from './climb';
import { eddySource, prescribedCovariance, prescribedScale } from './eddies';
import { weatherAt } from './weather';

const [roof, street] = ['roof', 'street'].map((station) => simulateStation(station, 3));
const params = { rotation: 'double', despike: true };
const weather = Array.from({ length: 144 }, (_, block) => weatherAt((block + 0.5) / 48));
const share = (measured, prescribed) => sum(measured) / sum(weather.map(prescribed));
const blocksOf = async (lab, data, params) => (await run(lab, { data, params })).tables.blocks;
const onePoint = await blocksOf('one-point-statistics', { record: roof }, params);

test('the campaign is the same every time, and has gaps and nine spikes of two samples', async () => {
  const day = simulateStation('roof', 1);
  expect(day.U.every((value, i) => value === roof.U[i])).toBe(true);
  expect(roof.time.length).toBeLessThan(3 * 86_400 * 4);
  const { warnings, figures } = await run('one-point-statistics', { data: { record: roof }, params });
  expect(warnings).toEqual([expect.stringContaining('18 readings')]);
  for (const { source } of figures) expect(source).toMatch(/^Simulated/);
});

// Three days hold some 10,000 independent samples, and detrending takes 2τ/P twice, about 3%, from u.
test.each(['uu', 'vv', 'ww', 'tt', 'uw', 'ut', 'wt'])('the samples have the prescribed %s', (pair) => {
  const [i, j] = [...pair].map((letter) => 'uvwt'.indexOf(letter));
  expect(Math.abs(share(onePoint[pair], ({ roof }) => prescribedCovariance(roof, i, j)) - 1)).toBeLessThan(
    0.06,
  );
});

test('momentum always flows down, and heat flows up by day and down by night', () => {
  const at = (name, hour) => mean([0, 1, 2].map((day) => onePoint[name][48 * day + 2 * hour]));
  expect(extent(onePoint.uw)[1]).toBeLessThan(0);
  expect(at('wt', 12)).toBeGreaterThan(0.1);
  expect(at('wt', 2)).toBeLessThan(0);
  expect(at('k', 13)).toBeGreaterThan(3 * at('k', 2));
  expect(at('meanT', 15) - at('meanT', 3)).toBeGreaterThan(6);
});

test('the samples have the prescribed time scales', async () => {
  // Blocks of two hours and lags to 90 s keep the bias of detrending and the lost tail near 5% each.
  const blocks = await blocksOf(
    'integral-scales',
    { record: roof },
    { ...params, blockMinutes: 120, maxLagSeconds: 90 },
  );
  ['tauU', 'tauV', 'tauW'].forEach((name, i) => {
    expect(Math.abs(4 * share(blocks[name], ({ roof }) => prescribedScale(roof, i)) - 1), name).toBeLessThan(
      0.15,
    );
  });
});

test('in steady weather, all four scales are met closely', () => {
  const now = weatherAt(0.5).roof;
  eddySource(
    5,
    1,
    2 ** 19,
  )(now).forEach((signal, i) => {
    const R = autocovarianceByFft(signal, 200, signal.length);
    const tau = (sum(R) - R[0] / 2) / R[0];
    expect(Math.abs(tau / prescribedScale(now, i) - 1)).toBeLessThan(0.1);
  });
});

test('the wind visits all eight sectors', async () => {
  const { groups } = (await run('wind-sectors', { data: { record: roof } })).tables;
  expect(new Set(groups.sector).size).toBe(8);
});

test('the street opposes the roof across it and follows it along it', async () => {
  const { Ruu, Rvv } = await blocksOf(
    'two-point-statistics',
    { first: roof, second: street },
    { despike: true },
  );
  const { uu, vv } = await blocksOf('one-point-statistics', { record: roof }, { despike: true });
  expect(sum(Ruu) / sum(uu)).toBeCloseTo(STREET_COUPLING[0], 1.5);
  expect(sum(Rvv) / sum(vv)).toBeCloseTo(STREET_COUPLING[1], 1.5);
  expect(extent(Ruu)[1]).toBeLessThan(0);
  expect(extent(Rvv)[0]).toBeGreaterThan(0);
});

test('the roof and the climb have a −5/3 range', async () => {
  // The first two hours have no spike, whose flat spectrum would hide the slope.
  const stretch = { samples: 28_800, fitFrom: 0.15, fitTo: 0.8, window: 'hann' };
  const mast = await run('spectra', { data: { record: roof }, params: stretch });
  const { values } = await run('spectra');
  expect(Math.abs(mast.values.slope + 5 / 3)).toBeLessThan(0.08);
  expect(Math.abs(values.slope + 5 / 3)).toBeLessThan(0.08);
  // Five minutes are 230 independent samples of w, so its variance is good to about 10%.
  expect(Math.abs(values.wwTime / prescribedCovariance(CLIMB_TURBULENCE, 2, 2) - 1)).toBeLessThan(0.25);
  expect(values.uwTime).toBeLessThan(0);
});
