import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../common/input-error';
import { isFetched } from '../course/bundled-data';
import { Course, type CourseFolder } from '../course/course';
import { MAX_COURSE_BYTES, parseCourseFile } from '../course/course-file';
import { filesAt, findUnder, onDisk, readText } from './disk';
import { PACKAGE_ROOT } from './package-root';

export interface CourseOnDisk {
  course: Course;
  /** That of course.json. */
  path: string;
  /** Where labs/ and public/ are looked for, first to last. The first holds course.json. */
  roots: string[];
}

/** The file given, else the course.json in the current folder, else the package's own. */
function coursePath(file?: string): string {
  return file ?? (existsSync('course.json') ? 'course.json' : join(PACKAGE_ROOT, 'course.json'));
}

function courseFolder(roots: string[]): CourseFolder {
  const [own, builtIn] = [roots.slice(0, -1), roots.slice(-1)];
  const readUnder = (folders: string[], name: string): string | undefined => {
    const found = findUnder(folders, 'labs', name);
    return found && readText(found);
  };
  // A course may have used an id before a built-in lab took it, so only the labs in this list mix their files with a course's.
  const replacedByFile = JSON.parse(
    readText(join(PACKAGE_ROOT, 'labs', 'replaced-by-file.json')),
  ) as string[];
  const standsAlone = (name: string): boolean => {
    const [id] = name.split('/');
    return (
      !replacedByFile.includes(id) &&
      [own, builtIn].every((folders) => findUnder(folders, 'labs', id, 'lab.ts'))
    );
  };
  return {
    readLabFile: (name) => readUnder(standsAlone(name) ? own : roots, name),
    readReplaced: (name) =>
      findUnder(own, 'labs', name) && !standsAlone(name) ? readUnder(builtIn, name) : undefined,
    readBuiltIn: (name) => readUnder(builtIn, name),
    standsAlone,
    labFolders() {
      const folders = roots.map((root) => join(root, 'labs')).filter((folder) => existsSync(folder));
      const names = new Set(folders.flatMap((folder) => readdirSync(folder)));
      return [...names].filter((name) => findUnder(roots, 'labs', name, 'lab.ts'));
    },
    glossaryTerms: () => readText(join(PACKAGE_ROOT, 'docs', 'glossary.md')).match(/(?<=^### ).+/gm) ?? [],
    hasPublicFile: (path) => findUnder(roots, 'public', path) !== undefined,
    dataFileNames(path) {
      if (isFetched(path)) return [basename(path)];
      const names = filesAt(resolve(roots[0], path)).map(({ name }) => name);
      if (names.length === 0) throw new InputError(`${path} holds no files.`);
      return names;
    },
  };
}

export function openCourse(file?: string): CourseOnDisk {
  const path = coursePath(file);
  if (onDisk(path, 'read', () => statSync(path).size) > MAX_COURSE_BYTES) {
    const limit = `${MAX_COURSE_BYTES / 1e6} MB`;
    throw new InputError(
      `${path} is larger than ${limit}. Keep data in files of its own, and name them under "data".`,
    );
  }
  const roots = [...new Set([dirname(resolve(path)), resolve(PACKAGE_ROOT)])];
  return { course: new Course(parseCourseFile(readText(path), path), courseFolder(roots)), path, roots };
}
