import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../../common/words';
import type { LabBundle } from '../../../course/bundle';
import { fingerprint } from '../../../coursework/fingerprint';
import { grouped } from '../../../coursework/marking/grouped';
import { identicalParts } from '../../../coursework/marking/identical';
import { MAX_COMMENT_LENGTH, TASK } from '../../../coursework/marking/marks';
import { markOf, partsOf, pointsOf, unmarkedParts } from '../../../coursework/marking/scores';
import type { SubmittedLab } from '../../../coursework/marking/work';
import { readNote, writeNote } from '../../services/storage/notes';
import type { ClassMarks } from '../../state/marking/class-marks';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';
import { Question, Task } from '../report/LabReport';
import { MarkFields } from './MarkFields';
import type { Open } from './opened';
import { partTitle } from './part-titles';
import { StorageAlert } from './StorageAlert';
import { useMark } from './use-mark';
import { useWholeLab } from './use-whole-lab';
import { WorkedAnswer } from './WorkedAnswer';

/** The keys that add an earlier comment. */
const COMMENT_KEYS = 'qwerty';

interface Props {
  classMarks: ClassMarks;
  bundle: LabBundle;
  part: string;
  /** The hand-ins that count towards a grade. */
  submitted: SubmittedLab[];
  onOpen: Open;
}

/** The comments that others have been given for this part, line by line, the commonest first. */
function earlierComments(others: SubmittedLab[], part: string): string[] {
  const lines = others
    .flatMap((work) => markOf(work, part)?.comment.split('\n') ?? [])
    .map((line) => line.trim());
  return [...grouped(lines.filter(Boolean), (line) => line)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([line]) => line)
    .slice(0, COMMENT_KEYS.length);
}

/** A dialog for marking one question or task for each student in turn. */
export function PartDialog({ classMarks, bundle, part, submitted, onOpen }: Props): ReactElement {
  const marks = useStore(classMarks.state, (state) => state.marks);
  const [hidesNames, setHidesNames] = useState(() => readNote('hide-names') !== undefined);
  // Alphabetical order would reveal the hidden names.
  const order = hidesNames
    ? submitted.toSorted((a, b) => (fingerprint(a.person + part) < fingerprint(b.person + part) ? -1 : 1))
    : submitted;
  const unmarked = order.filter((one) => pointsOf(one, part, marks) === undefined);
  const [person, setPerson] = useState((unmarked.at(0) ?? order[0]).person);
  const index = Math.max(
    0,
    order.findIndex((one) => one.person === person),
  );
  const work = order[index];
  const handed = useWholeLab(work);
  const { most, credit, comment, rubric, toggle } = useMark(classMarks, work, part);
  const { marker } = classMarks;
  const [isPastLast, setPastLast] = useState(false);
  const frame = useRef<HTMLDivElement>(null);

  const task = bundle.tasks.find(({ id }) => TASK + id === part);
  const question = bundle.questions.find(({ id }) => id === part);
  const title = partTitle(bundle, part);
  const comments = earlierComments(
    order.filter((one) => one !== work),
    part,
  );
  const alike = identicalParts(submitted).get(work)?.get(part) ?? [];
  const show = (next: SubmittedLab | undefined): void => {
    // Points that were refused must be seen before the page moves on.
    const refused = frame.current?.querySelector<HTMLInputElement>('[aria-invalid=true]');
    if (refused) return refused.select();
    if (next) setPerson(next.person);
    setPastLast(!next);
    return frame.current?.focus();
  };
  const go = (step: number): void => show(order[Math.max(0, index + step)]);
  const nextPart = partsOf(work.entry).find(
    (other) => other !== part && order.some((one) => unmarkedParts(one, marks).includes(other)),
  );
  const onward =
    unmarked.length > 0
      ? { label: `Go to the ${unmarked.length} not marked`, run: () => show(unmarked[0]) }
      : nextPart
        ? {
            label: `Mark “${partTitle(bundle, nextPart)}”`,
            run: () => onOpen({ dialog: 'part', lab: bundle.id, part: nextPart }),
          }
        : { label: 'Back to the scores', run: () => onOpen(undefined) };
  const advance = (): void => (isPastLast ? onward.run() : go(1));
  const reuse = (line: string): void => {
    if (!comment.includes(line))
      marker.comment(work, part, `${comment}\n${line}`.trim().slice(0, MAX_COMMENT_LENGTH));
  };
  const focus = (selector: string): void =>
    frame.current?.querySelector<HTMLInputElement>(selector)?.select();

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const target = event.target as HTMLElement;
    const isTyping = target.matches('textarea, input[type=text]');
    const keys: Partial<Record<string, () => void>> = isTyping
      ? {
          Escape: () => frame.current?.focus(),
          Enter: event.shiftKey ? undefined : () => go(target.closest('.rubric') ? 0 : 1),
        }
      : {
          ...Object.fromEntries(rubric.map((_, i) => [i + 1, () => toggle(i)])),
          ...Object.fromEntries(comments.map((line, i) => [COMMENT_KEYS[i], () => reuse(line)])),
          '0': () => marker.giveCredit(work, part, { points: 0 }),
          f: () => marker.giveCredit(work, part, { points: most, ticked: credit.ticked }),
          p: () => focus('.mark-points input'),
          c: () => focus('textarea'),
          ArrowRight: () => go(1),
          ArrowLeft: () => go(-1),
          Enter: target.matches('button') ? undefined : advance,
        };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key];
    if (action) event.preventDefault();
    action?.();
  });
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', (event) => onKey(event), listening);
    frame.current?.focus();
    return () => listening.abort();
  }, []);

  return (
    <Dialog title={title} className="full" onClose={() => onOpen(undefined)}>
      <div className="submission-bar">
        <p role="status">
          <b>{hidesNames ? `Student ${index + 1}` : work.student.name}</b>{' '}
          <span className="muted">
            {index + 1} of {order.length} · {unmarked.length} to mark
          </span>
        </p>
        <label className="tick">
          <input
            type="checkbox"
            checked={hidesNames}
            onChange={({ target }) => {
              setHidesNames(target.checked);
              writeNote('hide-names', target.checked ? 'yes' : undefined);
            }}
          />
          Hide names
        </label>
        <button className="button" disabled={index === 0} onClick={() => go(-1)}>
          <ChevronLeft aria-hidden /> Previous
        </button>
        <button className="button" onClick={() => go(1)}>
          Next <ChevronRight aria-hidden />
        </button>
        <StorageAlert classMarks={classMarks} />
      </div>
      <div className="last-student" aria-live="polite">
        {isPastLast && (
          <Notice tone="info">
            That was the last student.{' '}
            <button className="button primary" onClick={onward.run}>
              {onward.label}
            </button>
          </Notice>
        )}
      </div>
      <div ref={frame} className="part-marking" tabIndex={-1}>
        <div className="lab-report">
          {task && (
            <Task task={task} handed={handed} report={work.reports?.find((one) => one.task === task.id)} />
          )}
          {question && (
            <Question bundle={bundle} handed={handed} studentId={work.student.id} question={question} />
          )}
          {alike.length > 0 && (
            <Notice tone="warning">
              This is the same as that of{' '}
              {hidesNames
                ? counted(alike.length, 'other student')
                : alike.map(({ student }) => student.name).join(', ')}
              .
            </Notice>
          )}
        </div>
        <div>
          <MarkFields key={work.person} classMarks={classMarks} work={work} part={part} title={title} />
          {comments.map((line, i) => (
            <button key={line} className="button quiet reused-comment" onClick={() => reuse(line)}>
              <kbd aria-hidden>{COMMENT_KEYS[i]}</kbd> {line}
            </button>
          ))}
          <p className="muted marking-keys">
            {rubric.length > 0 && (
              <>
                <kbd>1</kbd>–<kbd>{rubric.length}</kbd> tick ·{' '}
              </>
            )}
            <kbd>f</kbd> full · <kbd>0</kbd> none · <kbd>p</kbd> points · <kbd>c</kbd> comment ·{' '}
            <kbd>Enter</kbd> or <kbd>→</kbd> next
          </p>
          {question && <WorkedAnswer classMarks={classMarks} work={work} question={part} />}
        </div>
      </div>
    </Dialog>
  );
}
