import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../common/input-error';
import { Course } from '../course/course';
import { parseCourseFile } from '../course/course-file';
import type { InputFile } from '../formats/reader';
import { PACKAGE_ROOT } from './package-root';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'a file is in the way',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GB',
};

/** Does something to a path, and turns the system's error code into a refusal. */
export function onDisk<Value>(path: string, verb: 'read' | 'written', action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`${path} cannot be ${verb}: ${cause}.`);
  }
}

export function readText(path: string): string {
  return onDisk(path, 'read', () => readFileSync(path, 'utf8'));
}

export function writeFile(path: string, content: string | Uint8Array): void {
  onDisk(path, 'written', () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  });
}

/** A file, or all the files in a folder but the hidden ones. */
export function inputFiles(path: string, name = basename(resolve(path))): InputFile[] {
  return onDisk(path, 'read', () => {
    if (!statSync(path).isDirectory()) return [{ name, blob: new Blob([readFileSync(path)]) }];
    const entries = readdirSync(path).filter((entry) => !entry.startsWith('.'));
    return entries.sort().flatMap((entry) => inputFiles(join(path, entry), `${name}/${entry}`));
  });
}

export interface CourseOnDisk {
  course: Course;
  /** Where labs/ and public/ are looked for, first to last. */
  roots: string[];
}

/** The first of the roots that holds this path. */
export function findUnder(roots: string[], ...path: string[]): string | undefined {
  return roots.map((root) => join(root, ...path)).find((candidate) => existsSync(candidate));
}

/** The course in the file given, else the one in the current folder, else the package's own. */
export function openCourse(file?: string): CourseOnDisk {
  const path = file ?? (existsSync('course.json') ? 'course.json' : join(PACKAGE_ROOT, 'course.json'));
  const roots = [...new Set([dirname(resolve(path)), resolve(PACKAGE_ROOT)])];
  const readLabFile = (name: string): string | undefined => {
    const found = findUnder(roots, 'labs', name);
    return found && readText(found);
  };
  return { course: new Course(parseCourseFile(readText(path), path), readLabFile), roots };
}
