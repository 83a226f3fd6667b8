// Puts a site together, from course.json to the offline hashes. The command line and the builder both use this.
import { possibleFiles } from '../../lab/data-roles';
import type { CourseIndex } from '../bundle';
import { bundledPath } from '../bundled-data';
import type { CourseFile } from '../course-schema';
import { courseText } from '../course-text';
import { joinReads, KIT, TEMPLATES, type Kit, type Parts } from './kit';
import type { MadeLab } from './make-lab';
import {
  escapeMarkup,
  hashOf,
  shortHash,
  sortedByName,
  type SiteFile,
  type SiteFiles,
  type StoredFile,
} from './site-file';
import { urlOf, type OfflineList, type SiteMode, type SiteStamp } from './site-stamp';

/** Lists what a build wrote, so that the next one can take away just that. */
export const FILE_LIST = 'course/files.txt';
/** Hosts and git may unzip data files or change their line ends, but they leave files of these kinds as they are. */
const EXACT = /^(index\.html$|assets\/|course\/(index|kit|labs\/.+)\.json$)/;
/** Only the builder needs these, so no student's browser keeps them, and no SCORM package holds them. */
const FOR_BUILDER = /^(course\/kit\.json$|assets\/[^/]*course-worker)/;

export interface Ingredients extends Parts {
  course: CourseFile;
  isBuiltIn: boolean;
  labs: MadeLab[];
  /** The files at each of the course's data paths, in the order of those paths. */
  data: [path: string, files: (StoredFile & { name: string })[]][];
  /** Where one of `files` is to be found. */
  sourceOf: (path: string) => string;
  /** Whether the file at this path under labs/ is the course's own. */
  isOwn: (path: string) => boolean;
}

export interface Site {
  files: SiteFiles;
  stamp: SiteStamp;
}

/** The files that turn the bare page into this course, but for its data. */
export function courseFiles(course: CourseFile, labs: MadeLab[]): Record<string, { text: string }> {
  const { title, description, embed, notebooks, publicRecords } = course;
  const entries = new Map(labs.map(({ entry }) => [entry.id, entry]));
  const units = course.units.map((unit) => ({
    title: unit.title,
    description: unit.description,
    labs: unit.labs.flatMap(({ id }) => entries.get(id) ?? []),
  }));
  const index: CourseIndex = { title, description, embed, notebooks, publicRecords, units };
  return {
    'course/index.json': { text: JSON.stringify(index) },
    'course/readings.json': { text: JSON.stringify(labs.flatMap(({ readings }) => readings)) },
    ...Object.fromEntries(labs.flatMap(({ files }) => Object.entries(files))),
  };
}

function kitOf({ course, isBuiltIn, labs, data, isOwn, ...parts }: Ingredients): Kit {
  const reads = joinReads(labs.map((lab) => lab.reads));
  return {
    course: courseText(course),
    isBuiltIn,
    dataNames: Object.fromEntries(data.map(([path, files]) => [path, files.map(({ name }) => name)])),
    teaching: parts.teaching,
    labFolders: parts.labFolders.toSorted(),
    glossaryTerms: parts.glossaryTerms,
    templates: parts.templates,
    files: Object.fromEntries(sortedByName(Object.entries(parts.files))),
    reads,
    ownLabFiles: Object.keys(reads.readLabFile).filter(isOwn),
  };
}

function stampedPage(html: string, { title, description }: CourseFile, stamp: SiteStamp): string {
  const head = [
    `<title>${escapeMarkup(title)}</title>`,
    `<meta name="description" content="${escapeMarkup(description)}" />`,
    ...(stamp.mode === 'scorm' ? [] : ['<link rel="manifest" href="./manifest.webmanifest" />']),
    `<script type="application/json" id="site-stamp">${JSON.stringify(stamp)}</script>`,
  ];
  return html.replace(/<title>.*<\/title>/, () => head.join('\n    '));
}

/** Everything that the browser should keep: all but the builder's, and the built-in data of labs that the course leaves out. */
function offlineList(
  files: SiteFiles,
  { labs, files: given }: Ingredients,
  { mode, version }: SiteStamp,
): OfflineList {
  const used = labs.flatMap(({ bundle }) => Object.values(bundle.manifest.data ?? {}).flatMap(possibleFiles));
  const isUnused = (path: string): boolean =>
    path.startsWith('data/') && given[path]?.origin === 'built-in' && !used.includes(path);
  const list = [...files]
    .filter(([path]) => path !== 'sw.js' && !FOR_BUILDER.test(path) && !isUnused(path))
    .map(([path, file]) => ({ url: urlOf(path), hash: hashOf(file), exact: EXACT.test(path) }));
  return { mode, version, files: list };
}

export function assembleSite(given: Ingredients, mode: SiteMode): Site {
  const { course, templates } = given;
  const manifest = {
    ...(JSON.parse(templates['manifest.webmanifest']) as object),
    name: course.title,
    description: course.description,
  };
  const unsorted = new Map<string, SiteFile>([
    ...Object.entries(given.files).map(
      ([path, { hash }]) => [path, { hash, source: given.sourceOf(path) }] as const,
    ),
    ...TEMPLATES.map((path) => [path, { text: templates[path] }] as const),
    ['manifest.webmanifest', { text: JSON.stringify(manifest, null, 2) }],
    ...Object.entries(courseFiles(course, given.labs)),
    ...given.data.flatMap(([, files], index) =>
      files.map((file) => [bundledPath(index, file.name), file] as const),
    ),
    [KIT, { text: JSON.stringify(kitOf(given)) }],
  ]);
  // A learning platform serves its files behind a log-in and at changing addresses, so a package has no offline copy.
  const isLeftOut = (path: string): boolean =>
    mode === 'scorm' && (FOR_BUILDER.test(path) || ['sw.js', 'manifest.webmanifest'].includes(path));
  const files = new Map(sortedByName(unsorted).filter(([path]) => !isLeftOut(path)));

  const hashes = [...files].map(([path, file]) => [path, hashOf(file)] as const);
  const stamp: SiteStamp = {
    mode,
    version: shortHash(JSON.stringify(hashes)),
    courseId: shortHash(course.title),
    integrity: Object.fromEntries(hashes.filter(([path]) => path.startsWith('course/') && EXACT.test(path))),
  };
  files.set('index.html', { text: stampedPage(templates['index.html'], course, stamp) });
  if (mode !== 'scorm')
    files.set('sw.js', {
      text: `const SITE = ${JSON.stringify(offlineList(files, given, stamp))};\n${templates['sw.js']}`,
    });
  // Without this, GitHub Pages leaves out every file whose name starts with an underscore.
  if (mode === 'published') files.set('.nojekyll', { text: '' });
  return { files, stamp };
}

export const fileList = (paths: Iterable<string>): string => [...paths, ''].join('\n');
