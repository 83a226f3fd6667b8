import { InputError } from '../common/input-error';
import { suggestion } from '../common/words';
import type { ImportOptions } from './reader';

export function requireKnownOptions(options: ImportOptions, known: readonly string[]): void {
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown !== undefined)
    throw new InputError(`There is no import option "${unknown}". ${suggestion(unknown, known)}`);
}
