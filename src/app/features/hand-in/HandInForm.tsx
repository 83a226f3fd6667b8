import { useState, type ReactElement, type ReactNode } from 'react';
import { foldedId } from '../../../coursework/folded';
import { Notice } from '../../ui/Notice';
import { VARIANT_QUESTION, type CourseIndex, type LabEntry } from '../../../course/bundle';
import type { Student } from '../../../coursework/fields';
import { fingerprintOfWriting } from '../../../coursework/parts';
import { when } from '../../ui/when';
import { hasWriting, type SavedWork } from '../../../coursework/saved-work';
import { progressIn } from '../../../coursework/progress';
import { allLabs } from '../../services/site/course-files';
import { rememberedStudent, rememberStudent } from '../../services/storage/student';
import type { AllWork } from '../../services/storage/use-all-work';
import { LabChoice } from '../../ui/LabChoice';
import { StudentFields } from './StudentFields';
import '../../ui/dialogs.css';
import './hand-in.css';

interface Props {
  course: CourseIndex;
  work: AllWork;
  current?: LabEntry;
  isBusy: boolean;
  onSubmit: (student: Student, labs: LabEntry[]) => void;
  /** Notices of progress and problems, shown under the form. */
  children: ReactNode;
}

const isHandedIn = (work?: SavedWork): boolean =>
  work?.handedIn?.writing === (work && fingerprintOfWriting(work));

/** Away from a lab, only the one that was worked on last is ticked, so that no earlier one is handed in again, late. */
function firstChoice(offered: LabEntry[], work: AllWork): string[] {
  const latest = offered.toSorted((a, b) => (work[b.id]?.savedAt ?? 0) - (work[a.id]?.savedAt ?? 0)).at(0);
  return latest && !isHandedIn(work[latest.id]) ? [latest.id] : [];
}

function noteOn(entry: LabEntry, work?: SavedWork): string {
  const { words } = progressIn(entry, work);
  if (!work?.handedIn) return words;
  const since = isHandedIn(work) ? 'with the same code and answers' : 'and changed since';
  return `${words} · hand-in saved ${when(work.handedIn.at)}, ${since}`;
}

export function HandInForm({ course, work, current, isBusy, onSubmit, children }: Props): ReactElement {
  const offered = allLabs(course).filter((entry) => {
    const done = work[entry.id];
    return entry === current || (done && hasWriting(done));
  });
  const [student, setStudent] = useState(rememberedStudent);
  const [earlierId] = useState(student.id);
  const [chosen, setChosen] = useState(current ? [current.id] : firstChoice(offered, work));
  if (offered.length === 0)
    return (
      <p className="short-dialog">
        There is nothing to hand in yet. Open a lab, and write a task or an answer.
      </p>
    );

  return (
    <form
      className="hand-in-form short-dialog"
      onSubmit={(event) => {
        event.preventDefault();
        const given = { name: student.name.trim(), id: student.id.trim() };
        rememberStudent(given);
        onSubmit(
          given,
          offered.filter(({ id }) => chosen.includes(id)),
        );
      }}
    >
      <p>
        This saves one file for your instructor, with your code, settings, answers, figures and pinned runs as
        they are now. Your tasks are checked again as it is made.
      </p>
      <StudentFields student={student} onChange={setStudent} />
      {offered.some(({ id, questions }) => chosen.includes(id) && questions.includes(VARIANT_QUESTION)) &&
        earlierId &&
        foldedId(earlierId) !== foldedId(student.id) && (
          <Notice tone="warning">
            “Your own case” follows from your ID, and you worked with the ID {earlierId}. With another, your
            answer to it will be wrong.
          </Notice>
        )}
      <LabChoice
        legend="Labs"
        labs={offered.map((entry) => ({ entry, note: noteOn(entry, work[entry.id]) }))}
        chosen={chosen}
        onChange={setChosen}
      />
      {children}
      <button className="button primary" disabled={isBusy || chosen.length === 0}>
        Save the hand-in
      </button>
    </form>
  );
}
