import 'katex/dist/katex.min.css';
import { Circle, CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { VARIANT_QUESTION, type LabBundle, type QuestionText, type TaskText } from '../../../course/bundle';
import { failedCase } from '../../../coursework/failed-case';
import {
  answerTo,
  isMissingFromNotebook,
  notebookCode,
  strayAnswers,
  type HandedLab,
} from '../../../coursework/hand-in';
import { TASK } from '../../../coursework/marking/marks';
import { ownCase } from '../../../coursework/own-case';
import { taskText } from '../../../runtime/syntax/task-code';
import { failureText } from '../../../runtime/load/failure';
import type { TaskReport } from '../../../runtime/check/task-report';
import AnswerText from '../../ui/AnswerText';
import { Prose } from '../../ui/Prose';
import { WithCode } from '../../ui/WithCode';
import { Notation } from '../../ui/Notation';
import { plainNotation } from '../../../common/notation';
import { listed } from '../../../common/words';
import { Settings } from './Settings';
import '../../ui/prose.css';
import '../../ui/dialogs.css';
import './report.css';

export const VERDICTS = {
  passed: { icon: CircleCheck, words: 'Passed' },
  failed: { icon: CircleX, words: 'Failed' },
  untouched: { icon: Circle, words: 'Not attempted' },
  waiting: { icon: CircleHelp, words: 'Waits for the marker' },
};

function Listing({ code }: { code: string }): ReactElement {
  return (
    <pre className="listing">
      <code>{code}</code>
    </pre>
  );
}

export function Task({
  task,
  handed,
  report,
  children,
}: {
  task: TaskText;
  handed: HandedLab;
  report?: TaskReport;
  children?: ReactNode;
}): ReactElement {
  const { icon: Icon, words } = report ? VERDICTS[report.status] : { icon: Circle, words: 'Not checked' };
  const written = handed.notebook
    ? notebookCode(handed, task.id)
    : report?.status !== 'untouched' && taskText(handed.code, task.id);
  return (
    <div className="report-item" role="group" aria-label={task.title}>
      <div className="report-task">
        <h5>{task.title}</h5>
        <span className={`verdict ${report?.status}`}>
          <Icon aria-hidden /> {words}
        </span>
      </div>
      {report?.message && (
        <p className="written">
          <WithCode text={failureText({ message: report.message, line: report.line })} />
          {report.got && <span className="muted"> {failedCase(report)}</span>}
        </p>
      )}
      {written && <Listing code={written} />}
      {children}
    </div>
  );
}

interface Props {
  bundle: LabBundle;
  handed: HandedLab;
  reports?: TaskReport[];
  studentId: string;
  /** What stands under a task or an answer. A task is named by `TASK` and its id. */
  marking?: (part: string, title: string) => ReactNode;
}

type QuestionProps = Omit<Props, 'reports' | 'marking'> & {
  question: Omit<QuestionText, 'isOptional'>;
  children?: ReactNode;
};

export function Question({
  bundle,
  handed,
  studentId,
  question: { id, title, promptHtml },
  children,
}: QuestionProps): ReactElement {
  const answer = answerTo(handed, id);
  return (
    <div className="report-item">
      <h5>{title}</h5>
      {id === VARIANT_QUESTION ? (
        <p className="prose">
          <Notation text={ownCase(bundle.id, bundle.manifest, studentId)?.prompt ?? ''} />
        </p>
      ) : (
        <Prose html={promptHtml} />
      )}
      <div className="report-answer">
        {answer.trim() ? (
          <AnswerText markdown={answer} figures={handed.answerFigures} />
        ) : (
          <i className="muted">
            {isMissingFromNotebook(handed, id)
              ? 'The notebook lacks this question: the lab has gained it since, or its cell was deleted.'
              : 'No answer.'}
          </i>
        )}
      </div>
      {children}
    </div>
  );
}

/** One lab of a hand-in, to read or print. */
export function LabReport({ bundle, handed, reports, studentId, marking }: Props): ReactElement {
  const passed = reports?.filter(({ status }) => status === 'passed').length;
  const borrowed = bundle.tasks.filter(({ id }) => handed.tasksOnReference?.includes(id)).map(({ id }) => id);
  return (
    <div className="lab-report">
      <h3>{bundle.manifest.title}</h3>
      {handed.notebook && bundle.tasks.length > 0 && (
        <p className="muted">
          This is a Python notebook. Its tasks are judged from results that were recorded on the student’s own
          computer. Its code is not run here, so a call that a task bars is not detected.
        </p>
      )}
      {bundle.tasks.length > 0 && <h4>Tasks{reports && `: ${passed} of ${bundle.tasks.length} passed`}</h4>}
      {bundle.tasks.map((task) => (
        <Task key={task.id} task={task} handed={handed} report={reports?.find((one) => one.task === task.id)}>
          {marking?.(TASK + task.id, task.title)}
        </Task>
      ))}
      {bundle.questions.length > 0 && <h4>Questions</h4>}
      {bundle.questions.map((question) => (
        <Question key={question.id} {...{ bundle, handed, studentId, question }}>
          {marking?.(question.id, question.title)}
        </Question>
      ))}
      {strayAnswers(
        handed,
        bundle.questions.map(({ id }) => id),
      ).map((id) => (
        <Question
          key={id}
          {...{ bundle, handed, studentId }}
          question={{ id, title: `${id}, which the lab no longer asks`, promptHtml: '' }}
        />
      ))}
      {!handed.notebook && <Settings manifest={bundle.manifest} handed={handed} />}
      {(handed.problem ?? handed.figures.length > 0) && <h4>Figures</h4>}
      {handed.problem && <p className="written">There are none. {handed.problem}</p>}
      {borrowed.length > 0 && (
        <p className="muted report-borrowed">
          The results and figures were made with the reference’s version of {listed(borrowed)}, not with code
          of the student’s.
        </p>
      )}
      <div className="report-figures">
        {handed.figures.map(({ title, description, image }, index) => (
          <figure key={index}>
            <img src={image} alt={plainNotation(title)} />
            <figcaption>
              <Notation text={description} />
            </figcaption>
          </figure>
        ))}
      </div>
      <h4>{handed.notebook ? 'All the notebook’s code' : 'The whole script'}</h4>
      {handed.code === bundle.starter ? <p>It is unchanged.</p> : <Listing code={handed.code} />}
    </div>
  );
}
