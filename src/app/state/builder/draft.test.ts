import { readFileSync } from 'node:fs';
import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { fuzzRuns } from '../../../../test/sweep';
import { parseCourseFile } from '../../../course/course-file';
import { courseText } from '../../../course/course-text';
import { filesAt, labsOf, withValue } from './draft';
import { addLab, addUnit, freshLab, moveLab, moveUnit, removeLab, removeUnit } from './outline';
import { packCourse } from './packing';
import { fromFiles } from './starts';
import { StoredDraft } from './stored-draft';

vi.mock('../../services/storage/notes', () => ({ STORAGE_NAME: 'draft-test' }));
vi.mock('../../services/site/course-files', () => ({}));

const SAMPLE = readFileSync('test/samples/course-v1/course.json', 'utf8');
const file = (name, content) => ({ name, blob: new Blob([content]) });
const LAB = {
  id: 'spectra',
  note: 'Hello',
  data: { record: { files: ['./data/mast/'], import: { rate: 20 } } },
  questions: [{ id: 'ours', title: 'Ours', text: 'Why?' }],
};
const COURSE = JSON.stringify({
  version: 1,
  title: 'Wind',
  units: [
    { title: 'A', labs: [LAB, 'a', 'b'] },
    { title: 'B', labs: ['c'] },
  ],
});
const KEY = JSON.stringify({
  labs: { spectra: { questions: { ours: { answer: 'Because.', rubric: ['Says so.'] } } } },
});
const FOLDER = {
  'course.json': COURSE,
  'own-key.json': KEY,
  'data/mast/b.csv': '2',
  'data/mast/a/1.csv': '1',
  'data/mast/.DS_Store': '',
  'data/other.csv': '3',
};

async function opened() {
  const stored = new StoredDraft();
  await stored.load();
  const zip = zipSync(
    Object.fromEntries(
      Object.entries(FOLDER).flatMap(([name, text]) => [
        [`wind/${name}`, strToU8(text)],
        [`__MACOSX/wind/${name}`, strToU8('')],
      ]),
    ),
  );
  return { stored, ...(await fromFiles([file('wind.zip', zip)], stored, [])) };
}

test.each([SAMPLE, readFileSync('course.json', 'utf8'), COURSE])(
  'course %# means the same once the builder has written it',
  (text) => {
    const read = (json) => ({ ...parseCourseFile(json, 'course.json').file, $schema: undefined });
    expect(read(courseText(read(text)))).toEqual(read(text));
  },
);

test('a zipped folder opens with its data and its key, and its files open again as the same draft', async () => {
  const { stored, draft, remarks } = await opened();
  expect([filesAt(draft.files, './data/mast/').map(({ name }) => name), remarks]).toEqual([
    ['mast/a/1.csv', 'mast/b.csv'],
    [],
  ]);
  const changed = removeLab(draft, labsOf(draft)[0].lab);
  const zip = await packCourse(
    { kit: { ownLabFiles: [], files: {} }, blobs: stored.blobs },
    changed,
    changed.course,
  );
  const again = (await fromFiles([file('wind-files (1).zip', zip)], stored, [])).draft;
  expect([again.course.units, again.setAside, again.files, again.answers]).toEqual([
    changed.course.units,
    changed.setAside,
    draft.files,
    draft.answers,
  ]);
});

test('a course.json alone takes data and answers from an earlier draft, or says that they are missing', async () => {
  const { stored, draft } = await opened();
  expect((await fromFiles([file('course (2).json', `\uFEFF${COURSE}`)], stored, [draft])).draft).toEqual(
    draft,
  );
  expect((await fromFiles([file('course.json', COURSE)], stored, [])).remarks).toEqual([
    expect.stringContaining('own-key.json'),
  ]);
});

test.each([
  [file('course.json', '{ "version": 1,\n}'), 'course.json, line 2'],
  [file('own-key.json', KEY), 'There is no course.json'],
  [file('site.zip', zipSync({ 'course/index.json': strToU8('{}') })), 'This is a site'],
  [file('cut.zip', zipSync({ 'course.json': strToU8(COURSE) }).slice(0, 90)), 'cut.zip is damaged'],
])('a wrong file is refused with its cause (%#)', async (given, cause) => {
  await expect(fromFiles([given], new StoredDraft(), [])).rejects.toThrow(cause);
});

test('no order of moves and removals loses a lab or its settings', async () => {
  const { draft: start } = await opened();
  const all = (draft) =>
    [...labsOf(draft).map(({ lab }) => lab), ...draft.setAside].toSorted((a, b) => a.id.localeCompare(b.id));
  const action = fc.tuple(fc.nat(5), fc.nat(20), fc.constantFrom(1, -1));
  const property = fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
    let draft = start;
    for (const [kind, n, by] of actions) {
      const pick = (list) => list[n % list.length];
      const [lab, aside, unit] = [
        pick(labsOf(draft))?.lab,
        pick(draft.setAside),
        pick([...draft.course.units.keys()]),
      ];
      const hasUnit = unit !== undefined;
      draft =
        [
          () => lab && moveLab(draft, lab.id, by),
          () => lab && removeLab(draft, lab),
          () => aside && hasUnit && addLab(draft, unit, freshLab(start.course, aside.id)),
          () => addUnit(draft),
          () => hasUnit && removeUnit(draft, unit),
          () => hasUnit && moveUnit(draft, unit, by),
        ][kind]() || draft;
    }
    expect(all(draft)).toEqual(all(start));
  });
  fc.assert(property, { seed: 30, numRuns: fuzzRuns(1000) });
});

test('a draft outlasts a reload with its faults, typing is undone as one step, and a new start keeps the old draft', async () => {
  const { stored, draft } = await opened();
  stored.open(draft);
  for (const title of ['W', 'We', '']) stored.set(['course', 'title'], title);
  stored.set(['course', 'points', 'task'], 'many');
  const reloaded = new StoredDraft();
  await vi.waitFor(async () => (await reloaded.load(), expect(reloaded.draft).toEqual(stored.draft)));
  expect(await reloaded.blobs.get(draft.files['data/mast/b.csv']).text()).toBe('2');
  stored.undo();
  stored.undo();
  expect(stored.draft).toEqual(draft);
  stored.open(withValue(draft, ['course', 'title'], 'Another'));
  expect(stored.state.getState().earlier[0]).toEqual(draft);
});
