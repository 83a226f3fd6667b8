import { Check, Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useBuilder, useDraft } from '../../state/builder/builder';
import { labsOf } from '../../state/builder/draft';
import { addLab, freshLab } from '../../state/builder/outline';
import { Dialog } from '../../ui/Dialog';
import { LabFacts } from './LabFacts';

/** The site's labs that the draft did not have when this was opened. */
export function AddLabs({ unit, onClose }: { unit: number; onClose: () => void }): ReactElement {
  const { stored, held, siteCourse, stock } = useBuilder();
  const draft = useDraft();
  const has = (id: string): boolean => labsOf(draft).some(({ lab }) => lab.id === id);
  const [offered] = useState(() => [...held.values()].filter(({ id }) => !has(id)));
  const isWhole = stock.kit.labFolders.every((id) => held.has(id));
  return (
    <Dialog title={`Add labs to “${draft.course.units[unit].title}”`} onClose={onClose}>
      {offered.length === 0 && <p>The course has every lab of this site.</p>}
      {!isWhole && (
        <p className="muted">
          This site holds only the labs of its own course. The builder of the project’s site has them all.
        </p>
      )}
      <ul className="builder-choices">
        {offered.map(({ id, title, summary }) => (
          <li key={id}>
            <div>
              <h3>{title}</h3>
              <p>{summary}</p>
              <LabFacts id={id} />
              {draft.setAside.some((lab) => lab.id === id) && (
                <p className="muted">It comes back with the settings that it had.</p>
              )}
            </div>
            <button
              className="button"
              aria-label={`Add ${title}`}
              aria-disabled={has(id)}
              onClick={() => has(id) || stored.change((now) => addLab(now, unit, freshLab(siteCourse, id)))}
            >
              {has(id) ? <Check aria-hidden /> : <Plus aria-hidden />} {has(id) ? 'Added' : 'Add'}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
