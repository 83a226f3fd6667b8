import type { DataRole } from './definition';

type Roles = Record<
  string,
  Pick<DataRole, 'independent'> & { simulated?: { dependsOn?: readonly string[] } }
>;

/** The parameters of the simulated data that the user's files replace. An independent role may keep its own. */
export function idleParameters(roles: Roles = {}): string[] {
  return Object.values(roles).flatMap((role) => (role.independent ? [] : (role.simulated?.dependsOn ?? [])));
}
