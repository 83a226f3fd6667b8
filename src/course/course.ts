import { InputError } from '../common/input-error';
import { suggestion } from '../common/words';
import { resolveImport, type LabSources } from '../labkit/sources';
import type { CourseFile } from './course-file';

const ENTRY_FILES = ['lab.ts', 'script.ts', 'figures.ts', 'checks.ts'];
const RELATIVE_IMPORT = /\bfrom\s+['"](\.[^'"]+)['"]/g;

/** A course as its author wrote it: course.json and the files under labs/. */
export class Course {
  constructor(
    readonly file: CourseFile,
    /** The text of a file by its path under labs/, if there is one. */
    readonly readLabFile: (path: string) => string | undefined,
  ) {}

  get labIds(): string[] {
    return this.file.units.flatMap((unit) => unit.labs);
  }

  requireLabFile(path: string): string {
    const text = this.readLabFile(path);
    if (text === undefined) throw new InputError(`The course needs labs/${path}, but there is no such file.`);
    return text;
  }

  /** A lab's code, with every file under labs/ that it imports. */
  sources(id: string): LabSources {
    if (!this.labIds.includes(id)) {
      throw new InputError(`The course has no lab "${id}". ${suggestion(id, this.labIds)}`);
    }
    this.requireLabFile(`${id}/lab.ts`);
    this.requireLabFile(`${id}/script.ts`);
    const files: Record<string, string> = {};
    const gather = (path: string | undefined): void => {
      const text = path && !Object.hasOwn(files, path) ? this.readLabFile(path) : undefined;
      if (!path || text === undefined) return;
      files[path] = text;
      for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) gather(resolveImport(path, specifier));
    };
    for (const name of ENTRY_FILES) gather(`${id}/${name}`);
    return { id, files };
  }
}
