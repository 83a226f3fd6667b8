// As much of a lab's input data as a notebook can carry.
import { counted } from '../../common/words';
import type { Dataset } from '../../physics/dataset';
import type { Datasets } from './run';

/** A day at 12 Hz is 40 MB, and a class's notebooks must still pass through a learning platform. */
const MAX_BYTES = 2_000_000;

export interface Excerpt {
  label: string;
  /** It is undefined where no part of the data is small enough. */
  data?: Dataset;
  /** Says which part this is, unless it is the whole. */
  part?: string;
}

function bytesOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== 'object' || value === null) return 8;
  return Object.values(value).reduce((total: number, entry) => total + bytesOf(entry), 0);
}

/** Cuts every array that has one entry for each of `rows` down to `kept`. */
function firstRows(value: unknown, rows: number, kept: number): unknown {
  if (ArrayBuffer.isView(value) || Array.isArray(value)) {
    const list = value as unknown[];
    return list.length === rows ? list.slice(0, kept) : list;
  }
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, firstRows(entry, rows, kept)]));
}

function excerptOf(
  whole: Dataset & Partial<Record<'U' | 'time' | 'snapshots', ArrayLike<unknown>>>,
): Excerpt {
  const { label, snapshots } = whole;
  const share = MAX_BYTES / bytesOf(whole);
  if (share >= 1) return { label, data: whole };
  const rows = (snapshots ?? whole.time ?? whole.U)?.length ?? 0;
  const kept = Math.max(1, Math.floor(share * rows));
  const data = firstRows(whole, rows, kept) as Dataset;
  if (bytesOf(data) > 2 * MAX_BYTES) return { label };
  const part = `the first ${counted(kept, snapshots ? 'snapshot' : 'sample')} of ${rows.toLocaleString('en-US')}`;
  return { label, data, part: kept < rows ? part : undefined };
}

/** Each data set by its role: the whole of a small one, and the start of a large one. */
export function inputExcerpts(data: Datasets): Record<string, Excerpt> {
  return Object.fromEntries(Object.entries(data).map(([role, whole]) => [role, excerptOf(whole)]));
}
