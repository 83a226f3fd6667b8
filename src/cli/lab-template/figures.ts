import type { Figure } from 'turbulence-lab';
import type { Decay } from './script';

// Figures are plain data, made from what the script's run returns.
export function figures({ tables: { decay } }: Decay): Figure[] {
  return [
    {
      id: 'decay',
      title: 'Decay of the energy',
      description: 'The energy falls quickly at first, then ever more slowly.',
      x: { label: 't', unit: 's' },
      y: { label: 'k', unit: 'm²/s²' },
      series: [{ name: 'Power law', x: decay.t, y: decay.k }],
      wide: true,
    },
  ];
}
