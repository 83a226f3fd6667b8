import type { DataRole } from './definition';

type Roles = Readonly<Record<string, Pick<DataRole, 'optional'>>>;

/**
 * The roles that still need files before the user's data can be used. It is never mixed with built-in
 * data, since the two would not describe the same flow.
 */
export function missingRoles(roles: Roles = {}, given: readonly string[]): string[] {
  return Object.keys(roles).filter((name) => !roles[name].optional && !given.includes(name));
}
