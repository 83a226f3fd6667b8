import { ArrowDown, ArrowUp, CircleAlert, Plus, TriangleAlert, X } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { counted } from '../../../common/words';
import type { LabSettings } from '../../../course/course-schema';
import type { Fault } from '../../../course/schema-fault';
import { useBuilder, useDraft, useFindings } from '../../state/builder/builder';
import { labsOf, type Draft } from '../../state/builder/draft';
import { addUnit, moveLab, moveUnit, removeLab, removeUnit } from '../../state/builder/outline';
import { IconButton } from '../../ui/IconButton';
import { AddLabs } from './AddLabs';
import { Remarks } from './fields';
import { focusRow, placeOf, type Place } from './place';

interface Props {
  place: Place;
  /** Opens a form, and takes the reader there. */
  onPlace: (place: Place) => void;
  /** The unit whose form is open has a new number. */
  onRenumber: (unit: number) => void;
}

interface RowProps extends Props {
  own: Place;
  name: string;
  children: ReactNode;
  /** The draft with this row moved, or removed. */
  moved?: (draft: Draft, by: 1 | -1) => Draft;
  removed?: (draft: Draft) => Draft;
}

function Row({ place, onPlace, onRenumber, own, name, children, moved, removed }: RowProps): ReactElement {
  const { stored } = useBuilder();
  const draft = useDraft();
  const { faults, disturbances } = useFindings();
  const has = (found: Fault[]): boolean =>
    found.some(({ path }) => path.join() !== 'course,units' && placeOf(draft, path) === own);
  const move = (by: 1 | -1): void => {
    flushSync(() => stored.change((now) => moved?.(now, by) ?? now));
    // A unit is known by its number, so the form and the focus follow it.
    const isUnit = typeof own === 'number';
    if (isUnit && place === own) onRenumber(own + by);
    else if (isUnit && place === own + by) onRenumber(own);
    focusRow(isUnit ? own + by : own, `[data-by='${by}']`);
  };
  const remove = (change: (draft: Draft) => Draft): void => {
    const isUnit = typeof own === 'number';
    const unit = isUnit
      ? own - 1
      : draft.course.units.findIndex(({ labs }) => labs.some(({ id }) => id === own));
    stored.change(change);
    if (isUnit && typeof place === 'number' && place > own) onRenumber(place - 1);
    focusRow(unit < 0 ? '' : unit);
  };
  return (
    <div className="outline-row" data-place={own}>
      <button className="outline-name" aria-current={place === own} onClick={() => onPlace(own)}>
        {children}
        {has(faults) ? (
          <CircleAlert className="fault" role="img" aria-label="Has a fault" />
        ) : (
          has(disturbances) && <TriangleAlert className="disturbs" role="img" aria-label="Has a warning" />
        )}
      </button>
      {moved && (
        <IconButton
          label={`Move ${name} up`}
          icon={ArrowUp}
          data-by={-1}
          aria-disabled={moved(draft, -1) === draft}
          onClick={() => moved(draft, -1) === draft || move(-1)}
        />
      )}
      {moved && (
        <IconButton
          label={`Move ${name} down`}
          icon={ArrowDown}
          data-by={1}
          aria-disabled={moved(draft, 1) === draft}
          onClick={() => moved(draft, 1) === draft || move(1)}
        />
      )}
      {removed && <IconButton label={`Take out ${name}`} icon={X} onClick={() => remove(removed)} />}
    </div>
  );
}

export function Outline(props: Props): ReactElement {
  const { stored, stock, titleOf } = useBuilder();
  const draft = useDraft();
  const [adding, setAdding] = useState<number>();
  const all = labsOf(draft).map(({ lab }) => lab);
  const hours = (labs: LabSettings[]): number =>
    labs.reduce((total, { id }) => total + (stock.kit.teaching.labs[id]?.hours ?? 0), 0);
  return (
    <nav className="outline" aria-label="Units and labs">
      <Row {...props} own="" name="the course">
        <strong>The whole course</strong>
        <small>
          {counted(all.length, 'lab')}, {hours(all)} h
        </small>
      </Row>
      <Remarks path={['course', 'units']} />
      {draft.course.units.map(({ title, labs }, u) => (
        <section key={u} aria-label={`Unit ${u + 1}`}>
          <Row
            {...props}
            own={u}
            name={`unit ${u + 1}`}
            moved={(now, by) => moveUnit(now, u, by)}
            removed={(now) => removeUnit(now, u)}
          >
            <strong>{title || `Unit ${u + 1}`}</strong>
            <small>{hours(labs)} h</small>
          </Row>
          {labs.map((lab) => (
            <Row
              key={lab.id}
              {...props}
              own={lab.id}
              name={titleOf(lab.id)}
              moved={(now, by) => moveLab(now, lab.id, by)}
              removed={(now) => removeLab(now, lab)}
            >
              <span className="lab-number">{all.indexOf(lab) + 1}</span>
              <span>{titleOf(lab.id)}</span>
              <small>{hours([lab]) ? `${hours([lab])} h` : ''}</small>
            </Row>
          ))}
          <button
            className="link-button"
            aria-label={`Add labs to unit ${u + 1}`}
            onClick={() => setAdding(u)}
          >
            Add labs
          </button>
        </section>
      ))}
      <button
        className="button"
        onClick={() => (stored.change(addUnit), props.onPlace(draft.course.units.length))}
      >
        <Plus aria-hidden /> Add a unit
      </button>
      {adding !== undefined && draft.course.units[adding] && (
        <AddLabs unit={adding} onClose={() => setAdding(undefined)} />
      )}
    </nav>
  );
}
