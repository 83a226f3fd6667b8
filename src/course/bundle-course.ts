import { Lab } from '../runtime/load/lab';
import { cutScript } from '../runtime/load/starter';
import type { LabBundle, LabEntry, LabManifest, LabSource } from './bundle';
import { readAnswers, type WorkedAnswer } from './answer-key';
import { VARIANT_QUESTION } from './bundle';
import { variantOf } from './find-variant';
import type { Course } from './course';
import type { SolutionPolicy } from './course-schema';
import { typesetLabText } from './lab-text';
import { ownMarkdown, withOwnText } from './own-text';
import { pythonHelpers } from './python-helpers';
import { courseDefinition, labPoints, openingParams } from './settings';
import { validateSyntax, validateTasks } from './validate-lab';

function solutionPolicy(course: Course, id: string): SolutionPolicy {
  return course.listing(id).solutions ?? course.file.solutions;
}

/** Everything that the page needs of one lab. */
export function bundleLab(course: Course, id: string): LabBundle {
  const lab = new Lab(course.sources(id));
  const manifest = JSON.parse(JSON.stringify(courseDefinition(course, lab))) as LabManifest;
  validateSyntax(lab.sources);
  const markdown = course.requireLabFile(`${id}/text.md`);
  const listing = course.listing(id);
  const around = {
    ...course.folder,
    readFile: (name: string) => course.folder.readLabFile(`${id}/${name}`),
    labIds: course.labIds,
  };
  const text = withOwnText(typesetLabText(markdown, `labs/${id}/text.md`, around), listing, around);
  text.tasks = validateTasks(
    lab,
    markdown,
    text,
    (name) => course.folder.readReplaced(`${id}/${name}`) !== undefined,
  );
  const imported = Object.entries(lab.sources.files).filter(
    ([path]) => path.endsWith('script.ts') && path !== `${id}/script.ts`,
  );
  const variant =
    course.file.variants && !listing.leaveOut.includes(VARIANT_QUESTION)
      ? variantOf(lab, manifest)
      : undefined;
  if (variant)
    text.questions.push({ id: VARIANT_QUESTION, title: 'Your own case', isOptional: false, promptHtml: '' });
  return {
    id,
    ...text,
    manifest: { ...manifest, variant },
    sources: lab.sources,
    starter: lab.cut.starter,
    solutions: solutionPolicy(course, id) === 'withheld' ? {} : lab.cut.solutions,
    importedStarters: Object.fromEntries(
      imported.map(([path, code]) => [path, cutScript(code, path).starter]),
    ),
  };
}

/** A lab's worked answers, by question. One without answers.md has none. */
export function workedAnswers(course: Course, { id, questions }: LabBundle): Record<string, WorkedAnswer> {
  const markdown = course.folder.readLabFile(`${id}/answers.md`) ?? '';
  const { leaveOut } = course.listing(id);
  const answers = readAnswers(markdown, `labs/${id}/answers.md`, [
    ...questions.map((question) => question.id),
    ...leaveOut,
  ]);
  return Object.fromEntries(Object.entries(answers).filter(([question]) => !leaveOut.includes(question)));
}

export function labSource(course: Course, id: string): LabSource {
  const markdown = course.requireLabFile(`${id}/text.md`);
  const names = Array.from(markdown.matchAll(/\]\(([^)\s]+\.svg)\)/g), ([, name]) => name);
  return {
    markdown: ownMarkdown(markdown, course.listing(id)),
    helpers: pythonHelpers(course, id),
    diagrams: Object.fromEntries(names.map((name) => [name, course.folder.readLabFile(`${id}/${name}`)])),
    releasedStarters: JSON.parse(
      course.folder.readLabFile(`${id}/released-starters.json`) ?? '[]',
    ) as string[],
  };
}

export function entryOf(course: Course, { id, manifest, ...text }: LabBundle): LabEntry {
  const tasks = text.tasks.map((task) => task.id);
  const questions = text.questions.map((question) => question.id);
  return {
    id,
    number: course.labIds.indexOf(id) + 1,
    title: manifest.title,
    summary: manifest.summary,
    hasPicture: course.folder.readLabFile(`${id}/card.svg`) !== undefined,
    tasks,
    questions,
    points: labPoints(course, id, text),
    due: course.listing(id).due,
    weight: course.listing(id).weight,
    openingParams: openingParams(course.listing(id), manifest),
    solutions: solutionPolicy(course, id),
    storeKeys: Object.fromEntries(
      Object.entries(manifest.data ?? {}).map(([role, { shelf }]) => [role, shelf ?? role]),
    ),
  };
}
