import type { ReactElement } from 'react';
import type { LabBundle } from '../../../course/bundle';
import { taskResults } from '../../../coursework/marking/class-results';
import type { SubmittedLab } from '../../../coursework/marking/work';
import { WithCode } from '../../ui/WithCode';

const MISTAKES_SHOWN = 3;

/** For each task of a lab, how many passed, and the commonest mistakes. */
export function ClassResults({
  bundle,
  submitted,
}: {
  bundle: LabBundle;
  submitted: SubmittedLab[];
}): ReactElement | undefined {
  if (bundle.tasks.length === 0) return undefined;
  return (
    <section className="class-results" aria-label="How the class did">
      <h2>How the class did</h2>
      <div>
        {bundle.tasks.map(({ id, title }) => {
          const { passed, failed, untouched, waiting, mistakes } = taskResults(submitted, id);
          const shown = mistakes.slice(0, MISTAKES_SHOWN);
          const others = shown.reduce((rest, { count }) => rest - count, failed);
          return (
            <article key={id}>
              <h3>{title}</h3>
              <div className="results-bar" aria-hidden>
                {Object.entries({ passed, failed, untouched }).map(([status, count]) => (
                  <span key={status} className={status} style={{ flexGrow: count }} />
                ))}
              </div>
              <p className="muted">
                {passed} passed · {failed} failed · {untouched} not attempted
                {waiting > 0 && ` · ${waiting} left to you`}
              </p>
              {shown.map(({ message, count }) => (
                <p key={message} className="mistake">
                  <b>{count} ×</b>
                  <span>
                    <WithCode text={message} />
                  </span>
                </p>
              ))}
              {others > 0 && (
                <p className="muted">
                  {shown.length > 0
                    ? `${others} more failed in other ways.`
                    : 'The checks cannot name what went wrong.'}
                </p>
              )}
            </article>
          );
        })}
      </div>
    </section>
  );
}
