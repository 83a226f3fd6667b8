/** The parameter that gives a snapshot its Re_τ, in place of the one that its file states. */
export const FRICTION_REYNOLDS = {
  kind: 'number',
  label: 'Friction Reynolds number',
  symbol: 'Re_{τ}',
  default: null,
  automatic: 'from the file',
  min: 1,
  max: 100_000,
  slider: [50, 5000],
  log: true,
  advanced: true,
} as const;
