// The user's data is not mixed with built-in data, since the two would not describe the same flow. A role
// that is `independent` is the exception.
import type { DataRole, ParameterValues } from './definition';
import { holds } from './parameters';

type Roles = Readonly<Record<string, Pick<DataRole, 'optional' | 'independent'>>>;

/** The roles that keep their built-in data while these others are given files. */
export function builtInRoles(roles: Roles = {}, given: readonly string[]): string[] {
  return Object.keys(roles).filter(
    (name) => given.length === 0 || (roles[name].independent && !given.includes(name)),
  );
}

type FileLists = Pick<DataRole, 'files' | 'alternatives'>;

/** The built-in files that these parameters choose for a role. */
export function chosenFiles(
  { files, alternatives }: FileLists,
  params: ParameterValues,
): readonly string[] | undefined {
  const chosen = alternatives?.find(({ when }) => holds(when, params));
  return chosen?.files ?? files;
}

/** Every built-in file that a role may read. */
export function possibleFiles({ files = [], alternatives = [] }: FileLists): string[] {
  return [...files, ...alternatives.flatMap((alternative) => alternative.files)];
}

/** The roles that still need files before the user's data can be used. */
export function missingRoles(roles: Roles = {}, given: readonly string[]): string[] {
  return Object.keys(roles).filter(
    (name) => !roles[name].optional && !roles[name].independent && !given.includes(name),
  );
}
