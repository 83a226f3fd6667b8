import { csvParse, csvParseRows } from 'd3-dsv';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { handInText } from '../../test/hand-ins';
import { fingerprint } from './fingerprint';
import { gradebookCsv } from './gradebook';
import { markKey } from './marks';
import { openSubmissions } from './submissions';

const entry = (id) => ({
  id,
  tasks: ['square'],
  questions: ['why'],
  points: { tasks: { square: 0.1 }, questions: { why: 2 } },
});
const COURSE = { title: 'A short course', labs: [entry('toy'), entry('other'), entry('unset')] };
const PASSED = { basis: '', reports: [{ task: 'square', status: 'passed' }] };

async function opened(files) {
  const all = [];
  const given = Object.entries(files).map(([name, content]) => ({ name, blob: new Blob([content]) }));
  for await (const submission of openSubmissions(given)) all.push(submission);
  return all;
}

/** The gradebook of these hand-ins, had all their code passed. */
async function gradebook(texts, marks = []) {
  const submissions = await opened(Object.fromEntries(texts.map((text, i) => [`${i}.json`, text])));
  const checked = submissions.map((one) => ({ ...one, checked: { toy: PASSED, other: PASSED } }));
  return gradebookCsv(COURSE, checked, new Map(marks.map((mark) => [markKey(mark), mark])));
}

const markFor = (name, answer, points, comment = '') => ({
  student: { name, id: name },
  lab: 'toy',
  question: 'why',
  answer: fingerprint(answer),
  points,
  comment,
});

test('a score written in a hand-in counts for nothing', async () => {
  const [row] = csvParse(gradebookCsv(COURSE, await opened({ 'a.json': handInText('a', '') }), new Map()));
  expect(row).toMatchObject({
    Total: '0',
    'toy task square': '',
    Notes: 'toy: The code is not checked yet.',
  });
});

test('a student’s labs share a row, however the name was typed', async () => {
  const texts = [
    handInText('A b', '', { answers: { why: 'So.' } }),
    handInText(' a  B', '', { lab: 'other' }),
  ];
  const rows = csvParse(await gradebook(texts, [markFor('a b', 'So.', 0.2)]));
  expect([...rows]).toMatchObject([
    { 'toy score': '0.3', 'other score': '0.1', Total: '0.4', 'Out of': '4.2' },
  ]);
});

test('a mark lapses when a later hand-in changes the answer', async () => {
  const texts = ['First.', 'Second.'].map((why, madeAt) => handInText('a', '', { answers: { why }, madeAt }));
  const [row] = csvParse(await gradebook(texts, [markFor('a', 'First.', 2, 'Good.')]));
  expect(row).toMatchObject({ 'toy question why': '', 'toy comments': '', Files: '1.json' });
  expect(row.Notes).toBe('toy: The latest of 2 hand-ins. toy: 1 answer not marked yet.');
});

test('a borrowed ID replaces nobody, and is pointed out', async () => {
  const rows = csvParse(
    await gradebook([handInText('a', ''), handInText('b', '', { id: 'a', madeAt: 2e12 })]),
  );
  expect(rows.map(({ Name, Notes }) => [Name, Notes])).toEqual(
    ['a', 'b'].map((name) => [name, 'toy: This ID is also given with another name.']),
  );
});

test('no cell can become a formula, whether a spreadsheet splits at commas, semicolons or tabs', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\t\r\n a'), minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(text, text, text, async (name, comment, lab) => {
    const texts = [handInText(name, '', { answers: { why: 'So.' } }), handInText('b', '', { lab })];
    const csv = await gradebook(texts, [markFor(name, 'So.', 1, comment)]);
    const cells = [
      ...csvParseRows(csv).flat(),
      ...csv.split(/[;\t\r\n]/).map((cell) => cell.replace(/^"+/, '')),
    ];
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test('in a platform’s zip, each bad file is refused on its own', async () => {
  const good = (name) => strToU8(handInText(name, ''));
  const zip = zipSync({
    'a/a.json': good('a'),
    'b/cut.zip': zipSync({ 'b.json': good('b') }).slice(0, 50),
    'c/own.zip': zipSync({ 'c.json': good('c'), '__MACOSX/._c.json': good('c') }),
    'd/report.pdf': strToU8('%PDF'),
    'e/bomb.json': new Uint8Array(5e6),
    'f/f.json': [good('f'), { level: 0 }],
  });
  // The bomb's entry in the directory claims 100 bytes.
  new DataView(zip.buffer).setUint32(Buffer.from(zip).lastIndexOf('e/bomb.json') - 22, 100, true);
  const outcomes = (await opened({ 'all.zip': zip })).map(
    ({ handIn, problem }) => handIn?.student.name ?? problem,
  );
  expect(outcomes).toEqual([
    'a',
    expect.stringContaining('b/cut.zip is damaged'),
    'c',
    expect.stringContaining('d/report.pdf is not a hand-in'),
    expect.stringContaining('e/bomb.json is damaged'),
    'f',
  ]);
});
