import { expect, test } from 'vitest';
import { linspace, tabulate } from '../../src/numerics/arrays';
import { integral } from '../../src/numerics/calculus';
import { builtInData, run } from '../../test/labs';
import { BOX_RUN } from './box-run';
import { concentration, taylorIntegral } from './script';

const solve = (params, preset?) => run('dispersion', { params, preset });

test.each([0.01, 1, 20])(
  'after %d time scales the spread is Taylor’s, within three sampling errors',
  async (ratio) => {
    const { values, tables } = await solve({ sigma: 0.4, lagrangianTime: 30, duration: 30 * ratio });
    const exact = 0.4 * 30 * Math.sqrt(2 * (ratio - 1 + Math.exp(-ratio)));
    expect(values.taylorSpread / exact).toBeCloseTo(1, 9);
    expect(Math.abs(values.spread / exact - 1)).toBeLessThan(3 / Math.sqrt(2 * 10_000));
    expect(tables.history.correlation[3]).toBeCloseTo(Math.exp(-tables.history.time[3] / 30), 1.5);
  },
);

test('Taylor’s integral is of second order', () => {
  const error = (count) => {
    const time = linspace(0, 3, count + 1);
    return (
      taylorIntegral(
        time,
        time.map((t) => Math.exp(-t)),
        1,
      )[count] -
      2 * (2 + Math.exp(-3))
    );
  };
  expect(Math.log2(error(20) / error(40))).toBeCloseTo(2, 1);
});

test('the true tracers spread as the integral of their own autocorrelation says', () => {
  const { time, correlation, variance, meanSquare } = BOX_RUN;
  taylorIntegral(time, correlation, variance).forEach((value, i) =>
    expect(Math.abs(value - meanSquare[i])).toBeLessThanOrEqual(0.03 * value),
  );
});

test('evenly spread particles give an even concentration, which holds all the tracer', () => {
  const c = concentration(
    tabulate(600, (p) => 2 + (p + 0.5) / 200),
    2,
    5,
    7,
  );
  for (const value of c) expect(value).toBeCloseTo(1 / 3, 12);
  expect(integral(linspace(2, 5, 7), c)).toBeCloseTo(1, 12);
});

test('with the drift a mixed tracer stays mixed for good, even at the walls, and without it does not', async () => {
  const long = { flow: 'channel', duration: 1000, particles: 3000 };
  const { values, tables } = await solve(long);
  expect(values.wellMixedError).toBeLessThan(3 * values.samplingError);
  const { y, concentration: c } = tables.profile;
  expect(Math.abs(((c[0] + c.at(-1)) / 2) * y.at(-1) - 1)).toBeLessThan(0.3);
  expect((await solve({ ...long, driftCorrection: false })).values.wellMixedError).toBeGreaterThan(0.4);
});

test('a run that is too long, and profiles without the dissipation, are refused', async () => {
  await expect(solve({ lagrangianTime: 0.01, duration: 1000 })).rejects.toThrow(
    'Lower duration or particles',
  );
  const { dns } = (await builtInData('dispersion')).data;
  const data = { dns: { ...dns, flows: [{ ...dns.flows[0], dissipation: undefined }] } };
  await expect(run('dispersion', { preset: 'channel', data })).rejects.toThrow(
    'lacks the wall-normal variance or the dissipation',
  );
});
