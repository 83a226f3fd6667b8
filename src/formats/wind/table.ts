import type { ByteSource, Bytes } from '../bytes';
import type { StampReader } from '../text/stamps';
import type { Faults } from './faults';

/** How many rows from the top of a table inform the guesses about it. */
export const SAMPLE_ROWS = 24;

export interface Column {
  /** From 0. */
  index: number;
  /** Empty where the file gives none. */
  name: string;
  /** From a row of units, if there is one. */
  unit: string;
  /** The first cells as they were written, and those among them that are numbers. */
  texts: string[];
  numbers: number[];
}

export interface WantedColumn {
  index: number;
  as: 'number' | 'stamp';
}

export interface ScanRequest {
  wanted: WantedColumn[];
  stamps: StampReader;
  faults: Faults;
  /** Whether a row of empty cells is a sample, as it is where the count of rows gives the time. */
  keepsEmptyRows: boolean;
}

/** Some rows of the wanted columns, with NaN for what is missing. The arrays are reused for the next batch. */
export class Batch {
  static readonly ROWS = 4096;
  count = 0;
  readonly columns: Float64Array[];
  /** The line or record that each row came from. */
  readonly lines = new Int32Array(Batch.ROWS);

  constructor(width: number) {
    this.columns = Array.from({ length: width }, () => new Float64Array(Batch.ROWS));
  }
}

/** A file whose top has been understood, in whatever format. */
export interface Table {
  source: ByteSource;
  /** Such as "Campbell TOA5". */
  format: string;
  rowWord: 'line' | 'record';
  columns: Column[];
  /** An estimate, from the file's size and the length of its first rows. */
  expectedRows: number;
  /** Why a header that is there could not be used. */
  headerFault?: string;
  scan: (chunks: AsyncIterable<Bytes>, request: ScanRequest) => AsyncIterable<Batch>;
}

export function columnTitle({ name, index }: Column): string {
  return name || `column ${index + 1}`;
}

export function placeOf({ source, rowWord }: Pick<Table, 'source' | 'rowWord'>, line: number): string {
  return `${source.name}, ${rowWord} ${line}`;
}

/** Someone's text within a message, cut to a readable length. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
