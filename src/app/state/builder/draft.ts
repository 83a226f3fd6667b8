// A course as it stands in the builder, with whatever faults its author has yet to mend.
import * as z from 'zod';
import type { AnswerKey } from '../../../course/answer-key';
import { pathOfEntry } from '../../../course/bundled-data';
import type { CourseFile, LabSettings } from '../../../course/course-schema';
import type { Path } from '../../../course/schema-fault';
import { readVersioned } from '../../../coursework/versioned';

export const DRAFT_VERSION = 1;

export interface Draft {
  version: typeof DRAFT_VERSION;
  course: CourseFile;
  /** The author's worked answers. A rubric has the lines of its box, even the empty ones. */
  answers: AnswerKey['labs'];
  /** The hash of each data file, by its path from course.json. */
  files: Record<string, string>;
  /** Labs that were taken out keep their settings here, until they are put back. */
  setAside: LabSettings[];
  /** The course as students may have it: as it was opened, or last downloaded for them. */
  published?: CourseFile;
  /** When its author last left it for another draft, in milliseconds since 1970. */
  leftAt?: number;
}

// A draft may hold any fault of a course, so only its outline is checked.
const anyCourse = z.looseObject({
  units: z.array(z.looseObject({ labs: z.array(z.looseObject({ id: z.string() })) })),
});
const draftSchema = z.object({
  version: z.literal(DRAFT_VERSION),
  course: anyCourse,
  answers: z.record(z.string(), z.unknown()),
  files: z.record(z.string(), z.string()),
  setAside: z.array(z.looseObject({ id: z.string() })),
  published: anyCourse.optional(),
  leftAt: z.number().optional(),
});

export const readDraft = (stored: unknown): Draft =>
  readVersioned(stored, draftSchema, DRAFT_VERSION, 'The draft') as unknown as Draft;

type Tree = Record<string | number, unknown>;

export function valueAt(tree: unknown, path: Path): unknown {
  return path.reduce(
    (node, step) => (node && Object.hasOwn(node, step) ? (node as Tree)[step] : undefined),
    tree,
  );
}

/** A copy with this value at this path. `undefined` takes the entry away. */
export function withValue<Value>(tree: Value, [step, ...rest]: Path, value: unknown): Value {
  const entry = rest.length > 0 ? withValue(valueAt(tree, [step]) ?? {}, rest, value) : value;
  if (Array.isArray(tree))
    return tree.toSpliced(step as number, 1, ...(entry === undefined ? [] : [entry])) as Value;
  return Object.fromEntries(
    Object.entries({ ...tree, [step]: entry }).filter(([, part]) => part !== undefined),
  ) as Value;
}

/** Every lab of the draft in order, with its path in the draft. */
export function labsOf({ course }: Pick<Draft, 'course'>): { lab: LabSettings; path: Path }[] {
  return course.units.flatMap(({ labs }, u) =>
    labs.map((lab, l) => ({ lab, path: ['course', 'units', u, 'labs', l] })),
  );
}

/** The paths that these labs give as data, each once. */
export function dataPathsOf(labs: LabSettings[]): string[] {
  return [
    ...new Set(
      labs.flatMap(({ data }) => Object.values(data).flatMap(({ files }) => files.map(pathOfEntry))),
    ),
  ];
}

export const plainPath = (path: string): string => path.replace(/^(\.\/)+|\/+$/g, '');

/** The files at a path of data, named and ordered as the command line finds them: a file by its own name, and those of a folder below the folder's. */
export function filesAt(
  files: Draft['files'],
  given: string,
): { path: string; name: string; hash: string }[] {
  const root = plainPath(given);
  const order = (path: string): string => path.replaceAll('/', '\0');
  return Object.entries(files)
    .filter(
      ([path]) => path === root || (path.startsWith(`${root}/`) && !path.slice(root.length).includes('/.')),
    )
    .sort(([a], [b]) => (order(a) < order(b) ? -1 : 1))
    .map(([path, hash]) => ({ path, hash, name: path.slice(root.lastIndexOf('/') + 1) }));
}
