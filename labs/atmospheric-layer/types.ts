import type { Output, Params } from 'turbulence-lab';
import type lab from './lab';

export type Settings = Params<typeof lab.parameters>;
export type StabilityFunction = Settings['stabilityFunction'];

/** The two components of a horizontal vector at each height: along the geostrophic wind, and to its left. */
export type Wind = Record<'U' | 'V', Float64Array>;

/** A mixed layer's depth h in m, its potential temperature, and the jump Δ at its top in K. */
export type Slab = Record<'depth' | 'theta' | 'jump', number>;

export interface Tasks {
  coriolisStep: (wind: Wind, G: number, f: number, dt: number) => Wind;
  mixing: (
    length: number,
    shear: number,
    lapse: number,
    name: StabilityFunction,
  ) => { Ri: number; K: number };
  layerDepth: (z: Float64Array, stress: Float64Array) => number;
  slabRates: (slab: Slab, Q: number, gamma: number, A: number) => Slab;
  stressFromWind: (z: Float64Array, wind: Wind, tendency: Wind, G: number, f: number) => Wind;
}

/** The column at a time in s. */
export interface Moment extends Wind {
  time: number;
  theta: Float64Array;
}

/** A wind profile, with the stress at the heights `faceZ`, and what the wind alone says of it at the heights z. */
export interface WindColumn {
  z: Float64Array;
  faceZ: Float64Array;
  wind: Wind;
  stress: Wind;
  inferredStress: Wind;
}

export interface Night extends Output {
  layer: 'night';
  column: WindColumn;
  moments: Moment[];
  /** At each moment. */
  depth: number[];
  /** At the faces, at the end. */
  Ri: Float64Array;
  K: Float64Array;
}

export interface Ekman extends Output {
  layer: 'ekman';
  column: WindColumn;
  /** √(2K/|f|), in m. */
  scale: number;
}

export interface Day extends Output {
  layer: 'day';
  hours: Float64Array;
  slabs: Slab[];
}
