import type { Dataset } from '../dataset';
import type { AfidSettings } from './settings';

/** The cells between the walls: `xc` are their faces and `xm` their centres. */
export interface Grid {
  xc: Float64Array;
  xm: Float64Array;
}

/** The plane averages of a run of AFiD-MuRPhFi, where x is normal to the walls. */
export interface AfidRun extends Dataset {
  settings: AfidSettings;
  grid: Grid;
  /** The finer grid of the salinity and the phase field. */
  refinedGrid?: Grid;
  /** The time of each sample, rising. */
  time: Float64Array;
  /** For each stored variable, one profile per sample. */
  means: Readonly<Record<string, readonly Float64Array[]>>;
}
