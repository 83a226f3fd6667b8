import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { counted, listed } from '../../../common/words';
import type { Roster } from '../../../coursework/marking/roster';
import { isSystemFile, type Submission } from '../../../coursework/marking/submissions';
import type { Term } from '../../../coursework/marking/term';
import type { ClassMarks } from '../../state/marking/class-marks';
import { IconButton } from '../../ui/IconButton';

/** A list this short starts unfolded. */
const SHORT_LIST = 5;

function filesText(files: Submission[]): string {
  const handIns = files.filter(({ handIn }) => handIn).length;
  const systemFiles = files.filter(isSystemFile).length;
  const others = files.length - handIns - systemFiles;
  const kinds = [
    counted(handIns, 'hand-in'),
    others > 0 && `${others} damaged or of another kind`,
    systemFiles > 0 && `${systemFiles} left by an operating system`,
  ].filter((kind) => kind !== false);
  return `${counted(files.length, 'file')}: ${listed(kinds)}.`;
}

function rosterText({ file, layout, rows }: Roster): string {
  const kind = layout ? `${layout.platform}’s gradebook` : 'a plain class list';
  return `${file} is ${kind}, with ${counted(rows.length, 'student')}.`;
}

/** Accounts for every file that the page holds. */
export function ClassFiles({
  classMarks,
  term: { leftOut, roster },
}: {
  classMarks: ClassMarks;
  term: Term;
}): ReactElement {
  const { submissions, key } = useStore(classMarks.state);
  const removed = submissions.filter(({ isRemoved }) => isRemoved);
  return (
    <section className="class-files" aria-label="Files">
      <h2>Files</h2>
      <dl>
        <dt>From students</dt>
        <dd>{filesText(submissions.filter(({ isRemoved }) => !isRemoved))}</dd>
        <dt>Class list</dt>
        <dd>
          {roster
            ? rosterText(roster)
            : 'None yet. Drop your platform’s gradebook, or a CSV file of names and IDs.'}
        </dd>
        <dt>Answer key</dt>
        <dd>
          {key
            ? `It has the answers of ${counted(Object.keys(key.labs).length, 'lab')}.${key.isOwn ? ' These are only your own: drop the key of the built-in labs too.' : ''}`
            : 'None yet. It adds worked answers and rubrics.'}
        </dd>
      </dl>
      {leftOut.length > 0 && (
        <details className="file-list left-out" open={leftOut.length <= SHORT_LIST}>
          <summary>{counted(leftOut.length, 'file')} could not be marked</summary>
          <ul>
            {leftOut.map(({ submission, problem }) => (
              <li key={submission.key}>
                {problem}
                <IconButton
                  label={`Remove ${submission.file}`}
                  icon={X}
                  onClick={() => classMarks.setRemoved(submission, true)}
                />
              </li>
            ))}
          </ul>
        </details>
      )}
      {removed.length > 0 && (
        <details className="file-list">
          <summary>{counted(removed.length, 'file')} removed</summary>
          <ul>
            {removed.map((submission) => (
              <li key={submission.key}>
                {submission.file}
                <button className="button" onClick={() => classMarks.setRemoved(submission, false)}>
                  Put back
                </button>
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
