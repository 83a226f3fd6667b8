import 'katex/dist/katex.min.css';
import { Code } from 'lucide-react';
import { lazy, Suspense, use, useEffect, useRef, type ReactElement, type RefObject } from 'react';
import { VARIANT_QUESTION } from '../../../course/bundle';
import { dueText } from '../../ui/when';
import { Answer } from '../answers/Answer';
import { courseIndex } from '../../services/site/course-files';
import { useLab, useLabState } from '../../state/lab/lab-context';
import { useSoughtSection } from '../../state/lab/sought-section';
import { Prose } from '../../ui/Prose';
import { TaskCard } from './TaskCard';
import '../../ui/prose.css';
import './reading.css';

const OwnCase = lazy(() => import('../answers/OwnCase'));

export function Reading(): ReactElement {
  const { bundle, entry, state } = useLab();
  const isCoding = useLabState((now) => now.isCoding);
  const course = use(courseIndex());
  const top = useRef<HTMLElement>(null);
  const tasks = useRef<HTMLElement>(null);
  const questions = useRef<HTMLElement>(null);
  const passed = useLabState(
    ({ work }) => entry.tasks.filter((id) => work.tasks[id]?.status === 'passed').length,
  );
  const answered = useLabState(({ work }) => entry.questions.filter((id) => work.answers[id]?.trim()).length);
  const unit = course.units.find(({ labs }) => labs.includes(entry));

  const sought = useSoughtSection((now) => now.sought);
  useEffect(() => {
    if (sought?.lab !== entry.id) return;
    const letters = (text: string): string => text.replace(/\P{L}/gu, '');
    const article = top.current?.parentElement;
    const headings = [...(article?.querySelectorAll('h1, h2, h3') ?? [])];
    // The words may lie in a derivation that is folded away.
    for (const derivation of article?.querySelectorAll('details') ?? [])
      if (sought.isFoundIn(derivation.textContent)) derivation.open = true;
    state.setState({ view: 'reading' });
    headings
      .find(({ textContent }) => letters(textContent).includes(letters(sought.heading)))
      ?.scrollIntoView();
    useSoughtSection.setState({ sought: undefined });
  }, [sought, entry, state]);

  const goTo = ({ current: section }: RefObject<HTMLElement | null>): void => {
    section?.scrollIntoView();
    section?.focus({ preventScroll: true });
  };

  return (
    <div className="reading">
      <nav aria-label="Sections of the reading">
        <button onClick={() => goTo(top)}>Theory</button>
        <button onClick={() => goTo(tasks)} hidden={entry.tasks.length === 0}>
          Tasks <span>{`${passed}/${entry.tasks.length}`}</span>
        </button>
        <button onClick={() => goTo(questions)}>
          Questions <span>{`${answered}/${entry.questions.length}`}</span>
        </button>
        <button
          className="code-toggle"
          aria-expanded={isCoding}
          onClick={() => state.setState({ isCoding: !isCoding })}
        >
          <Code aria-hidden /> Code
        </button>
      </nav>
      <article>
        <section ref={top} tabIndex={-1}>
          <p className="eyebrow">
            {unit?.title} · Lab {entry.number}
            {entry.due && ` · ${dueText(entry.due)}`}
          </p>
          <h1>{entry.title}</h1>
          <Prose html={bundle.readingHtml} />
        </section>
        <section ref={tasks} tabIndex={-1} hidden={bundle.tasks.length === 0}>
          <h2>Tasks</h2>
          {bundle.tasks.map((task, index) => (
            <TaskCard key={task.id} task={task} number={index + 1} />
          ))}
        </section>
        <section ref={questions} tabIndex={-1} hidden={bundle.questions.length === 0}>
          <h2>Questions</h2>
          {bundle.questions.map((question) => (
            <div key={question.id} className="question">
              <h3>
                {question.title}{' '}
                {entry.points.questions[question.id] === 0 && <small className="muted">(optional)</small>}
              </h3>
              {question.id === VARIANT_QUESTION ? (
                <Suspense>
                  <OwnCase />
                </Suspense>
              ) : (
                <>
                  <Prose html={question.promptHtml} />
                  <Answer question={question} />
                </>
              )}
            </div>
          ))}
        </section>
        <section className="references" hidden={!bundle.referencesHtml}>
          <h2>References</h2>
          <Prose html={bundle.referencesHtml} />
        </section>
      </article>
    </div>
  );
}
