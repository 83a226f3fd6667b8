import { formatNumber, type Figure, type Series } from 'turbulence-lab';
import { autocovarianceByFft } from 'turbulence-lab/field';
import { tabulate } from 'turbulence-lab/numerics';
import { drawnIndices } from '../common/field/thinning';
import type { IntegralScales, Lagged } from './script';

const DIRECT_SUMS = 25;
/** The curve goes on this far beyond the end of the integral, to show what was left out. */
const OVERSHOOT = 2;

interface Inspection {
  title: string;
  signal: Lagged;
  rate: number;
  toFirstZero: boolean;
  tau: number | null;
}

/** One signal's autocorrelation by FFT with the integrated area shaded, and the script's direct sums on it. */
export function autocorrelationFigure({ autocovariance }: IntegralScales, inspection: Inspection): Figure {
  const { title, signal, rate, toFirstZero, tau } = inspection;
  const { u, variance, count, lags } = signal;
  const available = Math.max(lags, Math.floor(u.length / 2));
  const whole = autocovarianceByFft(u, available, count).map((R) => R / variance);
  const zero = toFirstZero ? whole.findIndex((rho) => rho <= 0) : -1;
  const integrated = zero > 0 ? zero : lags;
  const shown = Math.min(OVERSHOOT * integrated + 1, available);

  const curve = (end: number): { x: number[]; y: number[] } => {
    const drawn = drawnIndices(whole.subarray(0, end));
    return { x: drawn.map((s) => s / rate), y: drawn.map((s) => whole[s]) };
  };
  const step = Math.ceil(shown / DIRECT_SUMS);
  const summed = tabulate(Math.ceil(shown / step), (i) => i * step);
  const area = tau === null ? 'Area' : `Area τ = ${formatNumber(tau, 3)} s`;
  const series: Series[] = [
    { kind: 'area', name: area, colour: 0, ...curve(integrated) },
    { name: 'By FFT', colour: 0, dash: 'solid', ...curve(shown) },
    {
      kind: 'points',
      name: 'Direct sum',
      colour: 1,
      x: summed.map((s) => s / rate),
      y: summed.map((s) => autocovariance(u, s, count) / variance),
    },
  ];
  if (tau !== null && tau > 0) {
    const x = tabulate(101, (i) => ((shown - 1) / rate) * (i / 100) ** 2);
    series.push({ name: 'e^{−s/τ}', role: 'guide', dash: 'dash', x, y: x.map((s) => Math.exp(-s / tau)) });
  }
  return {
    id: 'autocorrelation',
    title,
    description:
      tau === null
        ? 'This signal has no time scale: it never changes, or its gaps are too long.'
        : 'The shaded area is the integral time scale. The dashed exponential has the same area.',
    x: { label: 'Lag s', unit: 's' },
    y: { label: 'Autocorrelation ρ' },
    series: tau === null ? series.slice(2) : series,
    wide: true,
  };
}
