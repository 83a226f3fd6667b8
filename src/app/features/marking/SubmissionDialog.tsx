import { ChevronLeft, ChevronRight, Printer, Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import type { LabBundle } from '../../../course/bundle';
import { fullScore, scoreOf } from '../../../coursework/marking/scores';
import type { SubmittedLab } from '../../../coursework/marking/work';
import type { ClassMarks } from '../../state/marking/class-marks';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';
import { when } from '../../ui/when';
import { LabReport } from '../report/LabReport';
import { Printed } from '../report/Printed';
import { ReportHead } from '../report/ReportHead';
import { MarkedReport } from './MarkedReport';
import { MarkFields } from './MarkFields';
import { StorageAlert } from './StorageAlert';
import { useWholeLab } from './use-whole-lab';

interface Props {
  classMarks: ClassMarks;
  bundle: LabBundle;
  work: SubmittedLab;
  /** All the hand-ins of this lab, in order. */
  submitted: SubmittedLab[];
  onOpen: (key: string | undefined) => void;
}

/** One student's hand-in of one lab, to read and mark. */
export function SubmissionDialog({ classMarks, bundle, work, submitted, onOpen }: Props): ReactElement {
  const { student, submission, handIn, entry, reports, notes, counts, dispute } = work;
  const marks = useStore(classMarks.state, (state) => state.marks);
  const handed = useWholeLab(work);
  const { total, isFinal } = scoreOf(work, marks);
  const stepButton = (step: number, label: ReactNode): ReactElement => {
    const neighbour = submitted[submitted.indexOf(work) + step] as SubmittedLab | undefined;
    return (
      <button className="button" disabled={!neighbour} onClick={() => onOpen(neighbour?.submission.key)}>
        {label}
      </button>
    );
  };

  return (
    <Dialog title={student.name} onClose={() => onOpen(undefined)}>
      <div className="submission-bar">
        <p>
          <b>
            {counts ? `${total} of ${fullScore(entry)} points${isFinal ? '' : ' so far'}` : 'Not counted'}
          </b>{' '}
          <span className="muted">{student.name}</span>
        </p>
        {stepButton(
          -1,
          <>
            <ChevronLeft aria-hidden /> Previous
          </>,
        )}
        {stepButton(
          1,
          <>
            Next <ChevronRight aria-hidden />
          </>,
        )}
        <StorageAlert classMarks={classMarks} />
      </div>
      <p className="muted written">
        ID {student.id} · {submission.file} · {handed.notebook?.isUndated === false ? 'last checked' : 'made'}{' '}
        {when(handIn.madeAt)} by the student’s clock
      </p>
      {notes.length > 0 && (
        <Notice tone="warning">
          {notes.join(' ')}{' '}
          {dispute && !counts && (
            <button className="link-button" onClick={() => classMarks.marker.choose(work)}>
              Count this hand-in
            </button>
          )}
        </Notice>
      )}
      <LabReport
        key={submission.key}
        bundle={bundle}
        handed={handed}
        reports={reports}
        studentId={student.id}
        marking={(part, title) =>
          counts && <MarkFields classMarks={classMarks} work={work} part={part} title={title} />
        }
      />
      {!handed.notebook && (
        <p className="muted">
          The tasks were checked here. Results and figures are as the student’s browser made them.
        </p>
      )}
      <footer>
        <button
          className="button"
          onClick={() => (classMarks.setRemoved(submission, true), onOpen(undefined))}
        >
          <Trash2 aria-hidden /> Remove this file
        </button>
        <button className="button" onClick={() => print()}>
          <Printer aria-hidden /> Print with marks
        </button>
      </footer>
      <Printed>
        <ReportHead handIn={handIn} />
        <MarkedReport work={work} bundle={bundle} handed={handed} marks={marks} />
      </Printed>
    </Dialog>
  );
}
