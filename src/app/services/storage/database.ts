import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { InputError } from '../../../common/input-error';
import { STORAGE_NAME } from './notes';

/** Each record carries its own format version, and is validated when it is read. */
interface Stores extends DBSchema {
  /** By lab. */
  work: { key: string; value: unknown };
  /** The user's data sets. Releases kept one for each shelf, under its name. The store's name is part of the format. */
  shelves: { key: string; value: unknown };
  /** An instructor's: the files given for marking, and the marks of written answers. */
  submissions: { key: string; value: unknown };
  marks: { key: string; value: unknown };
  /** What each loaded file of marks changed, so that the load can be undone. */
  markLoads: { key: string; value: unknown };
  /** An instructor's answer key and gradebook, as they were dropped. */
  classFiles: { key: string; value: unknown };
  /** The builder's drafts, and their data files by hash. */
  drafts: { key: string; value: unknown };
}

const STORES = ['work', 'shelves', 'submissions', 'marks', 'markLoads', 'classFiles', 'drafts'] as const;

type Database = IDBPDatabase<Stores>;

let opened: Promise<Database> | undefined;

async function open(): Promise<Database> {
  const db = await openDB<Stores>(STORAGE_NAME, 2, {
    upgrade(old) {
      for (const store of STORES) if (!old.objectStoreNames.contains(store)) old.createObjectStore(store);
    },
    // A later release in another tab cannot add a store for as long as this connection is open.
    blocking() {
      db.close();
      opened = undefined;
    },
    terminated: () => (opened = undefined),
  });
  return db;
}

/** After a failure to open it, the next call tries again. */
export function database(): Promise<Database> {
  return (opened ??= open().catch((error: Error) => {
    opened = undefined;
    if (error.name !== 'VersionError') throw error;
    throw new InputError('What this browser has stored comes from a newer Turbulence Lab.');
  }));
}

/** What to tell the user of an error in reading or writing the database. */
export function storageProblem(error: unknown): string {
  return error instanceof InputError
    ? `${error.message} It is left untouched, so nothing is being saved.`
    : 'The browser’s storage is full or switched off, so nothing is being saved.';
}

/** A record with the bytes of each Blob in its place, which is all that Safari's private windows can store. */
export async function withoutBlobs(record: unknown): Promise<unknown> {
  if (record instanceof Blob) return record.arrayBuffer();
  if (Array.isArray(record)) return Promise.all(record.map(withoutBlobs));
  if (typeof record !== 'object' || record === null) return record;
  const entries = Object.entries(record).map(async ([key, part]) => [key, await withoutBlobs(part)] as const);
  return Object.fromEntries(await Promise.all(entries));
}
