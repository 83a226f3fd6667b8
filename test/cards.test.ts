import { expect, test } from 'vitest';
import { cardPicture } from '../scripts/card-picture';
import { course, run } from './labs';
import { sweptLabs } from './sweep';

/** The figure on each lab's card, where it is not the first. */
const FIGURES = {
  'reynolds-stress': 'scatter-uv',
  'two-point-statistics': 'Ruu-signal',
  'wind-sectors': 'overview-hour-1',
  'small-scales': 'signal',
  'surface-layer': 'daily-course',
  'mixing-length': 'iterates-U',
  'grid-convergence': 'budget',
  'heat-transport': 'budget',
  'passive-scalar': 'animation-concentration',
  'wall-function-2': 'errors',
  'round-jet': 'streamlines',
  'wall-scaling': 'stresses',
  'k-epsilon-constants': 'stress-model',
  'k-epsilon-channel': 'budget',
  'jet-spreading': 'velocity',
  'comparing-closures': 'budget',
  dispersion: 'paths',
  'les-filter': 'plane',
  'atmospheric-layer': 'map-speed',
  'stress-transport': 'triangle',
  'energy-budgets': 'map-fluxXT',
  'structure-tensors': 'eddy',
};

test.each(sweptLabs(course.labIds))(
  'the card of %s shows the run that the lab opens with (`-u` draws it again)',
  async (id) => {
    const { figures } = await run(id, { preset: course.listing(id).opensWith });
    const figure = figures.find((one) => one.id === (FIGURES[id] ?? one.id));
    await expect(cardPicture(figure)).toMatchFileSnapshot(`../labs/${id}/card.svg`);
  },
);
