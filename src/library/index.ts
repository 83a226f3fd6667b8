// `turbulence-lab`: what any lab is made of. Saved scripts import these names, so each is kept for good.
export { formatTime } from '../common/clock';
export { InputError } from '../common/input-error';
export { counted, formatNumber } from '../common/words';
export type { Checks } from '../lab/checks';
export { defineLab } from '../lab/definition';
export type {
  DataRole,
  Download,
  Inputs,
  LabDefinition,
  LabFile,
  Output,
  ParameterSet,
  Params,
  Quantity,
} from '../lab/definition';
export type {
  Axis,
  Band,
  Colouring,
  Curve,
  Figure,
  Heatmap,
  Numbers,
  Rose,
  Series,
  Surface,
} from '../lab/figure';
export { isosurface, type IsosurfaceOptions } from '../lab/isosurface';
export { plot, type PlotOptions } from '../lab/plot';
