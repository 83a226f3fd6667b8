// Gathers from the disk what a site is made of.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../common/input-error';
import { OWN_KEY } from '../course/answer-key';
import type { Ingredients } from '../course/site/assemble';
import { TEMPLATES, type Parts } from '../course/site/kit';
import type { MadeLab } from '../course/site/make-lab';
import { readTeaching } from '../course/teaching';
import { filesAt, findUnder, readText } from './disk';
import type { CourseOnDisk } from './open-course';
import { PACKAGE_ROOT } from './package-root';
import { requireBuiltInData } from './role-data';
import { storedAt } from './site-file';

const PAGE = join(PACKAGE_ROOT, 'dist', 'page');
/** What a build writes beside the page. */
const BUILT = /^(course\/|scorm\.zip$|imsmanifest\.xml$)/;

interface Found {
  source: string;
  origin: Parts['files'][string]['origin'];
}

function filesIn(folder: string, origin: Found['origin']): [string, Found][] {
  return existsSync(folder)
    ? filesAt(folder, '').map(({ name, path }) => [name.slice(1), { source: path, origin }])
    : [];
}

/** The page, then public/ of the package and of the course. */
function pageAndPublic(own: string[]): Map<string, Found> {
  if (!existsSync(PAGE))
    throw new InputError(`The page has not been built. Run "npm run build" in ${PACKAGE_ROOT}.`);
  const page = new Map(filesIn(PAGE, 'page'));
  const added = [
    ...filesIn(join(PACKAGE_ROOT, 'public'), 'built-in'),
    ...own.flatMap((root) => filesIn(join(root, 'public'), 'own')),
  ];
  const [clash] = added.find(([path]) => page.has(path) || BUILT.test(path)) ?? [];
  if (clash) throw new InputError(`public/${clash} has a name that the site needs for itself. Rename it.`);
  return new Map([...page, ...added]);
}

export function ingredientsOf({ course, roots }: CourseOnDisk, labs: MadeLab[]): Ingredients {
  const own = roots.slice(0, -1);
  const found = pageAndPublic(own);
  for (const { bundle } of labs) requireBuiltInData(bundle, roots);
  const sourceOf = (path: string): string => (found.get(path) as Found).source;
  const copied = [...found].filter(([path]) => !(TEMPLATES as readonly string[]).includes(path));
  const data = course.dataPaths.map((given): Ingredients['data'][number] => [
    given,
    filesAt(resolve(roots[0], given)).map(({ name, path }) => ({ name, ...storedAt(path) })),
  ]);
  const [holder] =
    data.find(([, files]) => files.some(({ source }) => source === join(roots[0], OWN_KEY))) ?? [];
  if (holder)
    throw new InputError(
      `The data "${holder}" includes ${OWN_KEY}, which would be published. Keep data in a folder of its own.`,
    );
  return {
    course: course.file,
    isBuiltIn: own.length === 0,
    labs,
    data,
    templates: Object.fromEntries(
      TEMPLATES.map((path) => [path, readText(sourceOf(path))]),
    ) as Parts['templates'],
    files: Object.fromEntries(
      copied.map(([path, { source, origin }]) => [path, { hash: storedAt(source).hash, origin }]),
    ),
    labFolders: course.folder.labFolders(),
    glossaryTerms: course.folder.glossaryTerms(),
    teaching: readTeaching(course.folder),
    sourceOf,
    isOwn: (path) => findUnder(own, 'labs', path) !== undefined,
  };
}
