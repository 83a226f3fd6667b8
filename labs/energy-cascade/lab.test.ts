import { expect, test } from 'vitest';
import { readData } from '../../src/formats/readers';
import { encodeLabFile } from '../../src/formats/lab-file';
import { derivative, integral, interpolate } from '../../src/numerics/calculus';
import { dot } from '../../src/numerics/dot';
import { mean, sum } from '../../src/numerics/statistics';
import { PeriodicBox } from '../../src/physics/box/box';
import { Memory } from '../../src/runtime/run/memory';
import { Run, runLab } from '../../src/runtime/run/run';
import { builtInData, openLab, run } from '../../test/labs';
import { isSweep } from '../../test/sweep';
import { gradientsOf } from './flow-figures';
import { randomField, taylorGreen } from './flows';
import { TAYLOR_GREEN } from './published';
import { correlations, project, shellSpectrum } from './script';

const lab = openLab('energy-cascade');
const { data } = await builtInData('energy-cascade');
const solve = (params, preset?) => run('energy-cascade', { params, preset });
const stored = runLab(lab, { params: { duration: 0.001 }, data });

async function readBack(kind, file) {
  const bytes = await encodeLabFile(file);
  return (await readData(kind, [{ name: file.name, blob: new Blob([bytes]) }])).data;
}

test('the Taylor–Green vortex starts with E = 1/8 and Z = 3/8, all in the second shell', async () => {
  const { tables } = await solve({ flow: 'taylor-green', cells: 16, viscosity: 0.1, duration: 0.01 });
  expect(tables.history.energy[0]).toBeCloseTo(1 / 8, 14);
  expect(tables.history.dissipation[0]).toBeCloseTo(0.2 * (3 / 8), 14);
  const box = new PeriodicBox(16);
  expect(shellSpectrum(taylorGreen(box), box.modes)[1]).toBeCloseTo(1 / 8, 14);
});

test('without viscosity its enstrophy follows Taylor and Green’s series, 3/8 (1 + 5t²/48 + 50t⁴/6336)', async () => {
  const { values } = await solve({ flow: 'taylor-green', cells: 24, viscosity: 0, duration: 0.3 });
  expect(values.enstrophy).toBeCloseTo((3 / 8) * (1 + (5 * 0.3 ** 2) / 48 + (50 * 0.3 ** 4) / 6336), 6);
});

test.each([
  { cells: 32, until: 3, within: 0.03 },
  ...(isSweep ? [{ cells: 64, until: 4, within: 0.04 }] : []),
])('on $cells cells its dissipation is that on 512³ up to t = $until', async ({ cells, until, within }) => {
  const { history } = (await solve({ cells, duration: until }, 'taylor-green')).tables;
  for (let t = 1; t <= until; t++)
    expect(
      Math.abs(interpolate(history.time, history.dissipation, t) / TAYLOR_GREEN.dissipation[t - 1] - 1),
    ).toBeLessThan(within);
});

test.each(['none', 'smagorinsky'])(
  'with the model %s, the energy changes by the power less the dissipation',
  async (subgridModel) => {
    const { history, shells } = (
      await solve({ cells: 24, viscosity: 0.02, duration: 2, cfl: 0.15, subgridModel })
    ).tables;
    const lost =
      integral(history.time, history.dissipation) + integral(history.time, history.subgridDissipation);
    expect(history.energy.at(-1) - history.energy[0]).toBeCloseTo(0.1 * 2 - lost, 4);
    expect(Math.abs(shells.flux.at(-1))).toBeLessThan(1e-15);
    expect(sum(shells.spectrum)).toBeCloseTo(history.energy.at(-1), 13);
  },
);

test('the stored field is the resolved turbulence that the reading describes', () => {
  const { values, tables } = stored.result();
  expect(Math.round(values.taylorReynolds)).toBe(47);
  for (const [name, value] of Object.entries({
    dissipation: 0.1,
    resolution: 1,
    skewness: -0.5,
    flatness: 4,
  }))
    expect(Math.abs(values[name] / value - 1), name).toBeLessThan(0.05);
  expect(tables.shells.flux.indexOf(Math.max(...tables.shells.flux))).toBe(1);
});

test('in it, the stretching of vorticity is Betchov’s −4 ⟨det S⟩, and the strain is as strong as the vorticity', () => {
  const { of, vorticity, stretching, dissipation } = gradientsOf(stored.output, new Memory().remember);
  const production =
    mean(stretching.map((rate, at) => rate * vorticity[at] ** 2)) *
    (2 * stored.output.values.enstrophy) ** 1.5;
  const determinant = stretching.map((_, at) => {
    const [a, b, c, d, e, f] = ['00', '11', '22', '01', '02', '12'].map(
      ([i, j]) => (of[i][j][at] + of[j][i][at]) / 2,
    );
    return a * b * c + 2 * d * e * f - a * f * f - b * e * e - c * d * d;
  });
  expect(production / mean(determinant)).toBeCloseTo(-4, 9);
  expect(mean(dissipation)).toBeCloseTo(1, 10);
  expect(dot(vorticity, vorticity) / vorticity.length).toBeCloseTo(1, 10);
});

test('the correlations are those of shifted copies on the grid, and g = f + r f′/2 in an isotropic field', () => {
  const box = new PeriodicBox(32, 5);
  // Each mode is a circular wave, whose amplitude depends on |k| alone.
  const { k, spacing } = box.modes;
  const { re: some } = project(randomField(box.modes), box.modes);
  const amplitude = box.kSquared.map(
    (square, m) =>
      Math.exp(-(((Math.sqrt(square) / spacing - 5) / 2) ** 2)) / Math.hypot(...some.map((part) => part[m])),
  );
  const re = some.map((part) => part.map((value, m) => value * amplitude[m]));
  const im = [
    [1, 2],
    [2, 0],
    [0, 1],
  ].map(([i, j]) =>
    box.kSquared.map((square, m) => (k[i][m] * re[j][m] - k[j][m] * re[i][m]) / Math.sqrt(square)),
  );
  const velocity = { re, im };
  const grid = [0, 1, 2].map((c) => box.toGrid(velocity, c));
  const shifted = (values, stride) =>
    values.map((_, at) => values[Math.floor(at / stride) % 32 === 31 ? at - 31 * stride : at + stride]);
  const along = sum(grid.map((u, c) => dot(u, shifted(u, 32 ** c)))) / sum(grid.map((u) => dot(u, u)));
  expect(correlations(velocity, box.modes, Float64Array.of(5 / 32)).f[0]).toBeCloseTo(along, 12);

  const r = Float64Array.from({ length: 100 }, (_, i) => i / 100);
  const { f, g } = correlations(velocity, box.modes, r);
  derivative(r, f).forEach((slope, i) =>
    expect(Math.abs(f[i] + (r[i] * slope) / 2 - g[i])).toBeLessThan(0.002),
  );
});

test('the large-eddy simulation follows Comte-Bellot and Corrsin to a tenth', async () => {
  const { values } = await solve({}, 'grid');
  expect(values.time).toBe(0.65532);
  for (const ratio of [values.energyRatio98, values.energyRatio171])
    expect(Math.abs(ratio - 1)).toBeLessThan(0.1);
  expect((await solve({ duration: 0.3 }, 'grid')).values).toMatchObject({
    time: 0.3,
    energyRatio98: values.energyRatio98,
    energyRatio171: null,
  });
});

test('a saved snapshot starts the same flow, and a channel is refused', async () => {
  const first = runLab(lab, { params: { cells: 24, duration: 0.5 }, data });
  const start = await readBack('velocity-field', first.downloads()[0].files()[0]);
  const { history } = runLab(lab, { params: { cells: 32, duration: 0.01 }, data: { start } }).result().tables;
  expect(history.energy[0]).toBeCloseTo(first.output.values.energy, 12);
  expect(history.skewness[0]).toBeCloseTo(first.output.values.skewness, 12);
  const channel = (await builtInData('channel-dns')).data;
  expect(() => runLab(lab, { data: { start: channel.start } })).toThrow('must be a periodic cube');
});

test('the lab on the small scales finds the true dissipation in the probe’s record, and a forward cascade', async () => {
  const [file] = stored.downloads()[1].files();
  const { values } = await run('small-scales', { data: { record: await readBack('wind-record', file) } });
  expect(
    Math.abs(values.dissipationFromGradient / Number(/[\d.]+(?=\.csv)/.exec(file.name)[0]) - 1),
  ).toBeLessThan(0.03);
  expect(values.dissipationFromStructure).toBeGreaterThan(0);
});

test.runIf(isSweep)('steps that are too long end the run with their cause', async () => {
  const { values, warnings } = await solve({ duration: 3, cfl: 10 });
  expect([values.stable, warnings]).toEqual([false, [expect.stringContaining('Set cfl to 2.')]]);
});

test('on the page an endless flow takes a new viscosity as it stands, and one with an end starts again', () => {
  const memory = new Memory();
  const timeAtStart = (params) => {
    const live = new Run(lab, { params: { cells: 16, ...params }, data, memory, interactive: true });
    const { time } = live.output.values;
    live.advance();
    return time;
  };
  expect(
    [{}, { viscosity: 0.02 }, { duration: 5 }, { duration: 6 }, { duration: 6, viscosity: 0.02 }].map(
      (params) => timeAtStart(params) > 0,
    ),
  ).toEqual([false, true, false, true, false]);
  expect(() => timeAtStart({ cells: 96 })).toThrow('Set cells to 64.');
});
