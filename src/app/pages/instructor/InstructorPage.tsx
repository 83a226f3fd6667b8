import { memo, useDeferredValue, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../../common/words';
import type { CourseIndex } from '../../../course/bundle';
import { termOf } from '../../../coursework/marking/term';
import { ClassFiles } from '../../features/marking/ClassFiles';
import { ClassResults } from '../../features/marking/ClassResults';
import { DropZone } from '../../features/marking/DropZone';
import { LabScores } from '../../features/marking/LabScores';
import { MarkingActions } from '../../features/marking/MarkingActions';
import { MarkingStatus } from '../../features/marking/MarkingStatus';
import type { Opened } from '../../features/marking/opened';
import { OpenedDialog } from '../../features/marking/OpenedDialog';
import { TermTable } from '../../features/marking/TermTable';
import { hasBuilder } from '../../services/site/site-stamp';
import { ClassMarks } from '../../state/marking/class-marks';
import { TopBar } from '../common/TopBar';
import '../../features/marking/marking.css';

/** The class is kept while another page is open, which matters where nothing can be stored. */
let kept: ClassMarks | undefined;
const classMarksOf = (course: CourseIndex): ClassMarks => (kept ??= new ClassMarks(course));

const WHOLE_TERM = '';
const [LabView, TermView] = [memo(LabScores), memo(TermTable)];

export default function InstructorPage({ course }: { course: CourseIndex }): ReactElement {
  const [classMarks] = useState(() => classMarksOf(course));
  const { submissions, marks, activity, key, roster, bundles } = useStore(classMarks.state);
  const term = useMemo(
    () => termOf(classMarks.course, submissions, marks, roster),
    [classMarks, submissions, marks, roster],
  );
  const [view, setView] = useState<string>();
  const [opened, setOpened] = useState<Opened>();
  // A large table is slow to draw, so it waits for a pause in the typing in a dialog.
  const deferred = useDeferredValue(term);
  const tabled = opened ? deferred : term;
  const files = useRef<HTMLDivElement>(null);
  const { labs, leftOut } = term;
  const lab =
    labs.find(({ id }) => id === view) ?? (view === undefined && labs.length === 1 ? labs[0] : undefined);
  const bundle = lab && bundles[lab.id];
  const views = [
    { id: WHOLE_TERM, label: 'Whole term', title: undefined },
    ...labs.map(({ id, number, title }) => ({ id, label: `Lab ${number}`, title })),
  ];
  // A lab's page would share its process with whatever the hand-ins run.
  useEffect(() => () => classMarks.stop(), [classMarks]);

  return (
    <>
      <title>{`Marking · ${course.title}`}</title>
      <TopBar title={course.title} menu={hasBuilder && <a href="#/builder">Course builder</a>} />
      <main className="marking" aria-busy={activity !== undefined}>
        <header>
          <h1>Marking</h1>
          <MarkingActions classMarks={classMarks} term={term} shown={lab} onOpen={setOpened} />
        </header>
        <MarkingStatus classMarks={classMarks} term={term} />
        {labs.length > 0 && (
          <>
            <nav className="marking-views" aria-label="Tables">
              {views.map(({ id, label, title }) => (
                <button
                  key={id}
                  title={title}
                  aria-current={id === (lab?.id ?? WHOLE_TERM)}
                  onClick={() => setView(id)}
                >
                  {label}
                </button>
              ))}
              {leftOut.length > 0 && (
                <button className="to-mark" onClick={() => files.current?.scrollIntoView()}>
                  {counted(leftOut.length, 'file')} left out
                </button>
              )}
            </nav>
            {lab ? (
              <LabView term={tabled} entry={lab} bundle={bundle} onOpen={setOpened} />
            ) : (
              <TermView classMarks={classMarks} term={tabled} onOpen={setOpened} onShow={setView} />
            )}
          </>
        )}
        {bundle && (
          <ClassResults bundle={bundle} submitted={term.submitted.filter(({ entry }) => entry === lab)} />
        )}
        <div ref={files} className="marking-files">
          {(submissions.length > 0 || key || roster) && <ClassFiles classMarks={classMarks} term={term} />}
          <DropZone
            takesNotebooks={course.notebooks}
            isLarge={submissions.length === 0}
            onFiles={(dropped) => classMarks.add(dropped)}
          />
        </div>
        {opened && (
          <OpenedDialog classMarks={classMarks} term={term} opened={opened} shown={lab} onOpen={setOpened} />
        )}
      </main>
    </>
  );
}
