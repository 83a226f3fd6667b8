// Judges what a student's code made of a task's cases, and names the mistake.
import { OWN_SCRIPT, type Failure } from '../load/failure';
import { inspect, inspectArgument } from '../load/inspect';
import { NAN_ADVICE } from '../run/output';
import { DEFAULT_TOLERANCE, type Check } from './cases';
import { firstDifference, mapNumbers, type Difference } from './compare';
import type { TaskReport } from './task-report';
import { call, type Attempt, type Call, type TaskCases } from './trial';

const MAX_SHOWN_LENGTH = 300;

/** Mistakes that any task can hold, by the factor that they put on the result. */
export const COMMON_FACTORS: readonly [number, string][] = [
  [-1, 'The size is right, but the sign is wrong.'],
  [2, 'This is twice too large. Is a factor ½ missing?'],
  [0.5, 'This is half of what it should be. Is a factor 2 missing?'],
];

type Verdict = Omit<TaskReport, 'task'>;

/** A task's cases with their right answers. */
export interface Exam extends TaskCases {
  task: string;
  check: Check;
  parameters: string[];
  expected: Call[];
}

/** What a known mistake makes of a case. */
export function mistakenResult(
  { result }: NonNullable<Check['mistakes']>[number],
  args: readonly unknown[],
  expected: unknown,
): unknown {
  return call((...copy) => result(expected, ...copy), args).returned;
}

function nameMistake(
  check: Check,
  args: readonly unknown[],
  got: unknown,
  expected: unknown,
  at: Difference,
): string | undefined {
  const tolerance = check.tolerance ?? DEFAULT_TOLERANCE;
  if (at.shape) return `There is ${at.shape}.${got === undefined ? ' Is a return missing?' : ''}`;
  for (const mistake of check.mistakes ?? []) {
    if (!firstDifference(got, mistakenResult(mistake, args, expected), tolerance)) return mistake.message;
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
  return COMMON_FACTORS.find(([factor]) => offBy(factor))?.[1];
}

function compareCalls(
  check: Check,
  names: string[],
  args: readonly unknown[],
  got: Call,
  expected: Call,
): Verdict {
  const tolerance = check.tolerance ?? DEFAULT_TOLERANCE;
  const shown = (at: Difference, place: string): Partial<Verdict> => ({
    place: place || undefined,
    got: inspect(at.got).slice(0, MAX_SHOWN_LENGTH),
    expected: inspect(at.expected).slice(0, MAX_SHOWN_LENGTH),
  });
  const at = firstDifference(got.returned, expected.returned, tolerance);
  if (at) {
    const message = nameMistake(check, args, got.returned, expected.returned, at);
    const unexplained = {
      message: `This differs from ${check.oracle?.name ?? 'the reference'}.`,
      isUnexplained: true,
    };
    return {
      status: 'failed',
      ...(message ? { message } : unexplained),
      ...shown(at, at.path && `result${at.path}`),
    };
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

function failedBy({ kind, message, file, line }: Failure): Verdict {
  return { status: 'failed', kind, message, line: file === OWN_SCRIPT ? line : undefined };
}

/** How many characters an input's numbers take, so that a few round ones count as less than long random ones. */
function sizeOf(value: unknown): number {
  return typeof value === 'object' && value !== null
    ? Object.values(value).reduce((total: number, entry) => total + sizeOf(entry), 0)
    : String(value).length;
}

export function verdictOn(
  { calls, failure, missingCalls, barredCall, arrayArithmetic }: Attempt,
  { task, check, parameters: names, cases, expected }: Exam,
): Verdict {
  if (missingCalls.includes(task)) return { status: 'untouched' };
  if (failure) return failedBy(failure);
  if (barredCall) {
    const thrown = calls.find((one) => 'failure' in one)?.failure;
    return failedBy({
      ...thrown,
      message: `This task may not call ${barredCall}. ${check.mayNotCall?.reason}`,
    });
  }
  // The smallest input that fails is the easiest to work through. The cases after one that threw were not tried.
  const tried = calls.some((one) => 'failure' in one) ? cases.slice(0, calls.length) : cases;
  for (const [index, args] of [...tried.entries()].sort(([, a], [, b]) => sizeOf(a) - sizeOf(b))) {
    const got = calls.at(index) ?? { failure: { message: 'The function gave no result.' } };
    const verdict =
      'failure' in got ? failedBy(got.failure) : compareCalls(check, names, args, got, expected[index]);
    if (verdict.status === 'passed') continue;
    const input = args.map((arg, i) => `${names[i]} = ${inspectArgument(arg)}`.slice(0, MAX_SHOWN_LENGTH));
    return {
      ...verdict,
      ...(arrayArithmetic && { ...failedBy(arrayArithmetic), isUnexplained: undefined }),
      input,
    };
  }
  return { status: 'passed' };
}
