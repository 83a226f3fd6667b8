import type { ParameterSet } from 'turbulence-lab';

/** The stretch of a record that `evenlySampled` takes. */
export const STRETCH_PARAMETERS = {
  startSeconds: { kind: 'number', label: 'Start', unit: 's', default: 0, min: 0, max: 1e8 },
  samples: {
    kind: 'number',
    label: 'Samples',
    symbol: 'N',
    default: null,
    automatic: 'all',
    min: 2,
    max: 2 ** 21,
    log: true,
    integer: true,
  },
} as const satisfies ParameterSet;
