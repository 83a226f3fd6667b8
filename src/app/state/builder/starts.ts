// What a draft can start from: a plan, the site's own course, or the files of another.
import { unzipSync } from 'fflate';
import * as z from 'zod';
import { InputError } from '../../../common/input-error';
import { counted, listed } from '../../../common/words';
import { OWN_KEY, parseKey } from '../../../course/answer-key';
import { bundledPath } from '../../../course/bundled-data';
import { MAX_COURSE_BYTES, parseCourseFile } from '../../../course/course-file';
import { labSettings, type CourseFile } from '../../../course/course-schema';
import type { Kit } from '../../../course/site/kit';
import type { Teaching } from '../../../course/teaching';
import { decodeText } from '../../../formats/files/encoding';
import type { InputFile } from '../../../formats/files/reader';
import { dataPathsOf, DRAFT_VERSION, filesAt, labsOf, plainPath, type Draft } from './draft';
import { freshLab } from './outline';
import { unanswered, withAnswersOf } from './own-answers';
import { MAX_DATA_BYTES } from './own-data';
import { siteBytes } from './site-bytes';
import type { StoredDraft } from './stored-draft';

/** Among the course's files, this holds the settings of labs that were taken out. */
export const SET_ASIDE = 'set-aside.json';

export interface Start {
  draft: Draft;
  /** What its author should know of it. */
  remarks: string[];
}

const draftOf = (course: CourseFile): Draft => ({
  version: DRAFT_VERSION,
  course,
  answers: {},
  files: {},
  setAside: [],
});

/** The labs of a plan that a site does not hold. */
export function lacking(site: CourseFile, { weeks }: Teaching['plans'][number]): string[] {
  const held = labsOf({ course: site }).map(({ lab }) => lab.id);
  return weeks.flatMap(({ labs }) => labs).filter((id) => !held.includes(id));
}

export function fromPlan(site: CourseFile, plan: Teaching['plans'][number]): Start {
  const absent = lacking(site, plan);
  const units = plan.weeks
    .map(({ title, labs }) => ({
      title,
      description: '',
      labs: labs.filter((id) => !absent.includes(id)).map((id) => freshLab(site, id)),
    }))
    .filter(({ labs }) => labs.length > 0);
  return {
    draft: draftOf({ ...site, title: plan.title, description: plan.description, units }),
    remarks:
      absent.length > 0 ? [`This site does not hold ${listed(absent)}, so the plan comes without.`] : [],
  };
}

const NO_KEY = `Some of this course’s own questions have no worked answer here. If you wrote them, they are in ${OWN_KEY} among the course’s files, and “Download” can take them from it.`;

export async function fromSite(
  kit: Kit,
  course: CourseFile,
  stored: StoredDraft,
  others: Draft[],
): Promise<Start> {
  const files: Draft['files'] = {};
  for (const [index, [given, names]] of Object.entries(kit.dataNames).entries()) {
    for (const name of names) {
      const path = plainPath(given).replace(/[^/]*$/, () => name);
      files[path] = await stored.keep(await siteBytes(bundledPath(index, name)));
    }
  }
  const published = kit.isBuiltIn ? undefined : course;
  const draft = withAnswersOf(others, { ...draftOf(course), files, published });
  return { draft, remarks: unanswered(draft).length > 0 ? [NO_KEY] : [] };
}

/** The files given, with those in a zip in place of the zip if it comes alone. */
async function contentsOf(files: InputFile[]): Promise<Map<string, Uint8Array>> {
  let room = MAX_DATA_BYTES;
  const admit = (bytes: number): true => {
    if ((room -= bytes) < 0)
      throw new InputError(
        `These files hold over ${MAX_DATA_BYTES / 1e6} MB, which is more than a course may.`,
      );
    return true;
  };
  const contents = new Map<string, Uint8Array>();
  for (const { name, blob } of files.filter(({ blob }) => admit(blob.size)))
    contents.set(name, new Uint8Array(await blob.arrayBuffer()));
  const [[name, bytes]] = contents;
  if (files.length > 1 || !/\.zip$/i.test(name)) return contents;
  try {
    const isWanted = (entry: { name: string; originalSize: number }): boolean =>
      !/[/\\]$|(^|[/\\])(__MACOSX|node_modules)[/\\]/.test(entry.name) && admit(entry.originalSize);
    // Windows PowerShell writes a zip's paths with backslashes.
    const entries = Object.entries(unzipSync(bytes, { filter: isWanted }));
    return new Map(entries.map(([path, content]) => [path.replaceAll('\\', '/'), content]));
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`${name} is damaged or cut short. Download it again.`);
  }
}

function courseAmong(names: string[]): string {
  // A browser adds a number to the name of a second download.
  const [found] = names
    .filter((name) => /(^|\/)course[^/]*\.json$/i.test(name) && !name.endsWith('.schema.json'))
    .sort((a, b) => a.length - b.length);
  if (found ?? (names.length === 1 && /^[^/]*\.json$/i.test(names[0]) && !/key/i.test(names[0])))
    return found ?? names[0];
  throw new InputError(
    names.some((name) => /(^|\/)course\/index\.json$/.test(name))
      ? 'This is a site or a SCORM package. Open the zip of the course’s files instead, or the builder of that site.'
      : 'There is no course.json among these. Open one, or the zip of the course’s files.',
  );
}

/** Data and answers that the files lack are taken from `others`, where those have them. */
export async function fromFiles(given: InputFile[], stored: StoredDraft, others: Draft[]): Promise<Start> {
  const all = await contentsOf(given);
  const name = courseAmong([...all.keys()]);
  const folder = name.replace(/[^/]*$/, '');
  const contents = new Map(
    [...all]
      .filter(([path]) => path.startsWith(folder))
      .map(([path, bytes]) => [path.slice(folder.length), bytes]),
  );
  const textOf = (path: string): string | undefined =>
    contents.has(path) ? decodeText(contents.get(path) as Uint8Array) : undefined;
  if ((all.get(name) as Uint8Array).length > MAX_COURSE_BYTES)
    throw new InputError(`${name} is larger than ${MAX_COURSE_BYTES / 1e6} MB, so it is no course.`);
  const { file: course } = parseCourseFile(textOf(name.slice(folder.length)) as string, name);
  const listedLabs = labsOf({ course }).map(({ lab }) => lab);
  const setAside = readSetAside(textOf(SET_ASIDE)).filter(
    ({ id }) => !listedLabs.some((lab) => lab.id === id),
  );

  const files: Draft['files'] = {};
  const remarks: string[] = [];
  const present = Object.fromEntries([...contents.keys()].map((path) => [path, '']));
  for (const dataPath of dataPathsOf([...listedLabs, ...setAside])) {
    const here = filesAt(present, dataPath);
    for (const { path } of here) files[path] = await stored.keep(contents.get(path) as Uint8Array);
    const lender = here.length === 0 && others.find((other) => filesAt(other.files, dataPath).length > 0);
    if (!lender) continue;
    for (const { path, hash } of filesAt(lender.files, dataPath)) files[path] = hash;
    remarks.push(
      `${dataPath} is not among these files, so it is taken from your draft “${lender.course.title}”.`,
    );
  }
  const keyName = [OWN_KEY, ...contents.keys()].find(
    (path) => contents.has(path) && /^own-key[^/]*\.json$/.test(path),
  );
  const opened = { ...draftOf(course), files, setAside, published: course };
  const draft = keyName
    ? { ...opened, answers: parseKey(textOf(keyName) as string, keyName).labs }
    : withAnswersOf(others, opened);
  if (!keyName && unanswered(draft).length > 0) remarks.push(NO_KEY);
  const unused = [...contents.keys()].filter((path) => /^(labs|public)\//.test(path)).length;
  if (unused > 0)
    remarks.push(
      `The builder takes labs and pictures from its own site, so it has not read the ${counted(unused, 'file')} under labs/ and public/. Keep them.`,
    );
  return { draft, remarks };
}

function readSetAside(text = '[]'): Draft['setAside'] {
  try {
    return z.array(labSettings).parse(JSON.parse(text));
  } catch {
    throw new InputError(`${SET_ASIDE} is damaged. Open the course without it.`);
  }
}
