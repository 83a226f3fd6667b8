// Figures are plain data. In all their text, `_{…}` and `^{…}` set subscripts and superscripts; nothing
// else is markup.

/** NaN leaves a gap. */
export type Numbers = ArrayLike<number>;

export interface Axis {
  label: string;
  /** Leave out for a pure number. */
  unit?: string;
  /** On a `time` axis the numbers are clock times: seconds since 1970 on the logger's clock. */
  scale?: 'linear' | 'log' | 'time';
  /** In the data's own units, also on a log axis. A falling range reverses the axis. */
  range?: readonly [number, number];
  /** Ticks of your own, in place of the automatic ones. */
  ticks?: readonly { at: number; label: string }[];
}

interface SeriesBase {
  name: string;
  /** A place in the colour-blind-safe palette, from 0. Series in the same place belong together. */
  colour?: number;
  /** False keeps it out of the legend. */
  legend?: boolean;
}

export interface Curve extends SeriesBase {
  /** `area` shades down to y = 0. The default is `line`. */
  kind?: 'line' | 'points' | 'line-points' | 'bars' | 'area';
  x: Numbers;
  y: Numbers;
  /**
   * `guide` is theory or published data: drawn in ink, and not repeated for pinned runs. `faint` is
   * context, such as the raw points behind a median.
   */
  role?: 'guide' | 'faint';
  dash?: 'solid' | 'dash' | 'dot' | 'dashdot';
  /** A click on point i sets this parameter to `values[i]`. */
  pick?: { parameter: string; values: Numbers };
}

/** The shaded range between two curves. */
export interface Band extends SeriesBase {
  kind: 'band';
  x: Numbers;
  low: Numbers;
  high: Numbers;
}

export interface Heatmap extends SeriesBase {
  kind: 'heatmap';
  x: Numbers;
  y: Numbers;
  /** One row for each y, holding one value for each x. */
  z: readonly Numbers[];
  unit?: string;
  /** `diverging` is centred on zero. The default is `sequential`. */
  palette?: 'sequential' | 'diverging';
  range?: readonly [number, number];
  /** Blends between cells, for a continuous field. */
  smooth?: boolean;
  /** Prints each cell's value. */
  showValues?: boolean;
}

/** Stacked wedges round a compass. The figure's x axis describes the bearing, and its y axis the radius. */
export interface Rose extends SeriesBase {
  kind: 'rose';
  /** Degrees clockwise from north, evenly spaced. */
  x: Numbers;
  y: Numbers;
}

/** A quantity that is shown by colour, with a colour bar. */
export interface Colouring extends Pick<Heatmap, 'name' | 'unit' | 'palette' | 'range'> {
  values: Numbers;
}

/** Triangles in a box, for a figure with a `z` axis. `isosurface` makes one from a field. */
export interface Surface extends SeriesBase {
  kind: 'surface';
  /** The coordinates of the vertices. */
  x: Numbers;
  y: Numbers;
  z: Numbers;
  /** Three indices of vertices for each triangle. Shading is smooth where triangles share vertices. */
  triangles: Numbers;
  /** One value for each vertex. Without it, the surface has one colour. */
  colouring?: Colouring;
  /** The box round the surface, along each axis that has no `range`. By default it just holds the vertices. */
  box?: Readonly<Record<'x' | 'y' | 'z', readonly [number, number]>>;
  /** The field in the plane z = `at`, which a browser without WebGL shows instead. */
  slice?: { at: number; map: Heatmap };
  /** The surface was taken from one point in this many along each axis, which its caption then says. */
  stride?: number;
}

export type Series = Curve | Band | Heatmap | Rose | Surface;

export interface Figure {
  /** Stays the same from run to run: zoom, pins and the reference's curves follow it. */
  id: string;
  title: string;
  /** The caption: what is drawn and what to look for. Screen readers get it in place of the picture. */
  description: string;
  x: Axis;
  y: Axis;
  /** Makes the figure a box that the reader can turn, drawn to scale with y upwards. Its series are surfaces. */
  z?: Axis;
  series: readonly Series[];
  /** A scrubber: frame i draws `series[i]` over the figure's own series, and is labelled `labels[i]`. */
  frames?: { name: string; labels: readonly string[]; series: readonly (readonly Series[])[] };
  /** Shaded ranges of x, or of y. */
  shades?: readonly { from: number; to: number; axis?: 'x' | 'y'; label?: string }[];
  /** Dragging across the figure sets these two parameters to the ends of the range of x. */
  brush?: { from: string; to: string };
  notes?: readonly { x: number; y: number; text: string }[];
  /** One unit is as long on both axes. */
  equalAspect?: boolean;
  /** Takes the whole width of the workbench. */
  wide?: boolean;
  /** Figures are sorted into tabs by this name. */
  group?: string;
  /** The data shown. By default, the labels of all the lab's data. */
  source?: string;
}
