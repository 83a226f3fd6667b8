import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../common/words';
import type { CourseIndex } from '../../course/bundle';
import { leftOut, papersOf } from '../../coursework/scores';
import { TopBar } from '../shell/TopBar';
import { Notice } from '../ui/Notice';
import { Desk } from './desk';
import { DeskActions } from './DeskActions';
import { DropZone } from './DropZone';
import { LabScores } from './LabScores';
import { LeftOut } from './LeftOut';
import './marking.css';

/** It outlasts a look at another page, which matters where nothing can be stored. */
let onlyDesk: Desk | undefined;
const deskOf = (course: CourseIndex): Desk => (onlyDesk ??= new Desk(course));

function Progress({ desk, unchecked }: { desk: Desk; unchecked: number }): ReactElement | undefined {
  const activity = useStore(desk.state, (state) => state.activity);
  if (!activity) {
    if (unchecked === 0) return undefined;
    return (
      <div className="desk-progress">
        {counted(unchecked, 'hand-in')} not checked yet.
        <button className="button" onClick={() => desk.check()}>
          Go on checking
        </button>
      </div>
    );
  }
  const { name, done, total } = activity;
  return (
    <div className="desk-progress">
      <progress aria-label={name} value={total && done} max={total} />
      {name}
      {total ? `: ${done} of ${total}` : done > 0 && `: ${done}`}
      <button className="button" onClick={() => desk.stop()}>
        Stop
      </button>
    </div>
  );
}

export default function InstructorPage({ course }: { course: CourseIndex }): ReactElement {
  const [desk] = useState(() => deskOf(course));
  const { submissions, marks, activity, problem, saveProblem } = useStore(desk.state);
  const [chosen, setChosen] = useState<string>();
  const papers = useMemo(() => papersOf(desk.course, submissions), [desk, submissions]);
  const refused = useMemo(() => leftOut(desk.course.labs, submissions), [desk, submissions]);
  const labs = desk.course.labs.filter((lab) => papers.some(({ entry }) => entry === lab));
  const lab = labs.find(({ id }) => id === chosen) ?? labs.at(0);
  const unchecked = papers.filter(({ reports }) => !reports).length;
  // A lab's page would share its process with whatever the hand-ins run.
  useEffect(() => () => desk.stop(), [desk]);

  return (
    <>
      <title>{`Marking · ${course.title}`}</title>
      <TopBar title={course.title} menu={null} />
      <main className="marking" aria-busy={activity !== undefined}>
        <header>
          <h1>Marking</h1>
          {(submissions.length > 0 || marks.size > 0 || saveProblem) && <DeskActions desk={desk} />}
        </header>
        {saveProblem && <Notice tone="error">{saveProblem}</Notice>}
        {problem && <Notice tone="error">{problem}</Notice>}
        <DropZone isRoomy={submissions.length === 0} onFiles={(files) => desk.add(files)} />
        <Progress desk={desk} unchecked={unchecked} />
        <p className="visually-hidden" role="status">
          {!activity && submissions.length > 0 && `${counted(papers.length - unchecked, 'hand-in')} checked.`}
        </p>
        {refused.length > 0 && <LeftOut desk={desk} files={refused} />}
        {lab && (
          <LabScores desk={desk} entry={lab} papers={papers.filter(({ entry }) => entry === lab)}>
            {labs.length > 1 && (
              <select aria-label="Lab" value={lab.id} onChange={({ target }) => setChosen(target.value)}>
                {labs.map(({ id, number, title }) => (
                  <option key={id} value={id}>
                    {number}. {title}
                  </option>
                ))}
              </select>
            )}
          </LabScores>
        )}
      </main>
    </>
  );
}
