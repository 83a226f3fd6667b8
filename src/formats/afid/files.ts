import { InputError } from '../../common/input-error';
import { listed } from '../../common/words';
import type { InputFile } from '../reader';

/** A web server or a browser may unpack a .gz file on the way, and leave it its name. */
export const baseName = ({ name }: InputFile): string =>
  name.slice(name.lastIndexOf('/') + 1).replace(/\.gz$/i, '');

/**
 * The one file called `name`. Failing that, the one that `renamed` matches, since a browser saves a second
 * download as "means (1).h5".
 */
export function findFile(files: InputFile[], name: string, renamed: RegExp): InputFile | undefined {
  const exact = files.filter((file) => baseName(file).toLowerCase() === name);
  const found = exact.length > 0 ? exact : files.filter((file) => renamed.test(baseName(file)));
  if (found.length > 1) {
    const names = listed(found.slice(0, 4).map((file) => file.name));
    throw new InputError(`There is more than one ${name}: ${names}. Give the files of one run.`);
  }
  return found[0];
}
