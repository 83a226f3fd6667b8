// Spreading rates as collected in NASA's "Modeling of Turbulent Free Shear Flows".

import type { Band, Figure } from 'turbulence-lab';
import { MEASURED } from './script';

export const FLOWS = ['Mixing layer', 'Plane jet', 'Round jet', 'Radial jet', 'Wake'];

export { MEASURED };

export interface PublishedModel {
  name: string;
  /** For each version of the model, a rate for each flow. */
  rates: number[][];
}

export const STANDARD = { name: 'k-ε (Launder, Sharma)', rates: [[0.098, 0.109, 0.12, 0.094, 0.256]] };
export const CORRECTED = { name: 'k-ε, corrected (Pope)', rates: [[0.098, 0.109, 0.086, 0.04, 0.256]] };

export const RIVALS = {
  sst: { name: 'SST (Menter)', rates: [[0.1, 0.112, 0.127, NaN, 0.257]] },
  'k-omega': {
    name: 'k-ω (Wilcox), three versions',
    rates: [
      [0.096, 0.108, 0.094, 0.099, 0.326],
      [0.105, 0.101, 0.088, 0.099, 0.339],
      [0.141, 0.135, 0.369, 0.317, 0.496],
    ],
  },
  'k-zeta': { name: 'k-ζ (Robinson et al.)', rates: [[0.112, 0.115, 0.091, 0.097, 0.313]] },
  'k-tau': { name: 'k-τ (Speziale et al.)', rates: [[0.082, 0.089, 0.102, 0.073, 0.221]] },
  'spalart-allmaras': { name: 'Spalart–Allmaras', rates: [[0.109, 0.157, 0.248, 0.166, 0.341]] },
};

export const MEASURED_BANDS = MEASURED.map(([low, high], flow): Band => ({
  kind: 'band',
  name: 'Measured',
  x: [flow - 0.42, flow + 0.42],
  low: [low, low],
  high: [high, high],
  colour: 2,
  legend: flow === 0,
}));

export const RATE_AXES: Pick<Figure, 'x' | 'y'> = {
  x: { label: 'Flow', ticks: FLOWS.map((label, at) => ({ at, label })), range: [-0.5, 4.5] },
  y: {
    label: 'Spreading rate',
    scale: 'log',
    ticks: [0.02, 0.04, 0.06, 0.1, 0.15, 0.2, 0.3, 0.5].map((at) => ({ at, label: String(at) })),
  },
};
