import { formatNumber, type Axis, type Curve, type Figure, type Inputs } from 'turbulence-lab';
import { tabulate } from 'turbulence-lab/numerics';
import { drawnIndices } from '../common/field/thinning';
import type lab from './lab';
import { logBinned, type Spectra } from './script';

type Params = Inputs<typeof lab>['params'];

const unit = 'm²/s²';
const VARIANCES = ['uu', 'vv', 'ww'];
const COVARIANCES = ['uw', 'vw', 'uv'];
const FREQUENCY: Axis = { label: 'Frequency f', unit: 'Hz', scale: 'log' };

const binWidth = ({ stretch }: Spectra): number => stretch.rate / stretch.time.length;

/** The chosen abscissa, and its step from one bin to the next. Without a mean wind, f stands in for κ. */
function abscissa(output: Spectra, params: Params): { axis: Axis; step: number } {
  if (params.abscissa === 'index') return { axis: { label: 'Bin n', scale: 'log' }, step: 1 };
  if (params.abscissa === 'frequency' || output.speed === 0)
    return { axis: FREQUENCY, step: binWidth(output) };
  const step = (2 * Math.PI * binWidth(output)) / output.speed;
  return { axis: { label: 'Wavenumber κ', unit: 'rad/m', scale: 'log' }, step };
}

/** Values that start at bin 1, thinned evenly along a logarithmic axis. */
function alongBins(values: Float64Array, step: number): Pick<Curve, 'x' | 'y'> {
  const drawn = drawnIndices(values, (i) => (i + 1) / 1000);
  return {
    x: tabulate(drawn.length, (k) => (drawn[k] + 1) * step),
    y: tabulate(drawn.length, (k) => values[drawn[k]]),
  };
}

/** The magnitudes of some spectra, bin by bin, folded or not. */
function binFigure(
  pairs: string[],
  label: string,
  output: Spectra,
  params: Params,
): Pick<Figure, 'x' | 'y' | 'series' | 'wide'> {
  const { axis, step } = abscissa(output, params);
  const series = pairs.map((pair, colour): Curve => {
    const bins = params.folded ? output.E[pair] : output.unfolded[pair].subarray(1);
    const magnitudes = tabulate(bins.length, (i) => Math.abs(bins[i]) || NaN);
    const kind = bins.length <= 128 ? 'line-points' : 'line';
    return { kind, name: pair, colour, dash: 'solid', ...alongBins(magnitudes, step) };
  });
  return {
    x: axis,
    y: { label: params.folded ? label : `${label}, unfolded`, unit, scale: 'log' },
    series,
    wide: true,
  };
}

/** A line of slope −5/3, `lift` times above the fit at the middle of its range. `scale` converts f and E/Δf. */
function kolmogorovLine({ fit, fitRange }: Spectra, lift: number, scale = { x: 1, y: 1 }): Curve[] {
  if (!fit) return [];
  const middle = Math.sqrt(fitRange[0] * fitRange[1]);
  const level = lift * Math.exp(fit.intercept) * middle ** fit.slope;
  const y = fitRange.map((f) => scale.y * level * (f / middle) ** (-5 / 3));
  return [{ name: 'Slope −5/3', role: 'guide', dash: 'dash', x: fitRange.map((f) => scale.x * f), y }];
}

function densityFigure(output: Spectra): Figure {
  const { E, fit, fitRange } = output;
  const series = ['k', ...VARIANCES].map((pair, place): Curve => {
    const { frequency, density } = logBinned(E[pair], binWidth(output));
    const y = density.map((value) => value || NaN);
    return {
      kind: place === 0 ? 'points' : 'line',
      name: pair,
      colour: (place + 3) % 4,
      dash: 'solid',
      x: frequency,
      y,
    };
  });
  if (fit) {
    const y = fitRange.map((f) => Math.exp(fit.intercept) * f ** fit.slope);
    const name = `Fit to k: ${formatNumber(fit.slope, 3).replace('-', '−')}`;
    series.push({ name, colour: 3, dash: 'solid', x: fitRange, y });
  }
  return {
    id: 'density',
    title: 'Spectral density, averaged in bands',
    description:
      'The inertial range is where the points run parallel to the dashed line. Drag across the figure to choose the range of the fit.',
    x: FREQUENCY,
    y: { label: 'E/Δf', unit: 'm²/s² per Hz', scale: 'log' },
    series: [...series, ...kolmogorovLine(output, 5)],
    shades: [{ from: fitRange[0], to: fitRange[1] }],
    brush: { from: 'fitFrom', to: 'fitTo' },
    wide: true,
  };
}

/** The fit's range, cut down to the frequencies that there are. */
function withinData(output: Spectra): Spectra {
  const clamp = (f: number): number => Math.min(Math.max(f, binWidth(output)), output.stretch.rate / 2);
  return { ...output, fitRange: output.fitRange.map(clamp) };
}

/** A zoom or a pinned run on one abscissa means nothing on another, so each has its own figure. */
const viewId = (name: string, { abscissa, folded }: Params): string =>
  `${name}-${abscissa}${folded ? '' : '-unfolded'}`;

export function spectrumFigures(whole: Spectra, params: Params): Figure[] {
  const output = withinData(whole);
  const energy = binFigure(['k'], 'E_{k}', output, params);
  const df = binWidth(output);
  const scale = { x: abscissa(output, params).step / df, y: params.folded ? df : df / 2 };
  return [
    densityFigure(output),
    {
      id: viewId('energy', params),
      title: 'Energy in each bin',
      description: params.folded
        ? 'The bins add up to k. Their scatter does not shrink, however long the record.'
        : 'The upper half of the bins mirrors the lower half, squeezed here by the logarithmic axis.',
      ...energy,
      series: [...energy.series.map((one) => ({ ...one, colour: 3 })), ...kolmogorovLine(output, 10, scale)],
    },
    {
      id: viewId('components', params),
      title: 'The three components',
      description:
        'Large eddies are mostly horizontal. Small ones have no favourite direction, so the spectra nearly meet.',
      ...binFigure(VARIANCES, 'E', output, params),
    },
  ];
}

/** The sum of a co-spectrum from each bin upward. */
function ogive(E: Float64Array): Float64Array {
  const sums = E.slice();
  for (let i = sums.length - 2; i >= 0; i--) sums[i] += sums[i + 1];
  return sums;
}

export function cospectrumFigures(output: Spectra, params: Params): Figure[] {
  const { axis, step } = abscissa(output, params);
  return [
    {
      id: `ogive-${params.abscissa}`,
      title: 'Ogives',
      description:
        'The covariance carried by all eddies smaller than a given one. A curve that levels off on the left has caught the whole flux.',
      x: axis,
      y: { label: 'Ogive', unit },
      series: COVARIANCES.map((pair, colour) => ({
        name: pair,
        colour,
        ...alongBins(ogive(output.E[pair]), step),
      })),
      wide: true,
    },
    {
      id: viewId('cospectra', params),
      title: 'Co-spectra, without their signs',
      description:
        'At small scales the bins take either sign at random, so they cancel in the ogive though they look large here.',
      ...binFigure(COVARIANCES, '|E|', output, params),
    },
  ];
}
