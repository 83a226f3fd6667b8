import {
  formatNumber,
  type Axis,
  type Figure,
  type Inputs,
  type Quantity,
  type Series,
} from 'turbulence-lab';
import { extent, sum, tabulate } from 'turbulence-lab/numerics';
import { HOUR_AXIS, QUARTILES, quartileSeries } from '../common/field/hours';
import scalesLab from '../integral-scales/lab';
import onePointLab from '../one-point-statistics/lab';
import type lab from './lab';
import { percentile, type Sectors } from './script';

const POINTS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');
const STATISTICS: Record<string, Quantity> = { ...scalesLab.quantities, ...onePointLab.quantities };
const HOURS = Array.from({ length: 24 }, (_, hour) => hour + 0.5);
const COMPASS: Axis = {
  label: 'Wind from',
  ticks: [0, 45, 90, 135, 180, 225, 270, 315, 360].map((at) => ({ at, label: nameOf(at) })),
};

/** A point of the compass, or else the bearing itself. */
function nameOf(bearing: number): string {
  return POINTS[(bearing % 360) / 22.5] ?? `${formatNumber(bearing, 3)}°`;
}

const centres = ({ cells }: Sectors): number[] =>
  cells[0].map((_, sector) => (360 * sector) / cells[0].length);
const bySector = ({ cells }: Sectors): number[][] =>
  cells[0].map((_, sector) => cells.flatMap((row) => row[sector]));

/** One column of the table as rows of sectors by hours, with NaN for an empty group. */
function grid({ tables: { groups }, cells }: Sectors, column: 'p25' | 'p50' | 'p75' | 'count'): number[][] {
  const rows = cells[0].map(() => HOURS.map(() => NaN));
  groups[column].forEach((value, i) => (rows[groups.sector[i]][groups.hour[i]] = value));
  return rows;
}

function mapFigure(
  output: Sectors,
  column: 'p50' | 'count',
  { label, unit }: Axis,
): Pick<Figure, 'x' | 'y' | 'series' | 'wide'> {
  const [low, high] = extent(output.tables.groups[column]);
  const range = column === 'count' ? ([0, Math.max(high, 4)] as const) : undefined;
  const palette = low < 0 && high > 0 ? 'diverging' : 'sequential';
  return {
    x: HOUR_AXIS,
    y: COMPASS,
    series: [
      {
        kind: 'heatmap',
        name: label,
        unit,
        x: HOURS,
        y: centres(output),
        z: grid(output, column),
        palette,
        range,
      },
    ],
    wide: true,
  };
}

function dailyFigure(output: Sectors, y: Axis): Figure {
  const quartiles = (['p25', 'p50', 'p75'] as const).map((column) => grid(output, column));
  const names = centres(output).map(nameOf);
  const overall = output.cells.map((row) => percentile(row.flat(), 50));
  const [low, high] = extent(quartiles.flat(2));
  const margin = 0.05 * (high - low || 1);
  return {
    id: 'daily',
    title: 'The daily curve of each sector',
    description:
      'One sector’s median and quartiles. Where it leaves the curve of all directions, the direction matters.',
    x: HOUR_AXIS,
    y: { ...y, range: [low - margin, high + margin] },
    series: [{ name: 'All directions', role: 'guide', dash: 'dash', x: HOURS, y: overall }],
    frames: {
      name: 'Wind from',
      labels: names,
      series: names.map((name, sector) =>
        quartileSeries(
          name,
          0,
          HOURS,
          quartiles.map((rows) => rows[sector]),
        ),
      ),
    },
    wide: true,
  };
}

function roseFigure(output: Sectors, { label, unit }: Axis): Figure {
  const sectors = bySector(output).map((values) => values.filter(Number.isFinite));
  const total = sum(sectors.map((values) => values.length));
  const [low, high] = [100 / 3, 200 / 3].map((percent) => percentile(sectors.flat(), percent));
  const [lowText, highText] = [low, high].map((limit) =>
    formatNumber(limit, high - low < 0.1 * Math.abs(high) ? 4 : 2),
  );
  const classes: [string, (value: number) => boolean][] = [
    [`≤ ${lowText}`, (value) => value <= low],
    [`${lowText} to ${highText}`, (value) => value > low && value <= high],
    [`> ${highText}`, (value) => value > high],
  ];
  return {
    id: 'rose',
    title: 'Wind rose',
    description: `How often the wind comes from each sector, split into the lowest, middle and highest third of ${label}${unit ? `, in ${unit}` : ''}.`,
    x: { label: 'Wind from' },
    y: { label: 'Share of blocks', unit: '%' },
    series: classes.map(([name, holds], colour): Series => {
      const y = sectors.map((values) => (100 * values.filter(holds).length) / total);
      return { kind: 'rose', name, colour, x: centres(output), y };
    }),
  };
}

function directionFigure(output: Sectors, y: Axis): Figure {
  const { bearings, values } = output.observations;
  const half = 180 / output.cells[0].length;
  // The axis starts half a sector before north, so that sector 0 stays in one piece.
  const x = tabulate(values.length, (i) => ((((bearings[i] + half) % 360) + 360) % 360) - half);
  const quartiles = QUARTILES.map((percent) => bySector(output).map((group) => percentile(group, percent)));
  return {
    id: 'direction',
    title: 'All hours, by direction',
    description: 'Beware: a sector that happened to blow only by day stands out here without being special.',
    x: { ...COMPASS, range: [-half, 360 - half] },
    y,
    series: [
      { kind: 'points', name: 'Blocks', colour: 0, role: 'faint', x, y: values },
      ...quartileSeries('Median', 0, centres(output), quartiles),
    ],
  };
}

export function figures(output: Sectors, { data }: Inputs<typeof lab>): Figure[] {
  const { quantity } = output.observations;
  const known = data.record ? STATISTICS[quantity] : undefined;
  const y = { label: known?.symbol ?? quantity, unit: known?.unit };
  return [
    {
      id: 'map',
      title: `Median of ${y.label} by hour and sector`,
      description:
        'Upright stripes are the work of the clock, and level ones of the direction. A blank cell had no block.',
      ...mapFigure(output, 'p50', y),
    },
    roseFigure(output, y),
    directionFigure(output, y),
    dailyFigure(output, y),
    {
      id: 'counts',
      title: 'Blocks in each group',
      description:
        'A median of one or two blocks is an anecdote. Look here before believing a cell of the first map.',
      ...mapFigure(output, 'count', { label: 'Blocks' }),
    },
  ];
}
