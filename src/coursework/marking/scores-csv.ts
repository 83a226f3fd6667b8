import { counted } from '../../common/words';
import type { LabEntry } from '../../course/bundle';
import { formatCsv, type Cell } from '../../formats/csv';
import type { Marks } from './marks';
import { addPoints, roundPoints } from './points';
import { fullScore, markOf, partsOf, scoreOf, unmarkedParts } from './scores';
import { isWeighted, standingOf, totalOf, type Term, type TermStudent } from './term';
import type { SubmittedLab } from './work';

/** A spreadsheet set to split at semicolons or tabs would start a new cell after one, quoted or not. */
const INNER_FORMULA = /((?:^ *"|[;\t\r\n])[ "]*)(?=[=+\-@])/g;

function notesOn(work: SubmittedLab, { marks, counted: inTotal }: Term): string[] {
  const unmarked = work.counts ? unmarkedParts(work, marks).length : 0;
  return [
    ...work.notes,
    ...(work.reports ? [] : ['The code is not checked yet.']),
    ...(unmarked > 0 ? [`${counted(unmarked, 'answer')} not marked yet.`] : []),
    ...(inTotal.includes(work.entry) ? [] : ['Not in the total.']),
  ].map((note) => `${work.entry.id}: ${note}`);
}

function labCells(work: SubmittedLab, marks: Marks): Cell[] {
  const { parts, total } = scoreOf(work, marks);
  const comments = partsOf(work.entry).flatMap((part) => {
    const comment = markOf(work, part)?.comment.trim();
    return comment ? `${part.replace(':', ' ')}: ${comment}` : [];
  });
  return [...parts, total, comments.join(' | ')];
}

function labHeaders({ id, tasks, questions }: LabEntry): string[] {
  const parts = [...tasks.map((task) => `task ${task}`), ...questions.map((one) => `question ${one}`)];
  return [...parts, 'score', 'comments'].map((part) => `${id} ${part}`);
}

const blankCells = (lab: LabEntry): Cell[] => labHeaders(lab).map(() => undefined);

function studentRow(student: TermStudent, term: Term): Cell[] {
  const { labs, counted: inTotal, marks } = term;
  const works = student.works.filter(({ counts, dispute }) => counts || dispute?.isOpen);
  const { points, share, states } = totalOf(student, inTotal, marks);
  const isDecided = !states.includes('undecided');
  const gaps = inTotal.flatMap(({ id }, i) => {
    if (states[i] === 'unreadable') return `${id}: A file cannot be read, and adds 0.`;
    return states[i] === 'missing' ? `${id}: Missing, and adds 0.` : [];
  });
  return [
    student.name.trim(),
    student.id.trim(),
    isDecided ? points : undefined,
    addPoints(inTotal.map(fullScore)),
    ...labs.flatMap((lab) => {
      const { work } = standingOf(student, lab, marks);
      return work?.counts ? labCells(work, marks) : blankCells(lab);
    }),
    [...new Set(works.flatMap((work) => notesOn(work, term))), ...gaps].join(' '),
    [...new Set(works.map(({ submission }) => submission.file))].join(' | '),
    isDecided ? roundPoints(100 * share) : undefined,
  ];
}

/** A row for each student who has handed in, with columns for each lab; then a row for each bad hand-in. */
export function scoresCsv(term: Term): string {
  const { labs, students, leftOut } = term;
  // A platform's zip also holds receipts and printed reports, which must not be listed as failed hand-ins.
  const refused = leftOut
    .filter(({ submission }) => /\.(json|ipynb|zip)$/i.test(submission.file))
    .map(({ submission, problem }): Cell[] => [
      '',
      '',
      '',
      '',
      ...labs.flatMap(blankCells),
      problem,
      submission.file,
    ]);
  const marked = students.filter(({ works }) => works.length > 0).map((student) => studentRow(student, term));
  const rows = [...marked, ...refused].map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell.replace(INNER_FORMULA, "$1'") : cell)),
  );
  const headers = [
    'Name',
    'ID',
    'Total',
    'Out of',
    ...labs.flatMap(labHeaders),
    'Notes',
    'Files',
    ...(isWeighted(labs) ? ['Weighted %'] : []),
  ];
  return formatCsv(headers.map((header, column) => [header, rows.map((row) => row[column])]));
}
