import type { Suite } from '../measure';
import { timeLabs, type LabRun } from '../time-lab';

/** The time within which a lab must answer its default case, in ms. */
const LIMIT = 300;

const RUNS: LabRun[] = [
  ['atmospheric-layer'],
  ['boundary-layer'],
  ['stress-transport'],
  ['dispersion'],
  ['project'],
];

const suite: Suite = () => timeLabs(RUNS, LIMIT);
export default suite;
