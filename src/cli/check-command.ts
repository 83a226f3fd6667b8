import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../common/input-error';
import { counted } from '../common/words';
import { bundleLab, entryOf } from '../course/bundle-course';
import { checkTasks } from '../course/check-tasks';
import { courseDefinition } from '../course/settings';
import { Lab } from '../labkit/lab';
import { resolveParameters } from '../labkit/parameters';
import { Run } from '../labkit/run';
import { ScriptConsole } from '../labkit/script-console';
import { openCourse, type CourseOnDisk } from './disk';
import { errorText } from './error-text';
import type { CheckOptions, JobListener } from './job';
import { bundledFiles, readRoles, requireBuiltInData } from './role-data';

/** Whether this course has files or settings of its own for the lab. */
function isAdapted({ course, roots }: CourseOnDisk, id: string): boolean {
  const { defaults, data } = course.listing(id);
  const hasOwnFiles = roots.length > 1 && existsSync(join(roots[0], 'labs', id));
  return hasOwnFiles || Object.keys({ ...defaults, ...data }).length > 0;
}

/** Runs the lab with its defaults, then with each preset; a live one to its first output. Returns how many cases that makes. */
async function runCases({ course, roots }: CourseOnDisk, lab: Lab, listener: JobListener): Promise<number> {
  const definition = courseDefinition(course, lab);
  listener.onWait();
  const { data } = await readRoles(
    definition,
    roots,
    bundledFiles(course.listing(lab.id), definition, roots),
  );
  const presets = [undefined, ...Object.keys(definition.presets ?? {})];
  for (const preset of presets) {
    const place = `labs/${lab.id}, with ${preset === undefined ? 'its defaults' : `the preset ${preset}`}`;
    listener.onProgress(place);
    try {
      const params = resolveParameters(definition, {}, preset);
      const { warnings } = new Run(lab, { params, data, onProgress: () => listener.onProgress() }).result();
      for (const warning of warnings) listener.onReport(`note  ${place}: ${warning}\n`);
    } catch (error) {
      throw new InputError(`${errorText(error)} (${place})`);
    }
  }
  return presets.length;
}

async function checkLab(
  onDisk: CourseOnDisk,
  id: string,
  shouldRun: boolean,
  listener: JobListener,
): Promise<string> {
  const { course, roots } = onDisk;
  listener.onProgress(`labs/${id}`);
  const bundle = bundleLab(course, id);
  const { tasks, questions } = entryOf(course, bundle);
  const lab = new Lab(bundle.sources, new ScriptConsole(() => undefined));
  requireBuiltInData(bundle, roots);
  checkTasks(lab);
  const counts = [counted(tasks.length, 'task'), counted(questions.length, 'question')];
  if (shouldRun) counts.push(`${counted(await runCases(onDisk, lab, listener), 'case')} run`);
  return counts.join(', ');
}

/** Does the work of `turbulence-lab check`. It goes on past a faulty lab, to report all at once. */
export async function checkCommand(
  named: string[],
  options: CheckOptions,
  listener: JobListener,
): Promise<string> {
  const onDisk = openCourse(options.course);
  const ids = named.length > 0 ? named.map((id) => onDisk.course.listing(id).id) : onDisk.course.labIds;
  const faults: string[] = [];
  for (const id of ids) {
    try {
      const counts = await checkLab(onDisk, id, named.length > 0 || isAdapted(onDisk, id), listener);
      listener.onReport(`ok    ${id}: ${counts}\n`);
    } catch (error) {
      listener.onReport(`FAIL  ${id}\n`);
      faults.push(errorText(error));
    }
  }
  if (faults.length > 0) throw new InputError([...new Set(faults)].join('\n'));
  return `${counted(ids.length, 'lab')} checked: every solution passes its checks, and no starter does.\n`;
}
