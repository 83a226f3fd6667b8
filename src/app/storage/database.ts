import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { STORAGE_NAME } from './notes';

/** Each record carries its own format version, and is validated when it is read. */
interface Stores extends DBSchema {
  /** By lab. */
  work: { key: string; value: unknown };
  /** The user's data files, by shelf. */
  shelves: { key: string; value: unknown };
}

let opened: Promise<IDBPDatabase<Stores>> | undefined;

export async function database(): Promise<IDBPDatabase<Stores>> {
  opened ??= openDB<Stores>(STORAGE_NAME, 1, {
    upgrade(db) {
      db.createObjectStore('work');
      db.createObjectStore('shelves');
    },
    terminated: () => (opened = undefined),
  });
  return opened;
}
