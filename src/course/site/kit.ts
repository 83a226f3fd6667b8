// A published site keeps what it was made from, so that the builder can make another site with no more than that.
import type { CourseFolder } from '../course';
import type { Teaching } from '../teaching';
import { sortedByName } from './site-file';

export const KIT = 'course/kit.json';

/** The files that a build stamps. */
export const TEMPLATES = ['index.html', 'manifest.webmanifest', 'sw.js'] as const;

const READS = ['readLabFile', 'readReplaced', 'readBuiltIn', 'standsAlone'] as const;

/** What a course's folder answered while labs were made: for each way of reading, by the path that was asked for. */
export type Reads = Record<(typeof READS)[number], Record<string, string | boolean | undefined>>;

/** What every site that is made of the same parts has in common. */
export interface Parts {
  templates: Record<(typeof TEMPLATES)[number], string>;
  /** The page, the package's public/ and the course's own, by their path in the site. */
  files: Record<string, { hash: string; origin: 'page' | 'built-in' | 'own' }>;
  labFolders: string[];
  glossaryTerms: string[];
  teaching: Teaching;
}

export interface Kit extends Parts {
  /** The text of course.json. */
  course: string;
  /** The course is the package's own, which no class is taking. */
  isBuiltIn: boolean;
  /** The names of the files at each path that course.json gives as data. */
  dataNames: Record<string, string[]>;
  reads: Reads;
  /** The paths under labs/, among those that were read, of the course's own files. */
  ownLabFiles: string[];
}

const readsFrom = (each: (method: keyof Reads) => Reads[keyof Reads]): Reads =>
  Object.fromEntries(READS.map((method) => [method, each(method)])) as Reads;

/** The same folder, and what it has answered so far. */
export function recording(folder: CourseFolder): [CourseFolder, Reads] {
  const reads = readsFrom(() => ({}));
  const methods = READS.map((method) => [
    method,
    (path: string) => (reads[method][path] = folder[method](path)),
  ]);
  return [{ ...folder, ...(Object.fromEntries(methods) as Partial<CourseFolder>) }, reads];
}

/** Whether a folder would give all these answers again. */
export function isUnchanged(reads: Reads, folder: CourseFolder): boolean {
  return READS.every((method) =>
    Object.entries(reads[method]).every(([path, answer]) => folder[method](path) === answer),
  );
}

export function joinReads(all: Reads[]): Reads {
  return readsFrom((method) =>
    Object.fromEntries(
      sortedByName(all.flatMap((reads) => Object.entries(reads[method]))).filter(
        ([, answer]) => answer !== undefined && answer !== false,
      ),
    ),
  );
}

/** The folder that a kit's site was made from, as far as its labs go. */
export function folderOf(kit: Kit, dataFileNames: CourseFolder['dataFileNames']): CourseFolder {
  const reader = (method: keyof Reads) => (path: string) => kit.reads[method][path] as string | undefined;
  return {
    readLabFile: reader('readLabFile'),
    readReplaced: reader('readReplaced'),
    readBuiltIn: reader('readBuiltIn'),
    standsAlone: (path) => kit.reads.standsAlone[path] === true,
    labFolders: () => kit.labFolders,
    glossaryTerms: () => kit.glossaryTerms,
    hasPublicFile: (path) => Object.hasOwn(kit.files, path) && kit.files[path].origin !== 'page',
    dataFileNames,
  };
}
