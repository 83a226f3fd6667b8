import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { openCourse } from '../src/cli/open-course';
import { PACKAGE_ROOT } from '../src/cli/package-root';
import { bundleLab, workedAnswers } from '../src/course/bundle-course';
import { courseText, Folder } from './command';
import { course as builtIn } from './labs';
import { hasReleases, releasedPaths, RELEASES } from './releases';

const replacedByFile = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'labs', 'replaced-by-file.json'), 'utf8'));
const laterIds = builtIn.labIds.filter((id) => !replacedByFile.includes(id));

const ownLab = (id) => ({
  [`labs/${id}/lab.ts`]: "export default { title: 'Mine', summary: 'My own lab.', parameters: {} };",
  [`labs/${id}/script.ts`]: 'export const run = () => ({ values: { answer: 42 } });',
  [`labs/${id}/text.md`]: 'My own text.\n\n## Goals\n\n- Mine.\n',
});

let folder;
afterEach(() => folder?.remove());

function courseOf(labs, files) {
  folder = new Folder({ 'course.json': courseText(labs), ...files });
  return openCourse(folder.path('course.json')).course;
}

test.skipIf(!hasReleases)('every released lab is replaced file by file', () => {
  const released = RELEASES.flatMap(releasedPaths).flatMap(
    (path) => /^([^/]+)\/lab\.ts$/.exec(path)?.[1] ?? [],
  );
  expect(replacedByFile).toEqual(expect.arrayContaining(released));
});

test.each(laterIds)('a course’s own %s has none of the built-in lab’s files', (id) => {
  const course = courseOf([id], ownLab(id));
  expect(Object.keys(course.sources(id).files)).toEqual([`${id}/lab.ts`, `${id}/script.ts`]);
  for (const name of ['answers.md', 'card.svg', 'checks.ts', 'figures.ts'])
    expect(course.folder.readLabFile(`${id}/${name}`)).toBeUndefined();
  expect(course.folder.readReplaced(`${id}/text.md`)).toBeUndefined();
  const bundle = bundleLab(course, id);
  expect(bundle).toMatchObject({
    tasks: [],
    questions: [],
    readingHtml: expect.stringContaining('My own text'),
  });
  expect(workedAnswers(course, bundle)).toEqual({});
});

test('a file that such a lab lacks is asked for, and not taken from the built-in lab', () => {
  const [id] = laterIds;
  const course = courseOf([id], { [`labs/${id}/lab.ts`]: ownLab(id)[`labs/${id}/lab.ts`] });
  expect(() => course.sources(id)).toThrow(`The course needs labs/${id}/script.ts`);
});

test.each(laterIds)('a course’s own %s changes no other built-in lab', (id) => {
  const others = builtIn.labIds.filter((other) => other !== id);
  const course = courseOf(others, ownLab(id));
  for (const other of others) expect(course.sources(other), other).toEqual(builtIn.sources(other));
});

test('a built-in file imports from the hidden lab, and a course’s file from its own', () => {
  const builtInFiles = {
    'a/lab.ts': '',
    'a/script.ts': "import '../b/script';",
    'b/script.ts': "import './lab';",
    'b/lab.ts': 'built in',
  };
  const ownFiles = {
    'b/lab.ts': 'own',
    'b/script.ts': "import './lab'; // own",
    'c/lab.ts': '',
    'c/script.ts': "import '../b/script';",
  };
  const course = courseOf(['a', 'b', 'c']).withFolder({
    readLabFile: (path) => ownFiles[path] ?? builtInFiles[path],
    readBuiltIn: (path) => builtInFiles[path],
    readReplaced: () => undefined,
    standsAlone: (path) => path.startsWith('b/'),
  });
  expect(['a', 'b', 'c'].map((id) => course.sources(id).files['b/lab.ts'])).toEqual([
    'built in',
    'own',
    'own',
  ]);
});

test('without its own lab.ts a later lab takes single files, as a released one does even with it', () => {
  const [id] = laterIds;
  const revised = `${builtIn.requireLabFile('spectra/lab.ts')}// Mine`;
  const course = courseOf([id, 'spectra'], {
    [`labs/${id}/text.md`]: 'Mine',
    'labs/spectra/lab.ts': revised,
  });
  expect(course.folder.readLabFile(`${id}/text.md`)).toBe('Mine');
  expect(course.sources(id)).toEqual(builtIn.sources(id));
  expect(course.sources('spectra').files).toEqual({
    ...builtIn.sources('spectra').files,
    'spectra/lab.ts': revised,
  });
});

test('a course has only the labs that it lists, so new built-in labs leave its totals alone', () => {
  expect(courseOf([]).labIds).toEqual([]);
  folder.write('course.json', JSON.stringify({ version: 1, title: 'A course' }));
  expect(() => openCourse(folder.path('course.json'))).toThrow('units');
});
