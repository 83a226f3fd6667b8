import type { Axis, Curve, Figure, Inputs } from 'turbulence-lab';
import { realFft, tabulate } from 'turbulence-lab/numerics';
import lab from './lab';
import { smooth, type Filter, type Filtering } from './script';

const POSITION: Axis = { label: 'x', unit: 'm', range: [0, 100] };
const MODE: Axis = { label: 'Waves in 100 m', range: [0, 50] };

/** The gain of a filter, measured as the spectrum of its response to a single spike. */
function transferCurve(filter: Filter, name: string): Curve {
  const length = 1000;
  const { re } = realFft(
    smooth(
      tabulate(length, (i) => Number(i === 0)),
      filter,
    ),
  );
  return { name, x: re.map((_, mode) => (100 * mode) / length), y: re };
}

/** The amplitude of each mode that the grid holds, where it is more than rounding. */
function amplitudes(name: string, values: Float64Array): Curve {
  const { re, im } = realFft(values);
  const all = re.map((_, mode) => (2 * Math.hypot(re[mode], im[mode])) / values.length);
  const x = all.map((_, mode) => mode).filter((mode) => all[mode] > 1e-9);
  return { name, kind: 'points', x, y: x.map((mode) => all[mode]) };
}

export function lineFigures(
  { profile, period }: Filtering['signal'],
  { width, ends, twice }: Inputs<typeof lab>['params'],
): Figure[] {
  const { x, U, filtered, filteredTwice, residual, stress } = profile;
  const reach = (width - 1) / 2;
  const shades =
    ends === 'clipped' && reach > 0
      ? [
          { from: 0, to: reach },
          { from: 100 - reach, to: 100 },
        ]
      : [];
  const filters = Object.entries(lab.parameters.filter.options) as [Filter['kind'], string][];
  return [
    {
      id: 'signal',
      title: 'The velocity and its two parts',
      description: `The filtered velocity and the residual add up to U.${shades.length > 0 ? ' In the shaded ends the box does not fit, and the filtered velocity is set to zero.' : ''}`,
      x: POSITION,
      y: { label: 'Velocity', unit: 'm/s' },
      wide: true,
      series: [
        { name: 'U', role: 'guide', dash: 'solid', x, y: U },
        { name: 'Filtered', x, y: filtered },
        { name: 'Residual', x, y: residual },
        ...(twice ? [{ name: 'Filtered twice', x, y: filteredTwice }] : []),
      ],
      shades,
    },
    {
      id: 'transfer',
      title: 'Transfer functions',
      description:
        'The factor by which each filter multiplies a wave. Where it is negative, the wave comes out upside down.',
      x: MODE,
      y: { label: 'Gain', range: [-0.4, 1.1] },
      series: filters.map(([kind, name]) => transferCurve({ kind, width }, name)),
    },
    {
      id: 'modes',
      title: 'The waves on the grid',
      description:
        'Amplitudes from the Fourier transform of the points, before and after periodic filtering. One wave is not where it was put.',
      x: MODE,
      y: { label: 'Amplitude', unit: 'm/s', scale: 'log', range: [1e-4, 2] },
      series: [{ ...amplitudes('U', period.U), role: 'guide' }, amplitudes('Filtered', period.smoothed)],
    },
    {
      id: 'stress',
      title: 'Sub-filter stress',
      description:
        'For a box it is the variance of U within the box: greatest where U is steep, and never negative. Try the spectral filter.',
      x: POSITION,
      y: { label: 'τ', unit: 'm²/s²' },
      wide: true,
      series: [{ name: 'τ', kind: 'area', x, y: stress }],
      shades,
    },
  ];
}
