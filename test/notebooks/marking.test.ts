import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { entryOf } from '../../src/course/bundle-course';
import { typesetAnswer } from '../../src/coursework/answer-text';
import { parseFile } from '../../src/coursework/file-format';
import { HAND_IN } from '../../src/coursework/hand-in';
import { identicalParts } from '../../src/coursework/marking/identical';
import { scoreOf, unmarkedParts } from '../../src/coursework/marking/scores';
import { scoresCsv } from '../../src/coursework/marking/scores-csv';
import { wholeLab } from '../../src/coursework/marking/submissions';
import { leftOut, submittedLabs } from '../../src/coursework/marking/submitted-labs';
import { termOf } from '../../src/coursework/marking/term';
import { RECORD_TYPE } from '../../src/coursework/notebook/format';
import { bundleOf, course } from '../labs';
import { opened } from '../marking';
import {
  changedLab,
  download,
  edited,
  handInOf,
  indexOf,
  sourceOf,
  statuses,
  taskCell,
  verdicts,
} from './jupyter';

const LAB = 'reynolds-stress';
const TEXT = readFileSync('test/samples/notebook-v1/reynolds-stress.ipynb', 'utf8');
const done = JSON.parse(TEXT);
const entry = entryOf(course, bundleOf(LAB));
const RULES = { notebooks: true };
const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const mapCells = (notebook, change) => ({ ...notebook, cells: notebook.cells.map(change) });
const later = (notebook) =>
  JSON.parse(JSON.stringify(notebook).replace(/"time":(\d+)/g, (_, time) => `"time":${Number(time) + 5000}`));

/** The rows of the marking page for these notebooks, by their files' names. */
async function marked(notebooks, { lab, due } = {}) {
  const files = Object.entries(notebooks).map(([name, notebook]) => [name, JSON.stringify(notebook)]);
  const submissions = await opened(Object.fromEntries(files), RULES);
  for (const one of submissions)
    one.checked = { [LAB]: { basis: '', reports: Object.values(await verdicts(notebooks[one.file], lab)) } };
  return submittedLabs({ title: course.file.title, labs: [{ ...entry, due }] }, submissions, new Map());
}

describe('the same hand-in is read from a notebook as it is saved by', () => {
  const joined = (data) =>
    Object.fromEntries(
      Object.entries(data).map(([type, value]) => [type, Array.isArray(value) ? value.join('') : value]),
    );
  test.each([
    [
      'Colab, with metadata of its own and none of ours',
      {
        nbformat: 4,
        nbformat_minor: 0,
        metadata: { colab: { provenance: [] } },
        cells: done.cells.map(({ id, ...cell }) => ({
          ...cell,
          metadata: { id: 'Xq3', outputId: 'e1', colab: {} },
        })),
      },
    ],
    [
      'VS Code on Windows',
      mapCells(done, (cell) => ({ ...cell, source: cell.source.map((line) => line.replace('\n', '\r\n')) })),
    ],
    [
      'a tool that writes each text as one string',
      mapCells(done, (cell) => ({
        ...cell,
        source: sourceOf(cell),
        outputs: cell.outputs?.map((output) =>
          output.data ? { ...output, data: joined(output.data) } : output,
        ),
      })),
    ],
    [
      'a later minor version, with new kinds of cell and output',
      {
        ...done,
        nbformat_minor: 9,
        cells: [
          { cell_type: 'future', metadata: {} },
          ...done.cells.map((cell) =>
            cell.outputs ? { ...cell, outputs: [{ output_type: 'future', data: 1 }, ...cell.outputs] } : cell,
          ),
        ],
      },
    ],
  ])('%s', (_, notebook) => expect(handInOf(notebook)).toEqual(handInOf(done)));
});

test('an answer is all under its question, with pasted pictures and plots, and the lab’s figures are not the student’s', () => {
  const at = indexOf(done, 'the answer to signs') + 1;
  const cells = done.cells.toSpliced(
    at,
    1,
    {
      cell_type: 'markdown',
      source: '*Your answer.* Fast air sinks. ![a b.png](attachment:a%20b.png)',
      attachments: { 'a b.png': { 'image/png': PIXEL } },
    },
    { cell_type: 'markdown', source: `![image.png](data:image/png;base64,${PIXEL})` },
    {
      cell_type: 'code',
      source: 'plt.plot([1])\n"""\n~~~~~\n"""',
      outputs: [{ output_type: 'display_data', data: { 'image/png': `${PIXEL}\n` } }],
    },
  );
  const [{ answers, answerFigures, figures }] = handInOf({ ...done, cells }).labs;
  const html = typesetAnswer(answers.signs, answerFigures);
  expect(html).toMatch(/^<p>Fast air sinks\.[^]*<code>plt.plot\(\[1\]\)/);
  expect(html.match(/<img src="data:image\/png/g)).toHaveLength(3);
  expect([answers.symmetry, answers.observer]).toEqual([
    'A product does not depend on the order of its factors.',
    '',
  ]);
  expect(figures).toHaveLength(1);
});

test('names and answers keep their letters, in any script', () => {
  const words = 'Ærø Жуков 湍流 ⟨u′w′⟩ 🌀';
  const { student, labs } = handInOf(
    edited(edited(done, '*Your answer.*', words), '= "Ada Lovelace"', `= '${words}'`),
  );
  expect([student.name, labs[0].answers.signs]).toEqual([words, words]);
});

test('of a notebook’s outputs only pixels are kept, and its answers stay text', () => {
  const data = {
    'text/html': '<script>alert(1)</script>',
    'application/javascript': 'alert(1)',
    'image/svg+xml': '<svg onload="alert(1)"/>',
    'image/png': '" onerror="alert(1)',
  };
  const shown = mapCells(done, (cell) =>
    cell.outputs ? { ...cell, outputs: [...cell.outputs, { output_type: 'display_data', data }] } : cell,
  );
  expect(handInOf(shown)).toEqual(handInOf(done));
  const typed = edited(
    done,
    '*Your answer.*',
    '<img src="/a.png"> ![](/b.png) ![](data:image/svg+xml;base64,AAAA)',
  );
  const [{ answers, answerFigures }] = handInOf(typed).labs;
  expect(typesetAnswer(answers.signs, answerFigures)).not.toMatch('<img');
});

test.each([
  '[',
  '[]',
  '{"a":1}',
  '[{"returned":1}]',
  `[${'0,'.repeat(3e6)}0]`,
  `${'['.repeat(1e5)}${']'.repeat(1e5)}`,
])('damaged results, case %#, fail their own task only', async (results) => {
  const copy = structuredClone(done);
  copy.cells[taskCell(copy, 'covariance')].outputs[0].data[RECORD_TYPE].results = results;
  expect(statuses(await verdicts(copy))).toEqual(['passed', 'failed', 'passed']);
});

test('in a platform’s zip, each file that cannot be marked costs only its own row, and says why', async () => {
  const files = {
    'lovelace_11_21_lab.ipynb': `\uFEFF${TEXT}`,
    'script_12_22_lab.hand-in.json': readFileSync('test/samples/coursework-v3/hand-in.json', 'utf8'),
    'mine/.ipynb_checkpoints/lab-checkpoint.ipynb': TEXT,
    'cut.ipynb': TEXT.slice(0, 5000),
    'huge.ipynb': ' '.repeat(50_000_001),
    'page.ipynb': '<!DOCTYPE html><html></html>',
    'other.ipynb': '{"nbformat": 4, "cells": []}',
    'old.ipynb': '{"nbformat": 3, "worksheets": []}',
    'released.ipynb': readFileSync('test/samples/notebook-v0/reynolds-stress.ipynb', 'utf8'),
    'newer.ipynb': JSON.stringify(edited(done, '"version":1', '"version":2')),
    'practice.ipynb': JSON.stringify(await download(LAB, { student: null })),
  };
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
    { level: 0 },
  );
  const submissions = await opened({ 'class.zip': zip }, RULES);
  expect(submissions.filter(({ handIn }) => handIn).map(({ file }) => file)).toEqual(
    Object.keys(files).slice(0, 2),
  );
  const labs = course.labIds.map((id) => ({ id }));
  expect(leftOut(labs, submissions).map(({ problem }) => problem)).toEqual(
    [
      'cut.ipynb is damaged or cut short',
      'huge.ipynb is larger than 50 MB',
      'page.ipynb is a web page',
      'other.ipynb is not a lab’s notebook',
      'old.ipynb is not a notebook in nbformat 4',
      'released.ipynb comes from an earlier Turbulence Lab, whose notebooks record no results',
      'newer.ipynb comes from a newer Turbulence Lab',
      'practice.ipynb was made without a student ID',
    ].map((words) => expect.stringContaining(words)),
  );
  const exported = scoresCsv(termOf({ title: '', labs: [entry] }, submissions, new Map()));
  expect(exported).toContain('cut.ipynb is damaged');
  const [first] = submissions;
  expect(await wholeLab(first, first.handIn.labs[0])).toEqual(handInOf(done).labs[0]);
});

test('a course without the setting takes no notebook, not even dressed as a hand-in', async () => {
  expect((await opened({ 'a.ipynb': TEXT }))[0].problem).toMatch('which this course does not take');
  const dressed = JSON.stringify({ format: HAND_IN.format, version: 3, ...handInOf(done) });
  expect(parseFile(HAND_IN, 'a.json', dressed).labs[0].notebook).toBeUndefined();
});

test('a changed task and a question that the notebook lacks wait for the marker, and never score 0', async () => {
  const lacking = { ...done, cells: done.cells.toSpliced(indexOf(done, 'the answer to observer'), 2) };
  const [work] = await marked(
    { 'a.ipynb': lacking },
    { lab: changedLab(LAB, 'script.ts', 'trace / 2', 'trace / 3') },
  );
  expect(unmarkedParts(work, new Map())).toEqual(['task:kineticEnergy', 'symmetry', 'observer']);
  expect(scoreOf(work, new Map())).toMatchObject({ total: 2, isFinal: false });
});

describe('of a student’s notebooks,', () => {
  const counting = async (notebooks, options) =>
    (await marked(notebooks, options)).filter(({ counts }) => counts);
  const answered = edited(done, '*Your answer.*', 'Shear.');

  test('the one that was checked last counts, and is late by that time', async () => {
    const due = new Date(handInOf(done).madeAt + 1000).toISOString();
    const [{ submission, isLate }] = await counting({ 'b.ipynb': done, 'a.ipynb': later(answered) }, { due });
    expect([submission.file, isLate]).toEqual(['a.ipynb', true]);
  });

  test('the same code counts anew once it has been run', async () => {
    const unrun = mapCells(done, (cell) => (cell.outputs ? { ...cell, outputs: [] } : cell));
    expect(await counting({ 'a.ipynb': unrun, 'b.ipynb': done })).toMatchObject([
      { submission: { file: 'b.ipynb' } },
    ]);
  });

  test('none counts by its name where they differ but were checked at the same time', async () => {
    const works = await marked({ 'a.ipynb': done, 'b.ipynb': answered });
    expect(works.map(({ dispute }) => dispute.isOpen)).toEqual([true, true]);
  });
});

test('the same long task in two notebooks is noted, and the stub’s own words are not', async () => {
  const body = `total = 0
    for i in range(0, len(a) - 1, 2):
        total += a[i] * b[i] + a[i + 1] * b[i + 1]
    if len(a) % 2 == 1:
        total += a[len(a) - 1] * b[len(a) - 1]
    return total / len(a)`;
  const first = edited(done, 'return np.mean(a * b)', body);
  const second = edited(
    edited(done, 'return np.mean(a * b)', body.replaceAll('total', 's')),
    'STUDENT_ID = "1815"',
    'STUDENT_ID = "2"',
  );
  const shared = identicalParts(
    await marked({ 'a.ipynb': first, 'b.ipynb': edited(second, 'Ada Lovelace', 'Bo') }),
  );
  expect([...shared.values()].map((parts) => [...parts.keys()])).toEqual([
    ['task:covariance'],
    ['task:covariance'],
  ]);
});

test('a notebook that has lost the output of its last check is not taken for the older one in silence', async () => {
  const last = taskCell(done, 'kineticEnergy');
  const withLast = (change) => mapCells(done, (cell, i) => (i === last ? change(cell) : cell));
  const first = withLast(later);
  const again = withLast((cell) => ({ ...cell, source: `${sourceOf(cell)}\nprint(1)`, outputs: [] }));
  const counted = async (notebooks) =>
    (await marked(notebooks)).filter(({ counts }) => counts).map(({ submission }) => submission.file);
  expect(await counted({ 'first.ipynb': first, 'again.ipynb': again })).toEqual([]);
  // One that was run afresh is plainly the later.
  expect(await counted({ 'rerun.ipynb': later(done), 'again.ipynb': again })).toEqual(['rerun.ipynb']);
});
