import { formatNumber } from '../../common/words';
import { VARIANT_QUESTION, type LabEntry } from '../../course/bundle';
import { fingerprint } from '../fingerprint';
import { answerTo, isMissingFromNotebook, strayAnswers, type HandedLab } from '../hand-in';
import { decisionOn, TASK, type Credit, type Mark, type Marks, type Rubric } from './marks';
import { mergeEntries } from './merge-marks';
import { addPoints, roundPoints } from './points';
import { remembered } from './remembered';
import type { SubmittedLab } from './work';
import { hasCredit, isContested, itemField } from './versions';
import { judgeNumber } from './written-number';

export interface Score {
  /** The points of each of `partsOf` the lab. A part that is still to be checked or marked has none. */
  parts: (number | undefined)[];
  /** The sum of the parts, exactly as they are shown. */
  total: number;
  isFinal: boolean;
}

export function fullScore({ points }: LabEntry): number {
  return addPoints([...Object.values(points.tasks), ...Object.values(points.questions)]);
}

/** A part of a lab is a question by its id, or a task by `TASK` and its id. */
export function partsOf({ tasks, questions }: LabEntry): string[] {
  return [...tasks.map((task) => TASK + task), ...questions];
}

export function worthOf({ points }: LabEntry, part: string): number {
  return part.startsWith(TASK) ? points.tasks[part.slice(TASK.length)] : points.questions[part];
}

const fingerprints = remembered(({ code, answers }: HandedLab) => ({
  code: fingerprint(code),
  answers: new Map(Object.entries(answers).map(([id, answer]) => [id, fingerprint(answer)])),
}));

/** A hash of the code or the answer that a mark for this part applies to. */
export function fingerprintOf({ handed }: SubmittedLab, part: string): string {
  const { code, answers } = fingerprints(handed);
  return part.startsWith(TASK) ? code : (answers.get(part) ?? fingerprint(''));
}

/** The mark that was given to a part as it now reads, under any spelling of the student's name. */
export function markOf(work: SubmittedLab, part: string): Mark | undefined {
  const given = work.marks.filter(
    ({ question, answer }) => question === part && answer === fingerprintOf(work, part),
  );
  return given.length > 0 ? given.reduce(mergeEntries) : undefined;
}

/** The latest mark that was given to another wording of this part, if the present one has no points from the marker. */
export function outdatedMark(work: SubmittedLab, part: string): Mark | undefined {
  if (hasCredit(markOf(work, part) ?? {})) return undefined;
  return work.marks
    .filter((mark) => mark.question === part && mark.answer !== fingerprintOf(work, part))
    .filter((mark) => hasCredit(mark) || mark.comment)
    .sort((a, b) => b.markedAt - a.markedAt)
    .at(0);
}

/** A question's rubric, scaled to its present points. Until the marker sets one, the key's items share them equally. */
export function rubricOf(
  entry: LabEntry,
  question: string,
  marks: Marks,
  fromKey: string[] = [],
): Rubric['items'] {
  const most = worthOf(entry, question);
  const set = decisionOn({ kind: 'rubric', lab: entry.id, question }, marks);
  if (!set) return fromKey.map((text) => ({ text, worth: most / fromKey.length }));
  return set.items.map(({ text, worth }) => ({
    text,
    worth: set.outOf > 0 ? (worth * most) / set.outOf : 0,
  }));
}

/** The points of a credit. If the part's worth has changed since, it keeps its share. */
export function pointsOfCredit(
  entry: LabEntry,
  part: string,
  credit: Credit,
  marks: Marks,
): number | undefined {
  const most = worthOf(entry, part);
  const { points, ticked, outOf = most } = credit;
  // Computed points are rounded here and nowhere else, so every total is the sum of the parts that are shown.
  const rounded = (exact: number): number =>
    exact > most - 1e-6 ? most : Math.min(most, roundPoints(exact));
  if (points !== undefined) {
    // A mark of format 1 does not say what it was out of, so one that no longer fits must be given again.
    if (points > outOf || (outOf === 0 && most > 0)) return undefined;
    return outOf === most ? points : rounded((points * most) / outOf);
  }
  const items = rubricOf(entry, part, marks).filter(({ text }) => ticked?.includes(text));
  return ticked && rounded(addPoints(items.map(({ worth }) => worth)));
}

/** The points that a part earns automatically, or undefined if it needs the marker. */
function automaticPoints(work: SubmittedLab, part: string): number | undefined {
  const { entry, reports, handed, expected } = work;
  const most = worthOf(entry, part);
  if (part.startsWith(TASK)) {
    const report = reports?.find(({ task }) => TASK + task === part);
    if (report?.status === 'passed') return most;
    if (report?.status === 'waiting' && most > 0) return undefined;
    // Credit that the marker gave to earlier code must not turn into 0 unseen.
    return report && !hasCredit(outdatedMark(work, part) ?? {}) ? 0 : undefined;
  }
  const answer = answerTo(handed, part);
  const isUnasked = isMissingFromNotebook(handed, part);
  const verdict =
    part === VARIANT_QUESTION && expected !== undefined && !isUnasked
      ? judgeNumber(answer, expected)
      : 'unclear';
  if (verdict !== 'unclear') return verdict === 'right' ? most : 0;
  // An answer to a question that was since renamed may belong to this one, so the marker must look.
  const needsMarker = answer.trim() || isUnasked || strayAnswers(handed, entry.questions).length > 0;
  return most > 0 && needsMarker ? undefined : 0;
}

/** Whether markers disagree on a mark's credit, or on the worth of an item that it depends on. */
function isInConflict(mark: Mark, marks: Marks): boolean {
  const rubric = decisionOn({ kind: 'rubric', lab: mark.lab, question: mark.question }, marks);
  const items = mark.points === undefined ? (mark.ticked ?? []) : [];
  return isContested(mark, 'credit') || items.some((item) => isContested(rubric, itemField(item)));
}

export function pointsOf(work: SubmittedLab, part: string, marks: Marks): number | undefined {
  const mark = markOf(work, part);
  if (mark && isInConflict(mark, marks)) return undefined;
  return (mark && pointsOfCredit(work.entry, part, mark, marks)) ?? automaticPoints(work, part);
}

export function scoreOf(work: SubmittedLab, marks: Marks): Score {
  const parts = partsOf(work.entry).map((part) => pointsOf(work, part, marks));
  return { parts, total: addPoints(parts), isFinal: !parts.includes(undefined) };
}

/** The parts that wait for the marker. A task that only waits for its check is not among them. */
export function unmarkedParts(work: SubmittedLab, marks: Marks): string[] {
  return partsOf(work.entry).filter(
    (part) => (work.reports ?? !part.startsWith(TASK)) && pointsOf(work, part, marks) === undefined,
  );
}

function ownCaseNote(work: SubmittedLab): string[] {
  const answer = answerTo(work.handed, VARIANT_QUESTION);
  if (work.expected === undefined || !answer.trim() || hasCredit(markOf(work, VARIANT_QUESTION) ?? {}))
    return [];
  return {
    right: [],
    wrong: [`The answer to their own case is not ${formatNumber(work.expected)}.`],
    unclear: ['The answer to their own case could not be judged as one number.'],
  }[judgeNumber(answer, work.expected)];
}

/** Remarks on the points that the marker would not expect: a scaled mark, a conflict, or a wrong own case. */
export function scoreNotes(work: SubmittedLab, marks: Marks): string[] {
  const notes = partsOf(work.entry).flatMap((part) => {
    const mark = markOf(work, part);
    const most = worthOf(work.entry, part);
    if (mark && isInConflict(mark, marks)) return `Two markers disagree on ${part.replace(':', ' ')}.`;
    if (mark?.points === undefined) return [];
    if (pointsOfCredit(work.entry, part, mark, marks) === undefined)
      return `The mark of ${mark.points} for ${part} does not fit its ${most} points: give it again.`;
    return (mark.outOf ?? most) === most
      ? []
      : `The mark of ${mark.points} out of ${mark.outOf} for ${part} is scaled to ${most}.`;
  });
  return [...notes, ...ownCaseNote(work)];
}
