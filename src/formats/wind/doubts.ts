import type { OptionName } from './options';

/** Something that the user must settle, by the options named, before a file can be read. */
export interface Doubt {
  options: OptionName[];
  /** Reads on from the file's name and a colon. */
  message: string;
}

/** Notes a doubt. It returns nothing, so that a function can return it in place of what it could not find. */
export type Doubter = (options: OptionName[], message: string) => undefined;

export function doubtList(): { doubts: Doubt[]; doubt: Doubter } {
  const doubts: Doubt[] = [];
  return { doubts, doubt: (options, message) => void doubts.push({ options, message }) };
}
