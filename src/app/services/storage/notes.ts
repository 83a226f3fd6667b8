import { DRAFT_STORAGE, draftFiles } from '../site/draft-site';
import { packageStorageName } from '../site/platform';

/** Two courses on one host keep their storage apart by their folder. */
export const STORAGE_NAME = draftFiles
  ? DRAFT_STORAGE
  : `turbulence-lab:${packageStorageName ?? new URL('.', location.href).pathname}`;

// Notes are small conveniences that must be read at once, such as the theme. Losing one does no harm, so
// a browser that denies storage is no error here.

export function readNote(name: string): string | undefined {
  try {
    return localStorage.getItem(`${STORAGE_NAME}:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeNote(name: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`${STORAGE_NAME}:${name}`);
    else localStorage.setItem(`${STORAGE_NAME}:${name}`, value);
  } catch {
    // The note is lost.
  }
}

/** A note that holds JSON, as `read` makes it out. One that it refuses counts as lost. */
export function readJsonNote<Value>(name: string, read: (json: unknown) => Value): Value | undefined {
  try {
    return read(JSON.parse(readNote(name) ?? ''));
  } catch {
    return undefined;
  }
}
