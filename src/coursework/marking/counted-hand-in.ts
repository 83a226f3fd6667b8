// Which of one student's hand-ins of one lab counts.
import { fingerprint } from '../fingerprint';
import type { HandedLab } from '../hand-in';
import { grouped } from './grouped';
import { decisionOn, type Marks } from './marks';
import { remembered } from './remembered';
import type { SubmittedLab } from './work';
import { isContested } from './versions';

/** How far a student's clock may run ahead of the marker's. */
const CLOCK_SLACK_MS = 15 * 60_000;

/** A hash of the code and the answers. */
const writingOf = remembered(({ code, answers }: HandedLab) => {
  const written = Object.entries(answers).filter(([, answer]) => answer.trim());
  return fingerprint(JSON.stringify([code, written.sort(([a], [b]) => (a < b ? -1 : 1))]));
});

/** A hash of all that earns points. The same notebook earns other points once it has been run. */
const contentOf = (handed: HandedLab): string => writingOf(handed) + (handed.notebook?.digest ?? '');

/** A notebook is dated by its last check, so one that was edited and not run may be newer than it seems. */
function mayBeNewer({ handed, handIn }: SubmittedLab, latest: SubmittedLab): boolean {
  if (!handed.notebook || handed === latest.handed) return false;
  const { isUndated, tasks } = handed.notebook;
  if (handIn.madeAt === latest.handIn.madeAt && !isUndated) return true;
  // It may also be the latest one itself, with a task rewritten and the output of its last check lost.
  const mayHaveLostCheck =
    latest.handed.notebook?.times?.includes(handIn.madeAt) === true &&
    Object.values(tasks).some(({ code, results }) => code && results === undefined);
  return (isUndated || mayHaveLostCheck) && writingOf(handed) !== writingOf(latest.handed);
}

const isAhead = ({ handIn, submission }: SubmittedLab): boolean =>
  handIn.madeAt > (submission.receivedAt ?? Date.now()) + CLOCK_SLACK_MS;

/** Of copies of the same work, latest first, the earliest stands, or a punctual later one from the same sender. */
function standingCopy(copies: SubmittedLab[]): SubmittedLab {
  const earliest = copies[copies.length - 1];
  return copies.find((copy) => copy.sender === earliest.sender && !copy.isLate && !isAhead(copy)) ?? earliest;
}

/** The copies that the marker chose. The choice lapses when other work comes in, or when markers disagree. */
function chosenCopies(versions: SubmittedLab[][], marks: Marks): SubmittedLab[] | undefined {
  const choices = versions.map((copies) =>
    copies.flatMap(
      ({ entry, submission }) =>
        decisionOn({ kind: 'choice', lab: entry.id, submission: submission.key }, marks) ?? [],
    ),
  );
  if (choices.some((made) => made.length === 0 || made.some((choice) => isContested(choice))))
    return undefined;
  const chosen = versions.filter((_, i) => choices[i].some(({ counts }) => counts));
  return chosen.length === 1 ? chosen[0] : undefined;
}

/** Sets which of these hand-ins, latest first, counts. The latest work does, unless someone else may have sent it. */
export function chooseCounted(own: SubmittedLab[], marks: Marks): void {
  const versions = [...grouped(own, ({ handed }) => contentOf(handed)).values()];
  const standing = versions.map(standingCopy);
  // A repeat matters only if it brings back work that was replaced in between.
  const isReverted = standing.some(({ handIn }) => handIn.madeAt > standing[0].handIn.madeAt);
  const involved = isReverted ? [own[0], ...standing] : standing;
  const reasons = [
    new Set(involved.map(({ sender }) => sender)).size > 1 &&
      'These hand-ins come from different folders or senders.',
    involved.some(isAhead) && 'A hand-in is dated in the future.',
    standing.some((work) => mayBeNewer(work, standing[0])) &&
      'A notebook was changed and not run again, so its time does not tell which hand-in is the latest.',
  ].filter((reason) => reason !== false);
  const copies = reasons.length === 0 ? versions[0] : chosenCopies(versions, marks);
  const chosen = copies && standingCopy(copies);
  for (const work of own) {
    work.counts = work === chosen;
    if (reasons.length > 0) work.dispute = { isOpen: !chosen, among: own };
    if (!chosen) work.notes.push(...reasons, 'Nothing counts until you decide.');
    else if (work !== chosen) {
      const { file } = chosen.submission;
      const other = file === work.submission.file ? 'another file of the same name' : file;
      work.notes = [`${copies.includes(work) ? 'The same work as' : 'Replaced by'} ${other}.`];
    } else if (work.dispute) work.notes.push('It counts by your decision.');
    else if (versions.length > 1) work.notes.push(`The latest of ${versions.length} hand-ins.`);
  }
}
