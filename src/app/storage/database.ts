import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { STORAGE_NAME } from './notes';

/** Each record carries its own format version, and is validated when it is read. */
interface Stores extends DBSchema {
  /** By lab. */
  work: { key: string; value: unknown };
  /** The user's data files, by shelf. */
  shelves: { key: string; value: unknown };
  /** An instructor's: the files given for marking, and the marks of written answers. */
  submissions: { key: string; value: unknown };
  marks: { key: string; value: unknown };
}

export const STORAGE_REFUSED = 'The browser’s storage is full or switched off, so nothing is being saved.';

let opened: Promise<IDBPDatabase<Stores>> | undefined;

export async function database(): Promise<IDBPDatabase<Stores>> {
  opened ??= openDB<Stores>(STORAGE_NAME, 1, {
    upgrade(db) {
      for (const store of ['work', 'shelves', 'submissions', 'marks'] as const) db.createObjectStore(store);
    },
    terminated: () => (opened = undefined),
  });
  return opened;
}
