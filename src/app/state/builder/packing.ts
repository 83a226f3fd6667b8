// The files that the builder hands over: a site, a SCORM package, and the course's own files.
import { strToU8 } from 'fflate';
import { OWN_KEY } from '../../../course/answer-key';
import { labSettings, type CourseFile } from '../../../course/course-schema';
import { courseText } from '../../../course/course-text';
import { assembleSite, FILE_LIST, fileList, type Site } from '../../../course/site/assemble';
import type { Kit } from '../../../course/site/kit';
import type { MadeLab } from '../../../course/site/make-lab';
import { scormPackage, zipOf } from '../../../course/site/scorm-package';
import type { SiteFile } from '../../../course/site/site-file';
import type { SiteMode } from '../../../course/site/site-stamp';
import { dataPathsOf, filesAt, labsOf, type Draft } from './draft';
import { ownKey } from './own-answers';
import { siteBytes } from './site-bytes';
import { SET_ASIDE } from './starts';

/** A draft that has no fault, with its labs made. */
export interface Checked {
  draft: Draft;
  course: CourseFile;
  labs: MadeLab[];
}

/** Where the files of a site come from: the builder's own site, or the draft's data by its hash. */
export interface Stock {
  kit: Kit;
  blobs: Map<string, Blob>;
}

export function siteOf({ kit }: Stock, { draft, course, labs }: Checked, mode: SiteMode): Site {
  const data = dataPathsOf(labsOf({ course }).map(({ lab }) => lab)).map(
    (path): [string, ReturnType<typeof dataFiles>] => [path, dataFiles(draft, path)],
  );
  return assembleSite(
    {
      ...kit,
      course,
      isBuiltIn: false,
      labs,
      data,
      sourceOf: (path) => path,
      isOwn: (path) => kit.ownLabFiles.includes(path),
    },
    mode,
  );
}

function dataFiles({ files }: Draft, path: string): { name: string; hash: string; source: string }[] {
  return filesAt(files, path).map(({ name, hash }) => ({ name, hash, source: hash }));
}

/** The content of a file that needs no fetching. */
export const blobOf = ({ blobs }: Stock, file: SiteFile): Blob | undefined =>
  'text' in file ? new Blob([file.text]) : blobs.get(file.source);

async function bytesOf(stock: Stock, file: SiteFile): Promise<Uint8Array> {
  if ('text' in file) return strToU8(file.text);
  const blob = stock.blobs.get(file.source);
  return blob ? new Uint8Array(await blob.arrayBuffer()) : siteBytes(file.source, file.hash);
}

/** A site as a zip for any static host, or as a SCORM package. */
export async function packSite(
  stock: Stock,
  checked: Checked,
  mode: SiteMode,
  onProgress: (fraction: number) => void,
): Promise<Uint8Array> {
  const site = siteOf(stock, checked, mode);
  const bytes = new Map<SiteFile, Uint8Array>();
  const waiting = site.files.values();
  const fetchRest = async (): Promise<void> => {
    for (const file of waiting)
      onProgress(bytes.set(file, await bytesOf(stock, file)).size / site.files.size);
  };
  // Six at a time, as a browser would for a page.
  await Promise.all(Array.from({ length: 6 }, fetchRest));
  const contentOf = (file: SiteFile): Uint8Array => bytes.get(file) as Uint8Array;
  if (mode === 'scorm') return scormPackage(site, checked.course.title, contentOf);
  const files = [...site.files].map(([path, file]) => [path, contentOf(file)] as const);
  return zipOf([...files, [FILE_LIST, strToU8(fileList(site.files.keys()))]]);
}

export const keyText = (draft: Draft): string => `${JSON.stringify(ownKey(draft), undefined, 1)}\n`;

/** All that the course is made from, for the builder or the command line to go on with. */
export async function packCourse(stock: Stock, draft: Draft, course: CourseFile): Promise<Uint8Array> {
  const { kit } = stock;
  const setAside = draft.setAside.flatMap((lab) => labSettings.safeParse(lab).data ?? []);
  const data = dataPathsOf([...labsOf({ course }).map(({ lab }) => lab), ...setAside]).flatMap((path) =>
    filesAt(draft.files, path),
  );
  const files: (readonly [string, SiteFile])[] = [
    ['course.json', { text: courseText(course) }],
    [OWN_KEY, { text: keyText(draft) }],
    ...(setAside.length > 0 ? [[SET_ASIDE, { text: JSON.stringify(setAside, undefined, 2) }] as const] : []),
    // A path that leads out of the course's folder has no place in a zip.
    ...data
      .filter(({ path }) => !/^\/|(^|\/)\.\.\//.test(path))
      .map(({ path, hash }) => [path, { hash, source: hash }] as const),
    ...kit.ownLabFiles.map(
      (path) => [`labs/${path}`, { text: kit.reads.readLabFile[path] as string }] as const,
    ),
    ...Object.entries(kit.files).flatMap(([path, { hash, origin }]) =>
      origin === 'own' ? [[`public/${path}`, { hash, source: path }] as const] : [],
    ),
  ];
  return zipOf(
    await Promise.all(files.map(async ([path, file]) => [path, await bytesOf(stock, file)] as const)),
  );
}
