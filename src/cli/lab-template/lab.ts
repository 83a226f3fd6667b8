import { defineLab } from 'turbulence-lab';

// What the page shows around the calculation: the controls, the named cases, and the units of the results.
export default defineLab({
  title: 'A new lab',
  summary: 'Watch the turbulence behind a grid die away.',
  parameters: {
    k0: {
      kind: 'number',
      label: 'Initial energy',
      symbol: 'k_{0}',
      unit: 'm²/s²',
      default: 1,
      min: 0.1,
      max: 10,
    },
    t0: { kind: 'number', label: 'Time scale', symbol: 't_{0}', unit: 's', default: 1, min: 0.1, max: 10 },
    exponent: { kind: 'number', label: 'Decay exponent', symbol: 'n', default: 1.3, min: 1, max: 2.5 },
  },
  presets: {
    saffman: { label: 'Saffman', params: { exponent: 6 / 5 } },
    kolmogorov: { label: 'Kolmogorov', params: { exponent: 10 / 7 } },
  },
  compare: ['saffman', 'kolmogorov'],
  quantities: {
    halfLife: { label: 'Half-life', unit: 's' },
    t: { label: 'Time', unit: 's' },
    k: { label: 'Turbulent kinetic energy', unit: 'm²/s²' },
  },
  tables: { decay: 'Decay' },
});
