// This script is yours. Keep the example that is nearest to your question, and delete the rest.
// `plot` draws a figure, and what `run` returns under `values` and `tables` is shown beside it.
import { plot, type Inputs, type Output } from 'turbulence-lab';
import { readMean, xmean } from 'turbulence-lab/afid';
import { mean, tabulate } from 'turbulence-lab/numerics';
import type lab from './lab';

export function run({ params, data }: Inputs<typeof lab>): Output {
  const { subject, a } = params;

  if (subject === 'dns' && data.dns) {
    for (const { source, yPlus, dUdy } of data.dns.flows) {
      if (!dUdy) continue;
      const diagnostic = yPlus.map((y, j) => y * dUdy[j]);
      plot(yPlus, diagnostic, {
        title: 'Is there a log law?',
        name: source,
        xLabel: 'y⁺',
        yLabel: 'y⁺ dU⁺/dy⁺',
        logX: true,
      });
    }
    return { values: { flows: data.dns.flows.length } };
  }

  if (subject === 'field' && data.field) {
    const [{ x, y, z, u }] = data.field.snapshots;
    const size = x.length * z.length;
    const U = tabulate(y.length, (j) => mean(u.subarray(j * size, (j + 1) * size)));
    plot(y, U, { title: 'The mean of each plane', xLabel: 'y', yLabel: 'U' });
    return { tables: { profile: { y, U } } };
  }

  if (subject === 'run' && data.run) {
    const { profiles, grid } = readMean(data.run, 'epsilon');
    const dissipation = profiles.map((profile) => xmean(profile, grid));
    plot(data.run.time, dissipation, { title: 'Dissipation', xLabel: 'Time', yLabel: 'ε' });
    return { values: { dissipation: mean(dissipation) } };
  }

  if (!data.record) return {};
  // The first a seconds of the record.
  const { time, U, rate } = data.record;
  const count = Math.max(2, Math.round(a * rate));
  plot(time.slice(0, count), U.slice(0, count), {
    title: 'The record',
    xLabel: 'Time (s)',
    yLabel: 'U (m/s)',
  });
  return { values: { meanU: mean(U) } };
}
