// The notebook that `run --notebook` writes.
import { readFile } from 'node:fs/promises';
import { InputError } from '../common/input-error';
import { bundleLab, labSource } from '../course/bundle-course';
import { MAX_NAME_LENGTH, type Student } from '../coursework/fields';
import type { ParameterValues } from '../lab/definition';
import { writeNotebook } from '../notebook/notebook';
import { isUntouched } from '../notebook/untouched';
import type { Lab } from '../runtime/load/lab';
import { notebookInputs } from '../runtime/notebook-inputs';
import type { Result } from '../runtime/run/result';
import { gatherData, type RunRequest } from '../runtime/run/run';
import { findUnder, readText } from './disk';
import type { CourseOnDisk } from './open-course';
import { holdsSomething } from './overwriting';
import type { RunOptions } from './run-options';

export function requireUntouched(path: string): void {
  if (holdsSomething(path) && !isUntouched(readText(path)))
    throw new InputError(
      `${path} holds someone’s work, and would be written over. Move it, or choose another name. Nothing was written.`,
    );
}

export function studentOf(
  { student: id, name = '' }: RunOptions,
  { course }: CourseOnDisk,
): Student | undefined {
  if (id === undefined) return undefined;
  if (!course.file.notebooks)
    throw new InputError(
      'This course takes no notebooks as hand-ins. Leave out --student for one to practise in.',
    );
  if (!id.trim() || Math.max(id.length, name.length) > MAX_NAME_LENGTH)
    throw new InputError(`--student needs your ID. An ID or a name may have ${MAX_NAME_LENGTH} characters.`);
  return { name: name.trim(), id: id.trim() };
}

export function notebookText(
  { course, roots }: CourseOnDisk,
  lab: Lab,
  run: RunRequest & { params: ParameterValues; result: Result },
  student?: Student,
): Promise<string> {
  const { params, result } = run;
  return writeNotebook({
    course: course.file.title,
    labs: course.listings.map(({ id, solutions = course.file.solutions }) => ({ id, solutions })),
    bundle: bundleLab(course, lab.id),
    source: labSource(course, lab.id),
    readPicture: (path) => readFile(findUnder(roots, 'public', path) ?? path),
    inputs: (seed, names) => notebookInputs(lab, gatherData(lab, params, run), seed, names),
    params,
    result,
    student,
  });
}
