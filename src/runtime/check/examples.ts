import type { Lab } from '../load/lab';
import { DEFAULT_TOLERANCE, fixedCases } from './cases';
import { examOf } from './exam';
import { checkFingerprint } from './recorded';
import type { Call } from './trial';
import { mistakenResult } from './verdict';

/** A task's cases, for checking it in a notebook. */
export interface TaskExamples {
  task: string;
  parameters: string[];
  /** The functions that it may not call. */
  barred: readonly string[];
  /** The arguments and fields that are real numbers, whatever the cases hold. */
  reals: readonly string[];
  tolerance: number;
  fingerprint: number;
  /** The message of each known mistake. */
  mistakes: string[];
  /** The cases that all students share, each with its right answer and with the result of each known mistake. */
  practice: { given: readonly unknown[]; expected: Call; mistaken: unknown[] }[];
  /** The further cases that the seed draws. Their answers stay with the marker. */
  own: (readonly unknown[])[];
}

export function taskExamples(lab: Lab, seed: number): TaskExamples[] {
  return lab.checkedTasks.map((task) => {
    const exam = examOf(lab, task, seed);
    const { check, parameters, barred, cases, expected } = exam;
    const { tolerance = DEFAULT_TOLERANCE, mistakes = [], reals = [] } = check;
    const practice = fixedCases(check).map((given, i) => ({
      given,
      expected: expected[i],
      mistaken: mistakes.map((mistake) => mistakenResult(mistake, given, expected[i].returned)),
    }));
    return {
      task,
      parameters,
      barred,
      reals,
      tolerance,
      fingerprint: checkFingerprint(exam),
      mistakes: mistakes.map(({ message }) => message),
      practice,
      own: cases.slice(practice.length),
    };
  });
}
