import { Download, Eye, Undo2 } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'zustand';
import { useBuilder, useDraft, useFindings } from '../../state/builder/builder';
import { labsOf } from '../../state/builder/draft';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';
import { CourseForm, UnitForm } from './CourseForm';
import { DownloadDialog } from './DownloadDialog';
import { sentence } from './fields';
import { LabForm } from './LabForm';
import { Outline } from './Outline';
import { focusRow, placeOf, type Place } from './place';
import { PreviewDialog } from './PreviewDialog';

/** Why the draft cannot be shown or published yet, with a way to each fault. */
function Obstacles({ onPlace }: { onPlace: (place: Place) => void }): ReactElement {
  const { titleOf } = useBuilder();
  const draft = useDraft();
  const { faults, progress } = useFindings();
  if (progress !== undefined)
    return (
      <label className="muted">
        Checking the labs… <progress value={progress} />
      </label>
    );
  const nameOf = (place: Place): string =>
    typeof place === 'number' ? `Unit ${place + 1}` : place ? titleOf(place) : 'The whole course';
  return (
    <>
      {faults.map(({ path, cause }) => (
        <Notice key={path.join() + cause} tone="error">
          <button className="link-button" onClick={() => onPlace(placeOf(draft, path))}>
            {nameOf(placeOf(draft, path))}
          </button>
          : {sentence(cause)}
        </Notice>
      ))}
    </>
  );
}

export function DraftEditor(): ReactElement {
  const { stored } = useBuilder();
  const draft = useDraft();
  const { checked } = useFindings();
  const canUndo = useStore(stored.state, (state) => state.canUndo);
  const [wanted, setWanted] = useState<Place>('');
  const [dialog, setDialog] = useState<'preview' | 'download'>();
  const form = useRef<HTMLDivElement>(null);
  const open = labsOf(draft).find(({ lab }) => lab.id === wanted);
  const place = open || (typeof wanted === 'number' && draft.course.units[wanted]) ? wanted : '';
  const close = (): void => setDialog(undefined);
  const goTo = (next: Place): void => {
    flushSync(() => (setWanted(next), close()));
    form.current?.focus({ preventScroll: true });
    form.current?.scrollTo(0, 0);
    // On a phone the form lies below the outline.
    form.current?.scrollIntoView();
  };
  return (
    <>
      <header>
        <h1>Course builder</h1>
        <button className="button quiet" disabled={!canUndo} onClick={() => stored.undo()}>
          <Undo2 aria-hidden /> Undo
        </button>
        <button className="button quiet" onClick={() => stored.open(undefined)}>
          Other courses
        </button>
        <button className="button" onClick={() => setDialog('preview')}>
          <Eye aria-hidden /> See it as a student
        </button>
        <button className="button primary" onClick={() => setDialog('download')}>
          <Download aria-hidden /> Download
        </button>
      </header>
      <div className="builder-panes">
        <Outline place={place} onPlace={goTo} onRenumber={setWanted} />
        <div ref={form} className="builder-form" role="region" aria-label="Settings" tabIndex={-1}>
          <button className="link-button" onClick={() => focusRow(place)}>
            Back to the list
          </button>
          {open ? (
            <LabForm key={place} {...open} />
          ) : typeof place === 'number' ? (
            <UnitForm unit={place} />
          ) : (
            <CourseForm />
          )}
        </div>
      </div>
      {dialog === 'download' && (
        <DownloadDialog onClose={close}>
          <Obstacles onPlace={goTo} />
        </DownloadDialog>
      )}
      {dialog === 'preview' &&
        (checked ? (
          <PreviewDialog checked={checked} route={open ? `/lab/${open.lab.id}` : '/'} onClose={close} />
        ) : (
          <Dialog title="As a student sees it" onClose={close}>
            <Obstacles onPlace={goTo} />
          </Dialog>
        ))}
    </>
  );
}
