import { InputError } from '../../common/input-error';
import { counted } from '../../common/words';
import { openArchives } from '../archives';
import { joinBytes, type Bytes, type ByteSource } from '../bytes';
import { Pace } from '../pace';
import type { InputFile, Preview, ReadControl } from '../reader';
import { LF, SPACE } from '../text/ascii';
import { Cells } from '../text/cells';
import { COMMENT_MARK, detectDialect, textRows, type Dialect, type TextRow } from '../text/dialect';
import { decodeText, narrowText } from '../text/encoding';
import { numberFromText } from '../text/numbers';

const MAX_FILES = 40;
const MAX_MEGABYTES = 5;
const PREVIEW_ROWS = 6;

/** A small text table of numbers, with whatever stood above it. */
export interface NumberTable {
  file: string;
  /** The lines above the numbers, without their comment marks. */
  preamble: string[];
  /** Those of them that could name the columns, the likeliest first. */
  headers: string[][];
  width: number;
  rows: TextRow[];
  dialect: Dialect;
}

function filled(cells: string[]): string[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

function findHeaders(lines: string[], delimiter: number, width: number): string[][] {
  const splitter = new Cells(delimiter);
  const split = (line: string): string[] => {
    const bytes = new TextEncoder().encode(`${line.trim().replace(COMMENT_MARK, '')}\n`);
    splitter.split(bytes, 0);
    return filled(splitter.texts(bytes));
  };
  // A heading may stand over a column that is empty, but between spaces no column is.
  const fits = ({ length }: string[]): boolean => length === width || (length > width && delimiter !== SPACE);
  const candidates = (marked: boolean): string[][] =>
    lines
      .filter((line) => COMMENT_MARK.test(line.trim()) === marked)
      .map(split)
      .filter(fits);
  // Names stand above a row of units, but below any other comments.
  return [...candidates(false), ...candidates(true).reverse()].sort((a, b) => a.length - b.length);
}

function parseTable(file: string, bytes: Uint8Array): NumberTable {
  const dialect = bytes.includes(0) ? undefined : detectDialect(bytes);
  const noTable = new InputError(
    `${file} holds no table of numbers. It must be text, with two columns or more.`,
  );
  if (!dialect) throw noTable;
  const isNumber = (cell = ''): boolean => Number.isFinite(numberFromText(cell, dialect.decimalMark));
  const typical = dialect.typicalRows[dialect.typicalRows.length >> 1];
  const lines = [...textRows(bytes, dialect.delimiter)];
  const holdsNumbers = ({ cells }: TextRow): boolean =>
    !COMMENT_MARK.test(cells[0] ?? '') && cells.some(isNumber);
  // A title may hold a number or two, but not in most of the places where the data do.
  const places = typical.flatMap((cell, i) => (isNumber(cell) ? [i] : []));
  let first = lines.findIndex(
    (row) => holdsNumbers(row) && places.filter((i) => isNumber(row.cells[i])).length > places.length / 2,
  );
  if (first < 0) throw noTable;
  // A faulty first row is still a row, and must be reported like any other.
  while (first > 0 && holdsNumbers(lines[first - 1]) && lines[first - 1].cells.length === typical.length)
    first--;

  const rows = lines.slice(first).filter(holdsNumbers);
  const width =
    dialect.delimiter === SPACE
      ? typical.length
      : rows.reduce((most, { cells }) => Math.max(most, filled(cells).length), 0);
  const above = decodeText(bytes.subarray(0, lines[first].start)).split(/\r\n?|\n/);
  const preamble = above.map((line) => line.replace(/^[\s"]+|[\s",;]+$/g, '').replace(COMMENT_MARK, ''));
  return { file, preamble, headers: findHeaders(above, dialect.delimiter, width), width, rows, dialect };
}

async function wholeText(source: ByteSource, pace: Pace): Promise<Uint8Array> {
  const pieces: Bytes[] = [];
  let size = 0;
  for await (const piece of narrowText(pace.read(source))) {
    if (Math.max(source.size, (size += piece.length)) > MAX_MEGABYTES * 2 ** 20) {
      throw new InputError(
        `${source.name} is larger than ${MAX_MEGABYTES} MB, too large for a profile. Choose another file.`,
      );
    }
    pieces.push(piece);
  }
  return joinBytes([...pieces, Uint8Array.of(LF)]);
}

export async function readTables(files: InputFile[], control: ReadControl = {}): Promise<NumberTable[]> {
  const sources = await openArchives(files, control);
  if (sources.length === 0 || sources.length > MAX_FILES) {
    throw new InputError(`There are ${counted(sources.length, 'file')}. Choose from 1 to ${MAX_FILES}.`);
  }
  const pace = new Pace(control, sources);
  const tables: NumberTable[] = [];
  for (const source of sources) tables.push(parseTable(source.name, await wholeText(source, pace)));
  return tables;
}

export function columnNames({ headers, width }: NumberTable): string[] {
  return Array.from({ length: width }, (_, i) => headers[0]?.[i] || `column ${i + 1}`);
}

export function previewTable(table: NumberTable): Preview['table'] {
  return {
    header: columnNames(table),
    rows: table.rows.slice(0, PREVIEW_ROWS).map(({ cells }) => cells.slice(0, table.width)),
  };
}
