import { InputError } from '../../common/input-error';
import { seededRandom } from '../../numerics/random';
import type { TaskCheck } from '../../lab/checks';
import { firstDifference, mapNumbers, type Difference } from './compare';
import { OWN_SCRIPT, type Failure } from '../load/failure';
import { inspect } from '../load/inspect';
import type { Lab, TaskFunction } from '../load/lab';
import { NAN_ADVICE } from '../run/output';
import { isPlain } from './plain';
import type { TaskReport } from './task-report';
import { trialScripts, withhold } from './withhold';
import { call, Trial, type Attempt, type Call, type TaskCases } from './trial';

const GENERATED_CASES = 12;
export const DEFAULT_TOLERANCE = 1e-8;
const MAX_SHOWN_LENGTH = 1500;

/** Mistakes that any task can hold, by the factor that they put on the result. */
const COMMON_FACTORS: readonly [number, string][] = [
  [-1, 'The size is right, but the sign is wrong.'],
  [2, 'This is twice too large. Is a factor ½ missing?'],
  [0.5, 'This is half of what it should be. Is a factor 2 missing?'],
];

type Check = TaskCheck<TaskFunction>;
type Verdict = Omit<TaskReport, 'task'>;

/** The argument lists that a task is tried on. */
export function checkCases(check: Check, seed: number): (readonly unknown[])[] {
  const random = seededRandom(seed);
  return [...check.examples, ...Array.from({ length: GENERATED_CASES }, () => check.generate(random))];
}

/** The right answer to a case: that of the check's own oracle if it has one, or else the reference's. */
export function expectedOf(lab: Lab, task: string, { oracle }: Check, args: readonly unknown[]): Call {
  return call(oracle?.result ?? (lab.reference[task] as TaskFunction), args);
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

function failedBy({ message, file, line }: Failure): Verdict {
  return { status: 'failed', message, line: file === OWN_SCRIPT ? line : undefined };
}

/** Sets the cases of one task and judges what was made of them. It runs none of the student's code. */
export class Examiner implements TaskCases {
  readonly cases: TaskCases['cases'];
  readonly barred: readonly string[];
  private readonly check: Check;
  private readonly expected: Call[];

  constructor(
    private readonly lab: Lab,
    private readonly task: string,
    seed: number,
  ) {
    this.check = lab.checks[task];
    this.cases = checkCases(this.check, seed);
    this.barred = this.check.mayNotCall?.names ?? [];
    if (!isPlain(this.cases)) {
      throw new InputError(
        `labs/${lab.id}/checks.ts: the arguments of ${task} hold a function or an instance of a class, which cannot be sent to a student's code for marking. Pass numbers, text, arrays and plain objects.`,
      );
    }
    this.expected = this.cases.map((args) => expectedOf(lab, task, this.check, args));
  }

  judge(attempt: Attempt): TaskReport {
    return { task: this.task, ...this.verdict(attempt) };
  }

  private verdict({ calls, failure, wanted, barredCall, arrayArithmetic }: Attempt): Verdict {
    if (wanted.includes(this.task)) return { status: 'untouched' };
    if (failure) return failedBy(failure);
    if (barredCall) {
      const thrown = calls.find((one) => 'failure' in one)?.failure;
      return failedBy({
        ...thrown,
        message: `This task may not call ${barredCall}. ${this.check.mayNotCall?.reason}`,
      });
    }
    const names = this.lab.cut.parameters[this.task];
    for (const [index, args] of this.cases.entries()) {
      const got = calls.at(index) ?? { failure: { message: 'The function gave no result.' } };
      const verdict =
        'failure' in got
          ? failedBy(got.failure)
          : compareCalls(this.check, names, args, got, this.expected[index]);
      if (verdict.status === 'passed') continue;
      const input = args.map((arg, i) => `${names[i]} = ${inspect(arg)}`.slice(0, MAX_SHOWN_LENGTH));
      return { ...verdict, ...(arrayArithmetic && failedBy(arrayArithmetic)), input };
    }
    return { status: 'passed' };
  }
}

/**
 * Tries each task of `code` on fixed and on generated inputs, as marking does but within one sandbox: quick,
 * and no proof against a script that sets out to cheat. Throws if the code has a syntax error.
 */
export function checkScript(lab: Lab, code: string, seed: number): TaskReport[] {
  return lab.tasks.map((task) => {
    const examiner = new Examiner(lab, task, seed);
    const trial = new Trial(trialScripts(withhold(lab.sources, [task]), code, examiner.barred), lab.console);
    return examiner.judge(trial.attempt(task, examiner));
  });
}
