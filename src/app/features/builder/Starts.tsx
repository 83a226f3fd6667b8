import { useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { HELP_LINK } from '../../../common/help-link';
import { messageOf } from '../../../common/input-error';
import { counted, listed } from '../../../common/words';
import type { InputFile } from '../../../formats/files/reader';
import { useBuilder } from '../../state/builder/builder';
import { labsOf } from '../../state/builder/draft';
import { fromFiles, fromPlan, fromSite, lacking, type Start } from '../../state/builder/starts';
import { FileButton } from '../../ui/FileButton';
import { Notice } from '../../ui/Notice';
import { when } from '../../ui/when';
import { useDrop } from './use-drop';

function Choice({
  title,
  children,
  action,
}: {
  title: string;
  children: ReactNode;
  action: ReactNode;
}): ReactElement {
  return (
    <li>
      <div>
        <h3>{title}</h3>
        {children}
      </div>
      <div className="button-row">{action}</div>
    </li>
  );
}

/** What a draft can start from. `onRemarks` hears what its author should know of the one that is chosen. */
export function Starts({ onRemarks }: { onRemarks: (remarks: string[]) => void }): ReactElement {
  const {
    stored,
    stock: { kit },
    siteCourse,
    held,
  } = useBuilder();
  const earlier = useStore(stored.state, (state) => state.earlier);
  const [problem, setProblem] = useState<string>();
  const [isBusy, setIsBusy] = useState(false);
  const [deleting, setDeleting] = useState<number>();
  async function begin(start: () => Start | Promise<Start>): Promise<void> {
    if (isBusy) return;
    setIsBusy(true);
    try {
      const { draft, remarks } = await start();
      onRemarks(remarks);
      stored.open(draft);
    } catch (error) {
      setProblem(messageOf(error));
    }
    setIsBusy(false);
  }
  const open = (files: InputFile[]): void => void begin(() => fromFiles(files, stored, earlier));
  const button = (label: string, name: string, start: () => Start | Promise<Start>): ReactElement => (
    <button className="button" aria-label={`${label}: ${name}`} onClick={() => void begin(start)}>
      {label}
    </button>
  );
  return (
    <div className="builder-starts" aria-busy={isBusy} {...useDrop(open, true)}>
      <p>
        Choose labs, set dates and points, add your own data and questions, and download a site to publish. It
        all happens in this browser, and nothing is sent anywhere.{' '}
        <a href={`${HELP_LINK}instructors/make-a-course`}>The manual</a> goes through it.
      </p>
      {problem && <Notice tone="error">{problem}</Notice>}
      {earlier.length > 0 && <h2>Go on with a draft</h2>}
      <ul className="builder-choices">
        {earlier.map((draft, i) => (
          <Choice
            key={i}
            title={draft.course.title || 'No title'}
            action={
              <>
                {button('Go on', draft.course.title, () => ({ draft, remarks: [] }))}
                <button
                  className="button quiet"
                  onBlur={() => setDeleting(undefined)}
                  onClick={() =>
                    deleting === i ? (stored.discard(draft), setDeleting(undefined)) : setDeleting(i)
                  }
                >
                  {deleting === i ? 'Delete it for good' : 'Delete'}
                </button>
              </>
            }
          >
            <p className="muted">
              {counted(labsOf(draft).length, 'lab')}
              {draft.leftAt && `, left on ${when(draft.leftAt)}`}
            </p>
          </Choice>
        ))}
      </ul>
      <h2>Start from</h2>
      <ul className="builder-choices">
        {kit.teaching.plans.map((plan) => {
          const absent = lacking(siteCourse, plan);
          return (
            <Choice
              key={plan.name}
              title={plan.name}
              action={button('Start', plan.name, () => fromPlan(siteCourse, plan))}
            >
              <p>{plan.description}</p>
              {absent.length > 0 && <p className="muted">This site does not hold {listed(absent)}.</p>}
            </Choice>
          );
        })}
        <Choice
          title="All the labs of this site"
          action={button('Start', 'all the labs of this site', () =>
            fromSite(kit, siteCourse, stored, earlier),
          )}
        >
          <p>
            “{siteCourse.title}” as it is published here, with its {counted(held.size, 'lab')}.
          </p>
        </Choice>
        <Choice title="A course of your own" action={<FileButton label="Open" multiple onFiles={open} />}>
          <p>
            The zip of the course’s files that the builder gave you, or a course.json. You can also drop it
            here, or its whole folder.
          </p>
        </Choice>
      </ul>
    </div>
  );
}
