import type { Path } from '../../../course/schema-fault';
import { valueAt, type Draft } from '../../state/builder/draft';

/** Whose form is open: a lab's by its id, a unit's by its index, or the whole course's, which is ''. */
export type Place = string | number;

/** The form that holds this path of the draft. */
export function placeOf(draft: Draft, path: Path): Place {
  if (path[0] === 'answers') return path[1];
  if (path[1] !== 'units' || path.length < 4) return '';
  return path[3] === 'labs'
    ? ((valueAt(draft, [...path.slice(0, 5), 'id']) as string | undefined) ?? '')
    : path[2];
}

/** Moves the focus to a button in this place's row of the outline. */
export function focusRow(place: Place, button = '.outline-name'): void {
  document.querySelector<HTMLElement>(`.outline-row[data-place='${place}'] ${button}`)?.focus();
}
