// What a command may write over: its own earlier output, and nothing that a person made.
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { InputError } from '../common/input-error';
import { OWN_KEY } from '../course/answer-key';
import { filesAt, readBytes, readText, writeFile } from './disk';
import type { CourseOnDisk } from './open-course';

export const RESULT_FILE = 'result.json';
/** Where several labs write to one folder, this hidden file remembers those whose result.json was replaced. */
const EARLIER_RUNS = '.earlier-runs.json';

const runSchema = z.object({
  lab: z.string(),
  tables: z.record(z.string(), z.unknown()),
  warnings: z.array(z.string()),
});
type EarlierRun = z.infer<typeof runSchema>;

/** The content of a JSON file, if there is one and it has this form. */
export function readAs<Value>(path: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    return schema.parse(JSON.parse(readText(path)));
  } catch {
    return undefined;
  }
}

/** Whether there is a file at this path with anything to lose. */
export function holdsSomething(path: string): boolean {
  return existsSync(path) && statSync(path).isFile() && statSync(path).size > 0;
}

/** Links, and names in another case, lead to the same file. */
function isSameFile(a: string, b: string): boolean {
  const [one, other] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return one !== undefined && one.ino === other?.ino && one.dev === other.dev;
}

/** Refuses to write over one of these inputs, or over a file of the course. */
export function requireNoInput(
  path: string,
  inputs: string[],
  { course, roots, path: courseFile }: CourseOnDisk,
): void {
  if (!holdsSomething(path)) return;
  const ofCourse = [
    courseFile,
    join(roots[0], OWN_KEY),
    ...course.dataPaths.map((data) => resolve(roots[0], data)),
    ...roots.flatMap((root) => [join(root, 'labs'), join(root, 'public')]),
  ].filter((given) => existsSync(given));
  const refuse = (what: string): never => {
    throw new InputError(
      `${path} is ${what}, and would be written over. Choose another place. Nothing was written.`,
    );
  };
  if (inputs.some((input) => isSameFile(input, path))) refuse('an input of this run');
  if (ofCourse.flatMap((given) => filesAt(given)).some((file) => isSameFile(file.path, path)))
    refuse('a file of the course');
}

/** Writes a run's files into a folder, or none of them if one would replace a file that no run wrote. */
export function writeRunFiles(
  folder: string,
  lab: string,
  files: { name: string; content: string | Uint8Array }[],
): void {
  const last = readAs(join(folder, RESULT_FILE), runSchema);
  const older = readAs(join(folder, EARLIER_RUNS), z.array(runSchema)) ?? [];
  const wrote = (run: EarlierRun, name: string): boolean =>
    run.lab === lab || Object.keys(run.tables).some((table) => `${table}.csv` === name);
  for (const { name, content } of files) {
    const path = join(folder, name);
    const isOurs =
      name === RESULT_FILE ? last : [...older, ...(last ? [last] : [])].some((run) => wrote(run, name));
    if (!isOurs && holdsSomething(path) && !readBytes(path).equals(Buffer.from(content)))
      throw new InputError(
        `${path} does not come from an earlier run, and would be written over. Move it, or choose another folder. Nothing was written.`,
      );
  }
  if (last && last.lab !== lab) {
    const tables = Object.fromEntries(Object.keys(last.tables).map((name) => [name, true]));
    const runs = [...older.filter((run) => run.lab !== last.lab), { lab: last.lab, tables, warnings: [] }];
    writeFile(join(folder, EARLIER_RUNS), JSON.stringify(runs));
  }
  for (const { name, content } of files) writeFile(join(folder, name), content);
}
