import type { LabManifest } from '../../../course/bundle';
import type { Axis, Figure } from '../../../lab/figure';
import type { LabState } from '../../state/lab/lab-state';
import { pinOf, runLabels } from '../../state/lab/pins';
import { withRoomForPins, type Comparison } from './layers';

export interface ComparedFigure {
  /** Figures are numbered from 1, across all the tabs. */
  number: number;
  figure: Figure;
  others: Comparison;
}

const isSameAxis = (a: Axis, b: Axis): boolean => a.label === b.label && a.unit === b.unit;

/** Each figure of a run, with the same figure of the reference and of the pinned runs. */
export function comparedFigures(
  manifest: LabManifest,
  { shown, pins, consoleFigures }: Pick<LabState, 'shown' | 'pins' | 'consoleFigures'>,
): ComparedFigure[] {
  if (!shown) return [];
  const [label, ...pinLabels] = runLabels(manifest, [pinOf(shown), ...pins]);
  return [...shown.result.figures, ...consoleFigures].map((figure, index) => {
    const isSame = ({ id, x, y }: Figure): boolean =>
      id === figure.id && isSameAxis(x, figure.x) && isSameAxis(y, figure.y);
    const reference = shown.reference?.figures.find(isSame);
    const others = {
      reference,
      label,
      pins: pins.map((pin, i) => ({ label: pinLabels[i], figure: pin.figures.find(isSame) })),
    };
    return { number: index + 1, figure: withRoomForPins(figure, others), others };
  });
}
