import { expect, test } from 'vitest';
import { comparedFigures } from './compared-figures';

const spectrum = (unit) => ({
  id: 'spectrum',
  title: '',
  x: { label: 'k', unit },
  y: { label: 'E' },
  series: [],
});

test('a pinned run is drawn only in a figure with the same units', () => {
  const shown = { params: {}, result: { values: {}, figures: [spectrum('1/cm')], tasksOnReference: [] } };
  const pins = ['1/cm', undefined].map((unit) => ({ params: {}, values: {}, figures: [spectrum(unit)] }));
  const [{ others }] = comparedFigures({ parameters: {} }, { shown, pins, consoleFigures: [] });
  expect(others.pins.map(({ figure }) => figure !== undefined)).toEqual([true, false]);
});
