import { seededRandom } from '../numerics/random';
import type { TaskCheck } from './check-definition';
import { firstDifference, mapNumbers, type Difference } from './compare';
import { describeFailure, OWN_SCRIPT } from './failure';
import { inspect } from './inspect';
import type { Lab, OwnScript, TaskFunction } from './lab';
import { NAN_ADVICE } from './output';
import type { TaskReport } from './task-report';

const GENERATED_CASES = 12;
const DEFAULT_TOLERANCE = 1e-8;
const MAX_SHOWN_LENGTH = 1500;

/** Mistakes that any task can hold, by the factor that they put on the result. */
const COMMON_FACTORS: readonly [number, string][] = [
  [-1, 'The size is right, but the sign is wrong.'],
  [2, 'This is twice too large. Is a factor ½ missing?'],
  [0.5, 'This is half of what it should be. Is a factor 2 missing?'],
];

type Check = TaskCheck<TaskFunction>;
type Verdict = Omit<TaskReport, 'task'>;

/** What a call did: what it returned, and its arguments afterwards. */
interface Call {
  returned: unknown;
  args: unknown[];
}

function call(task: TaskFunction, given: readonly unknown[]): Call {
  const args = mapNumbers([...given], (number) => number);
  return { returned: task(...args), args };
}

/** The argument lists that a task is tried on. */
export function checkCases(check: Check, seed: number): (readonly unknown[])[] {
  const random = seededRandom(seed);
  return [...check.examples, ...Array.from({ length: GENERATED_CASES }, () => check.generate(random))];
}

function nameMistake(
  check: Check,
  args: readonly unknown[],
  got: unknown,
  expected: unknown,
  at: Difference,
): string {
  const tolerance = check.tolerance ?? DEFAULT_TOLERANCE;
  if (at.shape) return `There is ${at.shape}.${got === undefined ? ' Is a return missing?' : ''}`;
  for (const { message, result } of check.mistakes ?? []) {
    const mistaken = call((...copy) => result(expected, ...copy), args).returned;
    if (!firstDifference(got, mistaken, tolerance)) return message;
  }
  if (typeof at.got === 'number' && !Number.isFinite(at.got)) return `This is ${at.got}. ${NAN_ADVICE}`;
  // A whole result that is off by a factor says more than one number that is, perhaps by chance.
  const [gotPart, expectedPart] = /\.\w+$/.test(at.path) ? [at.got, at.expected] : [got, expected];
  const offBy = (factor: number): boolean =>
    !firstDifference(
      gotPart,
      mapNumbers(expectedPart, (number) => factor * number),
      tolerance,
    );
  const fallback = `This differs from ${check.oracle?.name ?? 'the reference'}.`;
  return COMMON_FACTORS.find(([factor]) => offBy(factor))?.[1] ?? fallback;
}

function judge(check: Check, names: string[], args: readonly unknown[], got: Call, expected: Call): Verdict {
  const tolerance = check.tolerance ?? DEFAULT_TOLERANCE;
  const shown = (at: Difference, place: string): Partial<Verdict> => ({
    place: place || undefined,
    got: inspect(at.got).slice(0, MAX_SHOWN_LENGTH),
    expected: inspect(at.expected).slice(0, MAX_SHOWN_LENGTH),
  });
  const at = firstDifference(got.returned, expected.returned, tolerance);
  if (at) {
    const message = nameMistake(check, args, got.returned, expected.returned, at);
    return { status: 'failed', message, ...shown(at, at.path && `result${at.path}`) };
  }
  for (const [index, name] of names.entries()) {
    const changed = firstDifference(got.args[index], expected.args[index], tolerance);
    if (!changed) continue;
    const message = firstDifference(expected.args[index], args[index], 0)
      ? `The function leaves the wrong numbers in ${name}.`
      : `The function changes its argument ${name}, which the caller still needs. Work on a copy.`;
    return { status: 'failed', message, ...shown(changed, `${name}${changed.path}`) };
  }
  return { status: 'passed' };
}

function checkTask(lab: Lab, own: OwnScript, task: string, seed: number): Verdict {
  const candidate = own.exports[task];
  if (typeof candidate !== 'function') {
    return { status: 'failed', message: `The script no longer exports a function named ${task}.` };
  }
  const check = lab.checks[task];
  const names = lab.cut.parameters[task];
  const oracle = check.oracle?.result ?? (lab.reference[task] as TaskFunction);
  own.handedOver.delete(task);
  for (const args of checkCases(check, seed)) {
    const expected = call(oracle, args);
    let verdict: Verdict;
    try {
      verdict = judge(check, names, args, call(candidate as TaskFunction, args), expected);
    } catch (error) {
      const { message, file, line } = describeFailure(error);
      verdict = { status: 'failed', message, line: file === OWN_SCRIPT ? line : undefined };
    }
    if (own.handedOver.has(task)) return { status: 'untouched' };
    if (verdict.status === 'passed') continue;
    const input = args.map((arg, i) => `${names[i]} = ${inspect(arg)}`.slice(0, MAX_SHOWN_LENGTH));
    return { ...verdict, input };
  }
  return { status: 'passed' };
}

/** Tries each task of `code` on fixed and on generated inputs. Throws if the code does not load. */
export function checkScript(lab: Lab, code: string, seed: number): TaskReport[] {
  const own = lab.loadOwn(code, { mixed: false });
  return lab.tasks.map((task) => ({ task, ...checkTask(lab, own, task, seed) }));
}
