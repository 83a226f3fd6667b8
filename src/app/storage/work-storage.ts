import { InputError } from '../../common/input-error';
import { emptyWork, readSavedWork, type SavedWork } from '../../coursework/saved-work';
import { database } from './database';

export const STORAGE_REFUSED = 'The browser’s storage is full or switched off, so nothing is being saved.';

export interface LoadedWork {
  work: SavedWork;
  /** Why nothing may be saved in this lab, if so. */
  locked?: string;
}

export async function loadWork(lab: string): Promise<LoadedWork> {
  try {
    const stored = await (await database()).get('work', lab);
    return { work: stored === undefined ? emptyWork() : readSavedWork(stored) };
  } catch (error) {
    const locked =
      error instanceof InputError
        ? `${error.message} It is left untouched, so nothing is being saved.`
        : STORAGE_REFUSED;
    return { work: emptyWork(), locked };
  }
}

export async function saveWork(lab: string, work: SavedWork): Promise<void> {
  const transaction = (await database()).transaction('work', 'readwrite');
  const written = transaction.store.put(work, lab);
  // Without this the commit waits for a reply to the page, which may be closing.
  transaction.commit();
  await Promise.all([written, transaction.done]);
}
