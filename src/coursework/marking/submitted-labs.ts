import { listed } from '../../common/words';
import type { LabEntry } from '../../course/bundle';
import type { Student } from '../fields';
import { folded, foldedId } from '../folded';
import { strayAnswers } from '../hand-in';
import { chooseCounted } from './counted-hand-in';
import { grouped } from './grouped';
import { latenessOf } from './lateness';
import { marksFile, studentKey, type Mark, type Marks } from './marks';
import { originOf } from './platform-paths';
import type { Roster } from './roster';
import { peopleOf, type Person } from './roster-match';
import { isSystemFile, type Submission } from './submissions';
import type { MarkedCourse, SubmittedLab } from './work';

const collator = new Intl.Collator('en', { numeric: true });

export function byStudent(a: Student, b: Student): number {
  return collator.compare(folded(a.name), folded(b.name)) || collator.compare(studentKey(a), studentKey(b));
}

/** The labs of the course that one file holds, before it is known whose they are and whether they count. */
function labsIn(
  submission: Submission,
  course: MarkedCourse,
  roster?: Roster,
): Omit<SubmittedLab, 'person' | 'marks'>[] {
  const { handIn, checked, file } = submission;
  if (!handIn) return [];
  const origin = originOf(file);
  const status = roster?.statuses[`Participant ${origin.participant}`];
  const entries = course.labs.filter(({ id }) => handIn.labs.some(({ lab }) => lab === id));
  return handIn.labs.flatMap((handed) => {
    const entry = entries.find(({ id }) => id === handed.lab);
    if (!entry) return [];
    const { reports, expected } = Object.hasOwn(checked, entry.id)
      ? checked[entry.id]
      : { reports: undefined, expected: undefined };
    const { isLate, note } = latenessOf(entry, entries, handIn, origin, status);
    const stray = strayAnswers(handed, entry.questions);
    const notes = [
      handIn.course !== course.title && `Made in the course “${handIn.course}”.`,
      note,
      handed.notebook?.isUndated && 'The notebook records no check, so its time is that of its download.',
      stray.length > 0 && `It answers ${listed(stray)}, which the lab no longer asks.`,
    ].filter((one) => typeof one === 'string');
    const { student } = handIn;
    return {
      submission,
      handIn,
      student,
      sender: origin.sender,
      isLate,
      entry,
      handed,
      reports,
      expected,
      counts: true,
      notes,
    };
  });
}

/** Every lab of the course in every hand-in, by student, and the latest of each student's first. */
export function submittedLabs(
  course: MarkedCourse,
  submissions: readonly Submission[],
  marks: Marks,
  roster?: Roster,
): SubmittedLab[] {
  const labs = submissions.flatMap((submission) => labsIn(submission, course, roster));
  const given = marksFile([...marks.values()]).marks;
  const people = peopleOf(
    [...labs, ...given].map(({ student }) => student),
    marks,
    roster,
  );
  const personOf = (student: Student): Person => people.get(studentKey(student)) as Person;
  const marksOf = grouped<Mark>(given, ({ student, lab }) => personOf(student).person + lab);
  const submitted = labs.map((lab): SubmittedLab => {
    const { person, row } = personOf(lab.student);
    if (roster && !row) lab.notes.push('Not in the class list.');
    return { ...lab, person, row, marks: marksOf.get(person + lab.entry.id) ?? [] };
  });
  submitted.sort(
    (a, b) => b.handIn.madeAt - a.handIn.madeAt || collator.compare(a.submission.file, b.submission.file),
  );
  for (const own of grouped(submitted, ({ person, entry }) => person + entry.id).values())
    chooseCounted(own, marks);
  for (const sharing of grouped(submitted, ({ student }) => foldedId(student.id)).values()) {
    if (new Set(sharing.map(({ person }) => person)).size > 1)
      for (const { notes } of sharing) notes.push('This ID is also given with another name.');
  }
  const byPerson = [...grouped(submitted, ({ person }) => person).values()];
  return byPerson.sort(([a], [b]) => byStudent(a.student, b.student)).flat();
}

/** The files, or parts of files, that hold no lab of the course, with the reason. */
export function leftOut(
  labs: LabEntry[],
  submissions: readonly Submission[],
): { submission: Submission; problem: string }[] {
  return submissions
    .filter((one) => !isSystemFile(one))
    .flatMap((submission) => {
      const foreign = (submission.handIn?.labs ?? [])
        .map(({ lab }) => lab)
        .filter((lab) => !labs.some(({ id }) => id === lab));
      const problem =
        submission.problem ??
        (foreign.length > 0 &&
          `${submission.file} holds ${listed(foreign)}, which this course does not have.`);
      return problem ? [{ submission, problem }] : [];
    });
}
