import { InputError } from '../common/input-error';
import { Lab } from '../labkit/lab';
import { cutScript } from '../labkit/starter';
import type { CourseIndex, LabBundle, LabEntry, LabManifest, TaskText } from './bundle';
import type { Course } from './course';
import { typesetLabText } from './lab-text';

function requireMatchingTasks(lab: Lab, described: TaskText[]): void {
  const ids = described.map(({ id }) => id);
  const refuse = (file: string, cause: string): never => {
    throw new InputError(`labs/${lab.id}/${file}: ${cause}`);
  };
  for (const task of lab.tasks) {
    if (!ids.includes(task))
      refuse('text.md', `the task ${task} needs a "### Title {#${task}}" under "## Tasks".`);
    if (!Object.hasOwn(lab.checks, task)) refuse('checks.ts', `the task ${task} has no check.`);
  }
  for (const id of ids) {
    if (!lab.tasks.includes(id)) refuse('script.ts', `no exported function ${id} has a solution region.`);
  }
}

/** Everything that the page needs of one lab. */
export function bundleLab(course: Course, id: string): LabBundle {
  const lab = new Lab(course.sources(id));
  const text = typesetLabText(course.requireLabFile(`${id}/text.md`), `labs/${id}/text.md`, (name) =>
    course.readLabFile(`${id}/${name}`),
  );
  requireMatchingTasks(lab, text.tasks);
  const imported = Object.entries(lab.sources.files).filter(
    ([path]) => path.endsWith('/script.ts') && path !== `${id}/script.ts`,
  );
  return {
    id,
    ...text,
    manifest: JSON.parse(JSON.stringify(lab.definition)) as LabManifest,
    sources: lab.sources,
    starter: lab.cut.starter,
    solutions: course.file.solutions === 'withheld' ? {} : lab.cut.solutions,
    importedStarters: Object.fromEntries(
      imported.map(([path, code]) => [path, cutScript(code, path).starter]),
    ),
  };
}

function entryOf({ id, manifest, tasks, questions }: LabBundle, number: number): LabEntry {
  return {
    id,
    number,
    title: manifest.title,
    summary: manifest.summary,
    tasks: tasks.map((task) => task.id),
    questions: questions.map((question) => question.id),
    shelves: Object.fromEntries(
      Object.entries(manifest.data ?? {}).map(([role, { shelf }]) => [role, shelf ?? role]),
    ),
  };
}

/** The files that turn the bare page into this course, by their path in the site. */
export function bundleCourse(course: Course): Record<string, string> {
  const bundles = course.labIds.map((id) => bundleLab(course, id));
  const entries = new Map(bundles.map((bundle, i) => [bundle.id, entryOf(bundle, i + 1)]));
  const { title, description, solutions, units } = course.file;
  const index: CourseIndex = {
    title,
    description,
    solutions,
    units: units.map((unit) => ({ ...unit, labs: unit.labs.flatMap((id) => entries.get(id) ?? []) })),
  };
  return {
    'course/index.json': JSON.stringify(index),
    ...Object.fromEntries(bundles.map((bundle) => [`course/labs/${bundle.id}.json`, JSON.stringify(bundle)])),
  };
}
