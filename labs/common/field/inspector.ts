import { formatTime, type Figure, type Series } from 'turbulence-lab';
import { hourOfDay, type Block, type Blocks } from 'turbulence-lab/field';
import { linspace, tabulate } from 'turbulence-lab/numerics';
import type { InspectorParams } from './parameters';
import { drawnIndices } from './thinning';

export const CHANNELS = ['U', 'V', 'W', 'T'];
const TREND_POINTS = 30;

/** The index of the block that the user chose, or else of the first one at noon. */
export function inspectedBlock({ starts }: Blocks, { block }: InspectorParams): number {
  if (block !== null) return Math.min(block, starts.length) - 1;
  return Math.max(
    starts.findIndex((start) => Math.floor(hourOfDay(start)) === 12),
    0,
  );
}

/** "block 25, 2024-07-15 12:00". */
export function blockName({ starts, dated }: Blocks, index: number): string {
  const date = formatTime(starts[index]).slice(0, 16).replace('T', ' ');
  return dated ? `block ${index + 1}, ${date}` : `block ${index + 1}`;
}

/** The place of the chosen signal in a block. Without a temperature, U is shown in its stead. */
export function inspectedChannel({ signals }: Block, { channel }: InspectorParams): number {
  const index = CHANNELS.indexOf(channel);
  return index < signals.length ? index : 0;
}

/** One station's block, and what the script made of it. */
export interface Inspected {
  /** Tells two stations apart. */
  name?: string;
  block: Block;
  fluctuations: Float64Array[];
}

/** The samples to draw, with NaN at each gap. */
function drawnSamples({ time, rate }: Block, signal: Float64Array): number[] {
  const drawn: number[] = [];
  let previous = 0;
  for (const i of drawnIndices(signal)) {
    if ((time[i] - time[previous]) * rate > 1.5 * (i - previous) + 1) drawn.push(NaN);
    drawn.push((previous = i));
  }
  return drawn;
}

/** The chosen signal of one block with its trend, and the fluctuation that is left. */
export function signalFigures(where: string, stations: Inspected[], params: InspectorParams): Figure[] {
  const channel = inspectedChannel(stations[0].block, params);
  const [symbol, unit] = [CHANNELS[channel], channel === 3 ? 'K' : 'm/s'];
  const signals: Series[] = [];
  const trends: Series[] = [];
  const remainders: Series[] = [];
  stations.forEach(({ name, block, fluctuations }, colour) => {
    const [signal, fluctuation] = [block.signals[channel], fluctuations[channel]];
    const drawn = drawnSamples(block, signal);
    const along = (value: (i: number) => number): Float64Array =>
      tabulate(drawn.length, (k) => value(drawn[k]));
    const x = tabulate(
      drawn.length,
      (k) => ((block.time[drawn[k]] ?? block.time[drawn[k - 1]]) - block.time[0]) / 60,
    );
    const style = { colour, dash: 'solid', x } as const;
    signals.push({ name: name ?? symbol, ...style, y: along((i) => signal[i]) });
    remainders.push({ name: name ?? symbol.toLowerCase(), ...style, y: along((i) => fluctuation[i]) });
    const trendName = params.detrend === 'linear' ? 'Trend' : 'Mean';
    // The page draws a curve of many points thin, and the trend would be lost in the signal.
    const few = [...linspace(0, signal.length - 1, TREND_POINTS).map(Math.round)];
    const line = {
      x: few.map((i) => (block.time[i] - block.time[0]) / 60),
      y: few.map((i) => signal[i] - fluctuation[i]),
    };
    trends.push({ name: trendName, colour: stations.length, dash: 'solid', legend: colour === 0, ...line });
  });
  const x = { label: 'Time in the block', unit: 'min' };
  const missing = symbol === params.channel ? '' : ' This record has no temperature.';
  return [
    {
      id: 'signal',
      title: `${symbol} in ${where}`,
      description: `The signal, and the line that is taken from it. Click a point above to see another block.${missing}`,
      x,
      y: { label: symbol, unit },
      series: [...signals, ...trends],
    },
    {
      id: 'fluctuation',
      title: 'Its fluctuation',
      description:
        'What is left counts as turbulence. It should look alike from one end of the block to the other.',
      x,
      y: { label: symbol.toLowerCase(), unit },
      series: remainders,
    },
  ];
}
