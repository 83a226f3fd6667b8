// How a new version of a course would disturb the work of students who have begun the last one.
import { isSame } from '../common/same';
import { counted } from '../common/words';
import { VARIANT_QUESTION } from './bundle';
import type { CourseFile, LabSettings } from './course-schema';
import { dueTime } from './due';
import type { Fault, Path } from './schema-fault';

const listingsOf = ({ units }: CourseFile): [LabSettings, Path][] =>
  units.flatMap(({ labs }, u) => labs.map((lab, l): [LabSettings, Path] => [lab, ['units', u, 'labs', l]]));

/** Settings as a list, so that the order in which they were set plays no part. */
const inOrder = (settings: object): [string, unknown][] =>
  Object.entries(settings).sort(([a], [b]) => (a < b ? -1 : 1));

const pointsOf = ({ points }: LabSettings, isCounted: (question: string) => boolean): unknown => [
  inOrder(points.tasks),
  inOrder(points.questions).filter(([id]) => isCounted(id)),
];

/** A reader takes every option as text, so 20 and "20" are the same. */
const dataOf = ({ data }: LabSettings): unknown =>
  Object.keys(data)
    .sort()
    .map((role) => [role, data[role].files, inOrder(data[role].import).map(String)]);

function* ofLab(
  before: LabSettings,
  after: LabSettings,
  title: string,
  hasVariants: boolean,
): Iterable<[setting: string, cause: string]> {
  const asks = ({ questions }: LabSettings, id: string): boolean =>
    questions.some((question) => question.id === id);
  const canBeAsked = (id: string): boolean => hasVariants || id !== VARIANT_QUESTION;
  const removed =
    before.questions.filter(({ id }) => !asks(after, id)).length +
    after.leaveOut.filter((id) => canBeAsked(id) && !before.leaveOut.includes(id)).length;
  const added =
    after.questions.filter(({ id }) => !asks(before, id)).length +
    before.leaveOut.filter((id) => canBeAsked(id) && !after.leaveOut.includes(id)).length;
  if (removed > 0)
    yield [
      'leaveOut',
      `${title} loses ${counted(removed, 'question')}. Students no longer see their answers there, and the marks given for them stop counting. Whoever answered there must have their empty answers marked.`,
    ];
  if (added > 0)
    yield [
      'leaveOut',
      `${title} gains ${counted(added, 'question')}. Hand-ins that have been made have no answer there.`,
    ];
  if (
    before.questions.some(({ id, text }) =>
      after.questions.some((question) => question.id === id && question.text !== text),
    )
  )
    yield [
      'leaveOut',
      `A question of ${title} is reworded. Answers to the old wording stay, and are marked under the new.`,
    ];
  const isInBoth = (id: string): boolean =>
    canBeAsked(id) &&
    asks(before, id) === asks(after, id) &&
    ![...before.leaveOut, ...after.leaveOut].includes(id);
  if (!isSame(pointsOf(before, isInBoth), pointsOf(after, isInBoth)))
    yield ['points', `${title} has other points, which changes totals that are already marked.`];
  if ((before.weight ?? 1) !== (after.weight ?? 1))
    yield ['weight', `${title} has another weight, which changes everyone’s weighted total.`];
  if (after.due && !(before.due && dueTime(after.due) >= dueTime(before.due)))
    yield [
      'due',
      `${title} ${before.due ? 'is due earlier' : 'now has a deadline'}. Work that was handed in after it counts as late.`,
    ];
  const compared = { data: dataOf, defaults: ({ defaults }: LabSettings) => inOrder(defaults) };
  for (const [setting, valueOf] of Object.entries(compared)) {
    if (!isSame(valueOf(before), valueOf(after)))
      yield [
        setting,
        `${title} has other ${setting}. Students’ figures and the answers to their own cases may no longer match what they wrote.`,
      ];
  }
}

function* ofCourse(before: CourseFile, after: CourseFile): Iterable<[setting: string, cause: string]> {
  if (before.title !== after.title)
    yield [
      'title',
      `The title was “${before.title}”. A SCORM package keeps work under its title, so students there would lose sight of theirs. On a site the work stays.`,
    ];
  if (before.points.task !== after.points.task || before.points.question !== after.points.question)
    yield ['points', 'Tasks or questions have other points, which changes totals that are already marked.'];
  if (before.variants !== after.variants)
    yield [
      'variants',
      `The labs ${after.variants ? 'gain' : 'lose'} the question on each student’s own case, which changes every total.`,
    ];
  if (before.notebooks && !after.notebooks)
    yield [
      'notebooks',
      'Students who work in Python can no longer get a notebook to hand in, and marking takes no more notebooks.',
    ];
}

export function disturbances(
  before: CourseFile,
  after: CourseFile,
  titleOf: (id: string) => string,
): Fault[] {
  const [earlier, later] = [listingsOf(before), listingsOf(after)];
  const found = [...ofCourse(before, after)].map(([setting, cause]): Fault => ({ path: [setting], cause }));
  for (const [old] of earlier) {
    const title = `“${titleOf(old.id)}”`;
    const [lab, path = []] = later.find(([{ id }]) => id === old.id) ?? [];
    if (lab)
      for (const [setting, cause] of ofLab(old, lab, title, before.variants && after.variants))
        found.push({ path: [...path, setting], cause });
    else
      found.push({
        path: ['units'],
        cause: `${title} is removed. Students cannot reach their work in it, and its marks stop counting, until it is put back.`,
      });
  }
  const numberIn = (listings: typeof later, id: string): number =>
    listings.findIndex(([lab]) => lab.id === id);
  if (earlier.some(([{ id }], i) => ![i, -1].includes(numberIn(later, id))))
    found.push({
      path: ['units'],
      cause:
        'Some labs have new numbers. Work and links stay, but a handout that says “lab 3” may now be wrong.',
    });
  return found;
}
