import { InputError } from '../common/input-error';
import { suggestion } from '../common/words';
import { withImports, type LabSources } from '../lab/sources';
import { pathOfEntry } from './bundled-data';
import type { CourseDocument } from './course-file';
import type { CourseFile, LabSettings } from './course-schema';
import type { Path } from './schema-fault';

const BUILT_IN_SCRIPT = 'built-in-script';
const ENTRY_FILES = ['lab.ts', 'script.ts', 'figures.ts', 'checks.ts'];

/** Where a course's other files lie. */
export interface CourseFolder {
  /** The text of a file by its path under labs/, if there is one. */
  readLabFile: (path: string) => string | undefined;
  /** The text of the built-in file at this path under labs/, if the course has its own in its place. */
  readReplaced: (path: string) => string | undefined;
  /** The text of the built-in file at this path under labs/, whatever the course has there. */
  readBuiltIn: (path: string) => string | undefined;
  /** Whether this path under labs/ lies in a lab of the course's own that hides a built-in lab of the same id. */
  standsAlone: (path: string) => boolean;
  /** The ids of all the labs that a course could list. */
  labFolders: () => string[];
  /** The terms that docs/glossary.md defines. */
  glossaryTerms: () => string[];
  /** Whether there is a file at this path under public/. */
  hasPublicFile: (path: string) => boolean;
  /** The names of the data files at a path that course.json gives: a file's own, or those of a folder's files. */
  dataFileNames: (path: string) => string[];
}

/** A data file that is given by its address. `path` is where it is kept, and `place` where it stands in its entry. */
interface Address {
  url: string;
  sha256: string;
  path: string;
  place: Path;
}

/** Replaces each address by the path at which its file is kept. */
function withPaths({ data }: LabSettings): Pick<Listing, 'data' | 'addresses'> {
  const addresses: Address[] = [];
  const roles = Object.entries(data).map(([role, given]) => {
    const files = given.files.map((file, i) => {
      if (typeof file === 'string') return file;
      const sha256 = file.sha256.toLowerCase();
      const path = pathOfEntry(file);
      addresses.push({ url: file.url, sha256, path, place: ['data', role, 'files', i] });
      return path;
    });
    return [role, { ...given, files }] as const;
  });
  return { data: Object.fromEntries(roles), addresses };
}

/** A lab's entry in course.json. */
export interface Listing extends Omit<LabSettings, 'data'> {
  data: Record<string, Pick<LabSettings['data'][string], 'import'> & { files: string[] }>;
  addresses: Address[];
  /** Refuses what stands at this path within the entry. */
  refuse: (path: Path, cause: string) => never;
}

/** A course as its author wrote it: course.json and the files under labs/. */
export class Course {
  readonly file: CourseFile;
  readonly listings: Listing[];

  constructor(
    private readonly document: CourseDocument,
    readonly folder: CourseFolder,
  ) {
    const { file, refuse } = document;
    this.file = file;
    this.listings = file.units.flatMap(({ labs }, u) =>
      labs.map((settings, l) => ({
        ...settings,
        ...withPaths(settings),
        refuse: (path, cause) => refuse({ path: ['units', u, 'labs', l, ...path], cause }),
      })),
    );
  }

  get labIds(): string[] {
    return this.listings.map(({ id }) => id);
  }

  /** The paths of all the data that the course bundles, each once. */
  get dataPaths(): string[] {
    return [
      ...new Set(this.listings.flatMap(({ data }) => Object.values(data).flatMap(({ files }) => files))),
    ];
  }

  /** The same course, with its files read another way. */
  withFolder(folder: CourseFolder): Course {
    return new Course(this.document, folder);
  }

  listing(id: string): Listing {
    const found = this.listings.find((listing) => listing.id === id);
    if (found) return found;
    throw new InputError(`The course has no lab "${id}". ${suggestion(id, this.labIds)}`);
  }

  requireLabFile(path: string): string {
    const text = this.folder.readLabFile(path);
    if (text === undefined) throw new InputError(`The course needs labs/${path}, but there is no such file.`);
    return text;
  }

  /** A lab's code, with every file under labs/ that it imports. */
  sources(id: string): LabSources {
    const listing = this.listing(id);
    const { readBuiltIn, standsAlone } = this.folder;
    const builtIn = new Set<string>();
    const read = (path: string, importer = ''): string | undefined => {
      // A built-in file that imports from a hidden lab means that lab, and not the course's own of the same id.
      const isHidden = builtIn.has(importer) && standsAlone(path) && !path.startsWith(`${id}/`);
      const text = isHidden ? readBuiltIn(path) : this.readCode(path, id);
      if (text === readBuiltIn(path)) builtIn.add(path);
      return text;
    };
    const files = withImports(
      ENTRY_FILES.map((name) => `${id}/${name}`),
      read,
    );
    if (!Object.hasOwn(files, `${id}/lab.ts`)) {
      listing.refuse([], `there is no labs/${id}/lab.ts. ${suggestion(id, this.folder.labFolders())}`);
    }
    this.requireLabFile(`${id}/script.ts`);
    return { id, files };
  }

  /** A course's copy of an earlier lab's script may lack what later labs import. The built-in script supplies that. */
  private readCode(path: string, lab: string): string | undefined {
    const { readLabFile, readReplaced } = this.folder;
    if (path.endsWith(`/${BUILT_IN_SCRIPT}.ts`)) return readReplaced(path.replace(BUILT_IN_SCRIPT, 'script'));
    const isEarlierScript = path.endsWith('/script.ts') && !path.startsWith(`${lab}/`);
    const rest =
      isEarlierScript && readReplaced(path) !== undefined ? `\nexport * from './${BUILT_IN_SCRIPT}';\n` : '';
    return readLabFile(path)?.concat(rest);
  }
}
