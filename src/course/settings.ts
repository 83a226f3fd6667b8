import { messageOf } from '../common/input-error';
import { listed, suggestion } from '../common/words';
import { builtInRoles, missingRoles } from '../lab/data-roles';
import type { LabDefinition, Parameter, ParameterValue, ParameterValues } from '../lab/definition';
import type { Lab } from '../runtime/load/lab';
import { parameterProblem } from '../lab/parameters';
import { VARIANT_QUESTION, type CourseRole, type EntryText, type LabPoints, type LabText } from './bundle';
import { bundledPath } from './bundled-data';
import type { Course, Listing } from './course';
import type { Path } from './schema-fault';
import { validateDefinition } from './validate-lab';

/** A lab's definition with what course.json says of it. */
export type CourseDefinition = Omit<LabDefinition, 'data'> & { data?: Record<string, CourseRole> };

function requireKnown(listing: Listing, path: Path, given: object, known: string[], what: string): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  listing.refuse([...path, unknown], `${listing.id} has no such ${what}. ${suggestion(unknown, known)}`);
}

function withDefaults(lab: LabDefinition, listing: Listing): Pick<LabDefinition, 'parameters' | 'presets'> {
  requireKnown(listing, ['defaults'], listing.defaults, Object.keys(lab.parameters), 'parameter');
  const parameters = { ...lab.parameters };
  const presets = Object.entries(lab.presets ?? {}).map(
    ([name, preset]) => [name, { ...preset, params: { ...preset.params } }] as const,
  );
  const groups = [...new Set(presets.map(([, { group }]) => group))].map(
    (group): Record<string, ParameterValue>[] =>
      presets.filter(([, preset]) => preset.group === group).map(([, { params }]) => params),
  );
  for (const [name, value] of Object.entries(listing.defaults)) {
    const problem = parameterProblem(parameters[name], value);
    if (problem) listing.refuse(['defaults', name], `this ${problem}.`);
    // Where a parameter tells the cases of a group apart, each keeps its value, or its label would be false.
    for (const cases of groups.filter((group) => group.some((params) => name in params))) {
      for (const params of cases) {
        const own = name in params ? params[name] : parameters[name].default;
        params[name] = own ?? (value as ParameterValue);
      }
    }
    parameters[name] = { ...parameters[name], default: value } as Parameter;
  }
  return { parameters, presets: lab.presets && Object.fromEntries(presets) };
}

function bundledFiles(course: Course, listing: Listing, role: string): string[] {
  return listing.data[role].files.flatMap((path, i) => {
    try {
      const index = course.dataPaths.indexOf(path);
      return course.folder.dataFileNames(path).map((name) => bundledPath(index, name));
    } catch (error) {
      return listing.refuse(['data', role, 'files', i], messageOf(error));
    }
  });
}

/** The course's files take the place of the lab's built-in data, as a user's own would. */
function withData(lab: LabDefinition, listing: Listing, course: Course): CourseDefinition['data'] {
  const given = Object.keys(listing.data);
  if (given.length === 0) return lab.data;
  requireKnown(listing, ['data'], listing.data, Object.keys(lab.data ?? {}), 'data role');
  const missing = missingRoles(lab.data, given);
  const named = missing.map((name) => `${name} (${lab.data?.[name].label})`);
  if (missing.length > 0) listing.refuse(['data'], `${listing.id} needs files for ${listed(named)} too.`);
  const kept = builtInRoles(lab.data, given);
  const roles = Object.entries(lab.data ?? {}).map(([name, original]) => {
    if (kept.includes(name)) return [name, original] as const;
    const { files, alternatives, simulated, ...role } = original;
    if (!given.includes(name)) return [name, role] as const;
    const options = Object.entries(listing.data[name].import).map(
      ([key, value]) => [key, String(value)] as const,
    );
    const bundled = { files: bundledFiles(course, listing, name), options: Object.fromEntries(options) };
    return [name, { ...role, ...bundled }] as const;
  });
  return Object.fromEntries(roles);
}

/** Applies the course's defaults and data. The page and the command line both start from the outcome. */
export function courseDefinition(course: Course, lab: Lab): CourseDefinition {
  validateDefinition(lab);
  const { definition } = lab;
  const listing = course.listing(lab.id);
  return { ...definition, ...withDefaults(definition, listing), data: withData(definition, listing, course) };
}

/** The settings of the case that the course opens this lab with. */
export function openingParams(
  { id, opensWith, refuse }: Listing,
  { presets = {} }: Pick<LabDefinition, 'presets'>,
): ParameterValues | undefined {
  if (opensWith === undefined) return undefined;
  if (Object.hasOwn(presets, opensWith)) return presets[opensWith].params;
  return refuse(['opensWith'], `${id} has no such case. ${suggestion(opensWith, Object.keys(presets))}`);
}

/** What each of these tasks and questions is worth. */
export function labPoints(course: Course, id: string, { tasks, questions }: LabText): LabPoints {
  const listing = course.listing(id);
  const pointsOf = (kind: 'task' | 'question', entries: EntryText[]): Record<string, number> => {
    const own = listing.points[`${kind}s`];
    const usual = Object.fromEntries(
      entries.map((entry) => [entry.id, entry.isOptional ? 0 : course.file.points[kind]]),
    );
    // A question that is not asked now keeps its points for when it is.
    const unasked = kind === 'question' ? [...listing.leaveOut, VARIANT_QUESTION] : [];
    requireKnown(
      listing,
      ['points', `${kind}s`],
      own,
      [...new Set([...Object.keys(usual), ...unasked])],
      kind,
    );
    return Object.fromEntries(
      Object.entries({ ...usual, ...own }).filter(([name]) => Object.hasOwn(usual, name)),
    );
  };
  return { tasks: pointsOf('task', tasks), questions: pointsOf('question', questions) };
}
