import { memo, useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../common/words';
import type { LabEntry } from '../../course/bundle';
import type { Marks } from '../../coursework/marks';
import { fullScore, scoreOf, type Paper } from '../../coursework/scores';
import { VERDICTS } from '../hand-in/LabReport';
import type { Desk } from './desk';
import { TOO_SLOW } from './marker';
import { PaperDialog } from './PaperDialog';

interface RowProps {
  paper: Paper;
  marks: Marks;
  onOpen: (key: string) => void;
}

function PaperRow({ paper, marks, onOpen }: RowProps): ReactElement {
  const { student, entry, reports, counts, notes, submission } = paper;
  const { tasks, questions, total } = scoreOf(paper, marks);
  const loops = reports?.some(({ message }) => message === TOO_SLOW);
  return (
    <tr className={counts ? undefined : 'replaced'}>
      <th scope="row">
        <button className="link-button" onClick={() => onOpen(submission.key)}>
          {student.name}
        </button>
      </th>
      <td className="words">{student.id}</td>
      <td className="score">{counts ? total : '–'}</td>
      {entry.tasks.map((id, index) => {
        const status = reports?.find(({ task }) => task === id)?.status;
        const { icon: Icon, words } = VERDICTS[status ?? 'untouched'];
        return (
          <td key={id}>
            {status ? (
              <span className={`verdict ${status}`} title={words}>
                <Icon role="img" aria-label={words} /> {tasks[index]}
              </span>
            ) : (
              <span className="muted">waiting</span>
            )}
          </td>
        );
      })}
      {questions.map((points, index) => (
        <td key={index}>{counts ? (points ?? <span className="to-mark">to mark</span>) : '–'}</td>
      ))}
      <td className="words notes">{[...(loops ? ['The code does not finish.'] : []), ...notes].join(' ')}</td>
    </tr>
  );
}

// Each check changes one row of a few hundred.
const Row = memo(
  PaperRow,
  (a, b) =>
    a.paper.submission === b.paper.submission &&
    a.paper.entry === b.paper.entry &&
    a.marks === b.marks &&
    a.paper.notes.join() === b.paper.notes.join(),
);

interface Props {
  desk: Desk;
  entry: LabEntry;
  papers: Paper[];
  /** The choice of lab. */
  children: ReactNode;
}

/** One lab's scores, by student and task. */
export function LabScores({ desk, entry, papers, children }: Props): ReactElement {
  const marks = useStore(desk.state, (state) => state.marks);
  const bundle = useStore(desk.state, ({ bundles }) => bundles[entry.id]);
  const [openKey, setOpenKey] = useState<string>();
  const scores = papers.filter(({ counts }) => counts).map((paper) => scoreOf(paper, marks));
  const unmarked = scores.flatMap(({ questions }) =>
    questions.filter((points) => points === undefined),
  ).length;
  const opened = papers.find(({ submission }) => submission.key === openKey);
  const columns = [
    ...entry.tasks.map((id, i) => ({
      name: `Task ${i + 1}`,
      title: bundle?.tasks[i].title,
      points: entry.points.tasks[id],
    })),
    ...entry.questions.map((id, i) => ({
      name: `Question ${i + 1}`,
      title: bundle?.questions[i].title,
      points: entry.points.questions[id],
    })),
  ];

  return (
    <section className="lab-scores">
      <header>
        <h2>{entry.title}</h2>
        <p className="muted">
          {counted(scores.length, 'student')} · {counted(unmarked, 'answer')} to mark
        </p>
        {children}
      </header>
      <div className="table-scroll" tabIndex={0} role="group" aria-label={`Scores in ${entry.title}`}>
        <table className="data-table">
          <thead>
            <tr>
              <th className="words">Student</th>
              <th className="words">ID</th>
              <th>
                Score <small>of {fullScore(entry)}</small>
              </th>
              {columns.map(({ name, title, points }) => (
                <th key={name} title={title}>
                  {name} <small>of {points}</small>
                </th>
              ))}
              <th className="words">Notes</th>
            </tr>
          </thead>
          <tbody>
            {papers.map((paper) => (
              <Row key={paper.submission.key} paper={paper} marks={marks} onOpen={setOpenKey} />
            ))}
          </tbody>
        </table>
      </div>
      {opened && bundle && (
        <PaperDialog desk={desk} bundle={bundle} paper={opened} papers={papers} onOpen={setOpenKey} />
      )}
    </section>
  );
}
