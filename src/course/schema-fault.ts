import type * as z from 'zod';
import { listed, suggestion } from '../common/words';

export type Path = (string | number)[];

/** What is wrong with a value that someone wrote by hand, and where in it. */
export interface Fault {
  path: Path;
  cause: string;
}

const KINDS: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
  function: 'a function',
};

const oneOf = (values: readonly unknown[]): string =>
  listed(
    values.map((value) => JSON.stringify(value)),
    'or',
  );

/** Words a zod issue so that it can follow the name of the place in a message. */
const wording: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined) return 'this is missing. Add it.';
  switch (issue.code) {
    case 'invalid_type':
      return `this must be ${KINDS[issue.expected] ?? issue.expected}.`;
    case 'invalid_value':
      return `this must be ${oneOf(issue.values)}.`;
    case 'invalid_union':
      return Array.isArray(issue.options)
        ? `this must be ${oneOf(issue.options)}.`
        : 'this has the wrong type.';
    case 'too_small':
      return issue.origin === 'number' ? `this must be at least ${issue.minimum}.` : 'this is too short.';
    case 'too_big':
      return issue.origin === 'number' ? `this must be at most ${issue.maximum}.` : 'this is too long.';
    case 'unrecognized_keys':
      return `there is no such setting. ${suggestion(issue.keys[0], Object.keys((issue.inst as z.ZodObject).shape))}`;
    default:
      return undefined;
  }
};

function faultsIn(issues: z.core.$ZodIssue[], above: Path = []): Fault[] {
  // A misspelt name also leaves the right one missing, and is the more useful of the two to hear of first.
  const isMisspelt = ({ code }: z.core.$ZodIssue): number => Number(code === 'unrecognized_keys');
  return issues
    .toSorted((a, b) => isMisspelt(b) - isMisspelt(a))
    .flatMap((issue) => {
      const path = [...above, ...(issue.path as Path)];
      if (issue.code === 'unrecognized_keys') path.push(issue.keys[0]);
      if (issue.code === 'invalid_union') {
        const meant = issue.errors.find(([first]) => first.code !== 'invalid_type' || first.path.length > 0);
        if (meant) return faultsIn(meant, path);
      }
      return { path, cause: /[.?]$/.test(issue.message) ? issue.message : `${issue.message}.` };
    });
}

/** The value as the schema reads it. `refuse` hears of the first fault. */
export function parseOrRefuse<Value>(
  schema: z.ZodType<Value>,
  value: unknown,
  refuse: (fault: Fault) => never,
): Value {
  // Each schema is used once or twice, which does not repay compiling it.
  const parsed = schema.safeParse(value, { error: wording, jitless: true });
  return parsed.success ? parsed.data : refuse(faultsIn(parsed.error.issues)[0]);
}

/** Every fault that the schema finds. */
export function faultsOf(schema: z.ZodType, value: unknown): Fault[] {
  return faultsIn(schema.safeParse(value, { error: wording }).error?.issues ?? []);
}

/** A path as it would be written in code: `units[0].labs[2].id`. */
export function pathText(path: Path): string {
  return path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('');
}
