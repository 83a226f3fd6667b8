import type { Heatmap, Numbers } from '../../../lab/figure';
import { extent } from '../../../numerics/arrays';
import type { Theme } from '../../services/theme';

export interface Palette {
  ink: string;
  muted: string;
  grid: string;
  paper: string;
  reference: string;
  series: string[];
  diverging: string[];
}

/** The series follow Okabe and Ito's colour-blind-safe set, lightened for the dark theme. */
export const PALETTES: Record<Theme, Palette> = {
  light: {
    ink: '#1f2429',
    muted: '#59626b',
    grid: '#ecebe6',
    paper: '#ffffff',
    reference: '#c4c8cc',
    series: ['#0072b2', '#d55e00', '#009e73', '#c4619a', '#d99400', '#45a7de', '#6b4fa1', '#7a5c30'],
    diverging: ['#1660a5', '#8fc0e2', '#f7f6f2', '#f4b58a', '#b8430f'],
  },
  dark: {
    ink: '#e3e6e9',
    muted: '#9fa9b3',
    grid: '#2a3139',
    paper: '#1b2026',
    reference: '#5b646e',
    series: ['#56b4e9', '#f5853a', '#2cc79a', '#e596c3', '#f0d442', '#4d87e0', '#b09ae6', '#c9a877'],
    diverging: ['#9fd4fa', '#2f78b3', '#20262d', '#b85a22', '#ffc093'],
  },
};

/** Viridis, by van der Walt and Smith: its lightness rises evenly. */
export const SEQUENTIAL = [
  '#440154',
  '#46327e',
  '#365c8d',
  '#277f8e',
  '#1fa187',
  '#4ac16d',
  '#a0da39',
  '#fde725',
];

/** The values at the two ends of a colour scale. A diverging one is centred on zero. */
export function colourRange(
  { palette, range }: Pick<Heatmap, 'palette' | 'range'>,
  values: readonly Numbers[],
): readonly [number, number] {
  if (range) return range;
  const [min, max] = extent(values.flatMap((some) => extent(some)));
  const reach = Math.max(-min, max) || 1;
  return palette === 'diverging' ? [-reach, reach] : [min, max];
}

/** Dash patterns in pixels, for SVG and Plotly alike. */
export const DASHES = {
  solid: [],
  dash: [7, 4],
  dot: [2, 3],
  dashdot: [8, 3, 2, 3],
  long: [14, 4],
  dashdotdot: [8, 3, 2, 3, 2, 3],
};

export const SYMBOLS = ['circle', 'square', 'diamond', 'triangle-up'] as const;
