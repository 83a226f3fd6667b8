// Reads a lab's notebook as a hand-in of that lab.
import { InputError } from '../../common/input-error';
import { textOfBlob } from '../../formats/files/encoding';
import type { InputFile } from '../../formats/files/reader';
import { MAX_CODE_LENGTH, type Student } from '../fields';
import { requireSize } from '../file-format';
import { fingerprint } from '../fingerprint';
import { NOTEBOOK_HAND_IN, type HandIn } from '../hand-in';
import { readVersioned } from '../versioned';
import { readAnswers } from './answers';
import { readCells, type Cell } from './cells';
import { FIGURE_CODE, HEADER_START, headerSchema, isFolded, NOTEBOOK_VERSION } from './format';
import { notebookSeed, type Header } from './format';
import { TaskReader } from './tasks';

const MAX_PICTURES = 80;
const MAX_TIMES = 200;
const DOWNLOAD_AGAIN =
  'Download the lab’s notebook again with your student ID, copy your code and answers into it, and run it.';

/** What the reader must know of the course. */
interface Rules {
  notebooks?: boolean;
}

/** A platform may have changed the file's name, so its first key counts too. */
export function isNotebook(name: string, text: string): boolean {
  return /\.ipynb$/i.test(name) || /^\s*\{\s*"(cells|nbformat)"/.test(text.slice(0, 100));
}

function headerOf(name: string, cells: Cell[]): Header {
  const lines = cells.flatMap(({ source }) => (isFolded(source) ? source.split('\n', 3) : []));
  const line = lines.find((one) => one.startsWith(HEADER_START));
  if (!line && cells.some(({ source }) => source.includes('\nPACKED_TASKS = {')))
    throw new InputError(
      `${name} comes from an earlier Turbulence Lab, whose notebooks record no results, so it cannot be marked. ${DOWNLOAD_AGAIN}`,
    );
  let json: unknown;
  try {
    json = JSON.parse(line?.slice(HEADER_START.length) ?? '');
  } catch {
    throw new InputError(
      `${name} is not a lab’s notebook, or its folded cell of data has been changed or removed. ${DOWNLOAD_AGAIN}`,
    );
  }
  return readVersioned(json, headerSchema, NOTEBOOK_VERSION, name);
}

/** The name and the ID as the first code cell gives them, where the student can correct them. */
function studentOf(code: string, downloaded: Student): Student {
  const given = (variable: string): string | undefined =>
    new RegExp(`^${variable} ?= ?(["']?)(.{0,200}?)\\1 {0,20}(?:#.*)?$`, 'm')
      .exec(code)?.[2]
      .replace(/\\(.)/g, '$1')
      .trim();
  const id = given('STUDENT_ID') || downloaded.id;
  return { id, name: given('STUDENT_NAME') || downloaded.name || id };
}

export function parseNotebook(name: string, text: string, { notebooks }: Rules): HandIn {
  const all = readCells(name, text);
  if (!notebooks)
    throw new InputError(
      `${name} is a notebook, which this course does not take. Hand in from the lab’s page, with “Hand in”.`,
    );
  const { course, lab, student, madeAt, checks } = headerOf(name, all);
  if (!student)
    throw new InputError(
      `${name} was made without a student ID, so it is only for practice. ${DOWNLOAD_AGAIN}`,
    );

  const cells = all.filter(
    ({ isCode, source }) => !(isCode && (isFolded(source) || FIGURE_CODE.test(source))),
  );
  const codeCells = cells.filter(({ isCode, source }) => isCode && source.trim());
  const code = codeCells.map(({ source }) => source.trimEnd()).join('\n\n# %%\n');
  if (code.length > MAX_CODE_LENGTH)
    throw new InputError(
      `${name} holds more than ${MAX_CODE_LENGTH.toLocaleString('en-US')} characters of code. Remove any data that was pasted into it.`,
    );
  const seed = notebookSeed(lab, student.id);
  const reader = new TaskReader(codeCells, seed);
  const tasks = Object.entries(checks).map(([task, check]) => [task, reader.read(task, check)] as const);
  const times = codeCells.flatMap(({ records }) => records.map(({ time }) => time));
  const { answers, answerFigures } = readAnswers(cells);
  const figures = codeCells
    .flatMap(({ pictures }) => pictures)
    .filter((image) => !Object.hasOwn(answerFigures, fingerprint(image)))
    .slice(0, MAX_PICTURES)
    .map((image, i) => ({ title: `Picture ${i + 1} of the notebook`, description: '', image }));
  const notebook = {
    seed,
    tasks: Object.fromEntries(tasks),
    digest: fingerprint(JSON.stringify(tasks)),
    isUndated: times.length === 0,
    times: [...new Set(times)].slice(-MAX_TIMES),
  };
  const handIn: HandIn = {
    course,
    student: studentOf(code, student),
    madeAt: times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : madeAt,
    labs: [{ lab, code, answers, answerFigures, figures, notebook, params: {}, values: {}, reports: [] }],
  };
  return readVersioned(handIn, NOTEBOOK_HAND_IN.schema, NOTEBOOK_HAND_IN.version, name);
}

export async function readNotebook({ name, blob }: InputFile, rules: Rules): Promise<HandIn> {
  requireSize(NOTEBOOK_HAND_IN, name, blob.size, 'Remove large outputs and pictures from it.');
  return parseNotebook(name, await textOfBlob(blob), rules);
}
