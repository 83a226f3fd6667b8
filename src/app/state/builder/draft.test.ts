import { readdirSync, readFileSync } from 'node:fs';
import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { fuzzRuns } from '../../../../test/sweep';
import { parseCourseFile } from '../../../course/course-file';
import { courseText } from '../../../course/course-text';
import { filesAt, labsOf, readDraft, withValue } from './draft';
import { addLab, addUnit, freshLab, moveLab, moveUnit, removeLab, removeUnit } from './outline';
import { ownKey, withAnswers } from './own-answers';
import { creditInNote, filesOf, giveData, MAX_DATA_BYTES, withPlainNames } from './own-data';
import { packCourse } from './packing';
import { fromFiles, fromSite } from './starts';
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
  expect(await fromFiles([file('course (2).json', `\uFEFF${COURSE}`)], stored, [draft])).toEqual({
    draft,
    remarks: [expect.stringContaining('taken from your draft “Wind”')],
  });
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
  expect(stored.state.getState().earlier[0]).toEqual({ ...draft, leftAt: expect.any(Number) });
});

test('a zip from PowerShell, with a key that was downloaded twice, opens whole', async () => {
  const { stored, draft } = await opened();
  const entries = Object.entries(FOLDER).map(([name, text]) => [
    `wind/${name}`.replaceAll('/', '\\').replace('own-key', 'own-key (1)'),
    strToU8(text),
  ]);
  const zip = zipSync(Object.fromEntries(entries));
  expect(await fromFiles([file('wind.zip', zip)], stored, [])).toEqual({ draft, remarks: [] });
});

test('worked answers follow their question to a new title and to the site’s own builder, but not to another question', async () => {
  const { stored, draft } = await opened();
  const renamed = { ...draft.course, title: 'Weather' };
  const answersIn = async (course) =>
    (await fromSite({ dataNames: {} }, course, stored, [draft])).draft.answers;
  expect(await answersIn(renamed)).toEqual(draft.answers);
  expect(
    await answersIn(withValue(renamed, ['units', 0, 'labs', 0, 'questions', 0, 'text'], 'How?')),
  ).toEqual({});
});

test('an earlier key replaces nothing that has been typed, and a rubric loses its list marks', async () => {
  const { draft } = await opened();
  const answerAfter = (typed) =>
    ownKey(withAnswers(withValue(draft, ['answers', 'spectra', 'questions', 'ours'], typed), draft.answers))
      .labs.spectra.questions.ours;
  expect(answerAfter({ answer: 'Mine.' })).toEqual({ answer: 'Mine.', rubric: [] });
  expect(answerAfter({ rubric: ['- One', '', '2. Two', '-5/3 is named', '0.4 is found'] })).toEqual({
    answer: 'Because.',
    rubric: ['One', 'Two', '-5/3 is named', '0.4 is found'],
  });
});

test('files that the course has keep their place, and none is lost to a name or to the limit of all data', async () => {
  const { stored, draft } = await opened();
  stored.open(draft);
  const dataOf = (i) => labsOf(stored.draft)[i].lab.data.record;
  const give = (id, files) => giveData(stored, id, 'record', { files, options: { rate: '10' } });
  for (const id of ['spectra', 'a']) await give(id, filesOf(stored, dataOf(0)));
  const expected = { files: ['./data/mast/'], import: { rate: '10' } };
  expect([dataOf(0), dataOf(1), stored.draft.files]).toEqual([expected, expected, draft.files]);

  const alike = withPlainNames([file('x#1.csv', '1'), file('x?1.csv', '2')]);
  await expect(give('b', alike)).rejects.toThrow('both be called x_1.csv');
  stored.blobs.set(draft.files['data/mast/b.csv'], { size: MAX_DATA_BYTES - 1 });
  await expect(give('b', [file('more.csv', '4')])).rejects.toThrow('500 MB in all');
  expect(dataOf(2)).toBeUndefined();
});

test('the stored draft and the course’s files of format 1 open whole, and agree', async () => {
  const { drafts } = JSON.parse(readFileSync('test/samples/builder-v1/drafts.json', 'utf8'));
  const [draft, earlier] = drafts.map(readDraft);
  expect([draft, earlier]).toEqual(drafts);

  const folder = 'test/samples/builder-v1/files';
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(json|csv)$/.test(name),
  );
  const given = names.map((name) => file(name.replaceAll('\\', '/'), readFileSync(`${folder}/${name}`)));
  const { draft: reopened, remarks } = await fromFiles(given, new StoredDraft(), []);
  const partsOf = (one) => [JSON.parse(courseText(one.course)), one.files, one.setAside, ownKey(one)];
  expect([partsOf(reopened), remarks]).toEqual([partsOf(draft), []]);
  const [{ lab }] = labsOf(reopened);
  expect([lab.note, lab.due, lab.leaveOut, reopened.setAside[0].weight]).toEqual([
    'Bring $u^2$.',
    '2027-02-15T17:00+01:00',
    ['symmetry'],
    2,
  ]);
  expect(ownKey(reopened).labs[lab.id].questions[lab.questions[0].id]).toEqual({
    answer: 'A gust.',
    rubric: ['Names the gust.', 'Gives its size.'],
  });
});

test('a public record is credited in the lab’s note, once', async () => {
  const { stored, draft } = await opened();
  stored.open(draft);
  for (let i = 0; i < 2; i++) creditInNote(stored, 'spectra', { title: 'A sonic', credit: 'USDA-ARS (CC0)' });
  expect(labsOf(stored.draft)[0].lab.note).toBe('Hello\n\nA sonic, from USDA-ARS (CC0).');
});
