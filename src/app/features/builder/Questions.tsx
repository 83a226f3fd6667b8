import { Plus, Trash2 } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { VARIANT_QUESTION, type EntryText } from '../../../course/bundle';
import { useBuilder, useDraft } from '../../state/builder/builder';
import { withValue } from '../../state/builder/draft';
import { Prose } from '../../ui/Prose';
import { Remarks, TextField, ValueField } from './fields';
import type { LabProps } from './lab-props';

function OwnQuestion({ lab, path, index }: Omit<LabProps, 'bundle'> & { index: number }): ReactElement {
  const { stored } = useBuilder();
  const { id } = lab.questions[index];
  const [question, points, answer] = [
    [...path, 'questions', index],
    [...path, 'points', 'questions', id],
    ['answers', lab.id, 'questions', id],
  ];
  const remove = (): void =>
    stored.change((draft) =>
      [question, points, answer].reduce((rest, place) => withValue(rest, place, undefined), draft),
    );
  return (
    <fieldset className="own-question">
      <legend>Your question {index + 1}</legend>
      <Remarks path={[...question, 'id']} />
      <div className="builder-row">
        <TextField path={[...question, 'title']} label="Title" />
        <ValueField path={points} label="Points" usual={useDraft().course.points.question ?? 1} />
      </div>
      <TextField path={[...question, 'text']} label="Question" rows={3} />
      <TextField
        path={[...answer, 'answer']}
        label="Worked answer"
        rows={3}
        help="It goes into your key, which no site holds."
      />
      <TextField
        path={[...answer, 'rubric']}
        label="Rubric"
        rows={3}
        asLines
        help="One line for each thing that a full answer says, up to nine. The marker ticks them."
      />
      <button className="button quiet" onClick={remove}>
        <Trash2 aria-hidden /> Delete this question
      </button>
    </fieldset>
  );
}

/** What each task and question is worth, which questions are asked, and the course's own. */
export function Questions({ lab, path, bundle }: LabProps): ReactElement {
  const { stored } = useBuilder();
  const usual = useDraft().course.points;
  const worth = (kind: 'task' | 'question', { id, title, isOptional }: EntryText): ReactElement => (
    <ValueField
      path={[...path, 'points', `${kind}s`, id]}
      label={<span className="visually-hidden">Points for {title}</span>}
      usual={isOptional ? 0 : (usual[kind] ?? 1)}
    />
  );
  const ask = (id: string, isAsked: boolean): void =>
    stored.change((draft) =>
      withValue(
        draft,
        [...path, 'leaveOut'],
        isAsked ? lab.leaveOut.filter((other) => other !== id) : [...lab.leaveOut, id],
      ),
    );
  // Answers are saved under a question's id, so a new question never takes that of a deleted one.
  const add = ({ currentTarget }: MouseEvent): void => {
    const question = { id: `own-${Date.now().toString(36)}`, title: '', text: '' };
    flushSync(() => stored.set([...path, 'questions', lab.questions.length], question));
    currentTarget.previousElementSibling?.querySelector('input')?.focus();
  };
  return (
    <section aria-label="Tasks and questions">
      <h3>Tasks, questions and points</h3>
      <p className="muted">The box says what each is worth. Untick a question to leave it out.</p>
      <ul className="builder-entries">
        {bundle.tasks.map((task, i) => (
          <li key={task.id}>
            <span>
              Task {i + 1}. {task.title}
            </span>
            {worth('task', task)}
          </li>
        ))}
        {bundle.questions.map((question) => (
          <li key={`question/${question.id}`}>
            <input
              type="checkbox"
              aria-label={`Ask “${question.title}”`}
              title="Ask this question"
              checked={!lab.leaveOut.includes(question.id)}
              onChange={({ target }) => ask(question.id, target.checked)}
            />
            <details>
              <summary>{question.title}</summary>
              {question.id === VARIANT_QUESTION ? (
                <p>A number that follows from the student’s ID.</p>
              ) : (
                <Prose html={question.promptHtml} />
              )}
            </details>
            {worth('question', question)}
          </li>
        ))}
      </ul>
      <Remarks path={[...path, 'points']} />
      <Remarks path={[...path, 'leaveOut']} />
      {lab.questions.map(({ id }, index) => (
        <OwnQuestion key={id} lab={lab} path={path} index={index} />
      ))}
      <button className="button" onClick={add}>
        <Plus aria-hidden /> Add a question of your own
      </button>
    </section>
  );
}
