import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../common/input-error';
import { counted } from '../common/words';
import { bundleLab, entryOf, workedAnswers } from '../course/bundle-course';
import { checkTasks } from '../course/check-tasks';
import { courseDefinition } from '../course/settings';
import { ScriptError } from '../runtime/load/failure';
import { Lab } from '../runtime/load/lab';
import { chosenFiles } from '../lab/data-roles';
import type { ParameterValues } from '../lab/definition';
import { resolveParameters } from '../lab/parameters';
import { Run, type Datasets, type RunRequest } from '../runtime/run/run';
import { ScriptConsole } from '../runtime/load/script-console';
import { downloadedFiles } from './downloads';
import { errorText } from './error-text';
import type { CheckOptions, JobListener } from './job';
import { openCourse, type CourseOnDisk } from './open-course';
import { courseRoleFiles, readRoles, requireBuiltInData } from './role-data';

/** Whether this course has files or settings of its own for the lab. */
function isAdapted({ course, roots }: CourseOnDisk, id: string): boolean {
  const { defaults, data } = course.listing(id);
  const hasOwnFiles = roots.length > 1 && existsSync(join(roots[0], 'labs', id));
  return hasOwnFiles || Object.keys({ ...defaults, ...data }).length > 0;
}

/** Runs one case, a live lab's to its first output. Returns its warnings. */
async function runCase(lab: Lab, request: RunRequest): Promise<string[]> {
  const run = new Run(lab, request);
  if (!run.done && !lab.definition.live)
    throw new InputError('run is a generator, but lab.ts does not say live: true. Add that.');
  const { warnings, symptoms } = run.result();
  if (symptoms) throw new ScriptError({ kind: 'not-a-number', message: symptoms[0] });
  await downloadedFiles(run);
  return warnings;
}

/** Runs the lab with its defaults, then with each preset. Returns how many cases that makes. */
async function runCases({ course, roots }: CourseOnDisk, lab: Lab, listener: JobListener): Promise<number> {
  const definition = courseDefinition(course, lab);
  const listing = course.listing(lab.id);
  const note = (place: string, text: string): void => listener.onReport(`note  ${place}: ${text}\n`);
  const given = courseRoleFiles(listing, definition, roots);
  const loaded = new Map<string, Datasets>();
  /** Most presets choose the same files, which are read once. */
  const dataFor = async (params: ParameterValues): Promise<Datasets> => {
    const key = Object.values(definition.data ?? {})
      .map((role) => chosenFiles(role, params))
      .join(';');
    const known = loaded.get(key);
    if (known) return known;
    listener.onRead();
    const { data, warnings } = await readRoles(definition, roots, given, params);
    for (const warning of warnings) note(`labs/${lab.id}`, warning);
    loaded.set(key, data);
    return data;
  };
  const presets = [undefined, ...Object.keys(definition.presets ?? {})];
  for (const preset of presets) {
    const place = `labs/${lab.id}, with ${preset === undefined ? 'its defaults' : `the preset ${preset}`}`;
    const params = resolveParameters(definition, {}, preset);
    const data = await dataFor(params);
    listener.onProgress(place);
    try {
      const request = { params, data, onProgress: () => listener.onProgress() };
      for (const warning of await runCase(lab, request)) note(place, warning);
    } catch (error) {
      // A preset may ask more of the course's data than they hold, such as a longer record. The page says so too.
      const isUnsuited = error instanceof InputError && preset && Object.keys(listing.data).length > 0;
      if (!isUnsuited) throw new InputError(`${errorText(error)} (${place})`);
      note(place, error.message);
    }
  }
  return presets.length;
}

async function checkLab(
  opened: CourseOnDisk,
  id: string,
  shouldRun: boolean,
  listener: JobListener,
): Promise<string> {
  const { course, roots } = opened;
  listener.onProgress(`labs/${id}`);
  const bundle = bundleLab(course, id);
  const { tasks, questions } = entryOf(course, bundle);
  const lab = new Lab(bundle.sources, new ScriptConsole(() => undefined));
  requireBuiltInData(bundle, roots);
  checkTasks(lab);
  workedAnswers(course, bundle);
  const counts = [counted(tasks.length, 'task'), counted(questions.length, 'question')];
  if (shouldRun) counts.push(`${counted(await runCases(opened, lab, listener), 'case')} run`);
  return counts.join(', ');
}

/** Does the work of `turbulence-lab check`. It goes on past a faulty lab, to report all at once. */
export async function checkCommand(
  named: string[],
  options: CheckOptions,
  listener: JobListener,
): Promise<string> {
  if (options.json) throw new InputError('--json goes with --script or --notebook.');
  const opened = openCourse(options.course);
  const ids = named.length > 0 ? named.map((id) => opened.course.listing(id).id) : opened.course.labIds;
  const faults: string[] = [];
  for (const id of ids) {
    try {
      const counts = await checkLab(opened, id, named.length > 0 || isAdapted(opened, id), listener);
      listener.onReport(`ok    ${id}: ${counts}\n`);
    } catch (error) {
      listener.onReport(`FAIL  ${id}\n`);
      faults.push(errorText(error));
    }
  }
  if (faults.length > 0) throw new InputError([...new Set(faults)].join('\n'));
  return `${counted(ids.length, 'lab')} checked: every solution passes its checks, and no starter does.\n`;
}
