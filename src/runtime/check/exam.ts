import { InputError } from '../../common/input-error';
import type { Lab } from '../load/lab';
import { checkCases, expectedOf } from './cases';
import { isPlain } from './plain';
import type { Exam } from './verdict';

/** A task's cases for this seed, with their right answers. */
export function examOf(lab: Lab, task: string, seed: number): Exam {
  const check = lab.checks[task];
  const cases = checkCases(check, seed);
  if (!isPlain(cases)) {
    throw new InputError(
      `labs/${lab.id}/checks.ts: the arguments of ${task} hold a function or an instance of a class, which cannot be sent to a student's code for marking. Pass numbers, text, arrays and plain objects.`,
    );
  }
  const expected = cases.map((args) => expectedOf(lab, task, check, args));
  return {
    task,
    check,
    cases,
    expected,
    barred: check.mayNotCall?.names ?? [],
    parameters: lab.cut.parameters[task],
  };
}
