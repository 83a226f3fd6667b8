import { InputError } from '../common/input-error';
import { checkCases } from '../runtime/check/cases';
import { checkScript } from '../runtime/check/check';
import { firstDifference, mapNumbers } from '../runtime/check/compare';
import type { Lab, TaskFunction } from '../runtime/load/lab';
import { LIBRARY_MODULES } from '../runtime/load/library-modules';
import type { TaskReport } from '../runtime/check/task-report';
import { call } from '../runtime/check/trial';
import { mistakenResult } from '../runtime/check/verdict';
import { placeOfTask } from './source-line';
import { refuseIn } from './validate-lab';

const SEEDS = [1, 2, 3];

function refuse(lab: Lab, { task, line, message, input, got, expected }: TaskReport, cause: string): never {
  const place = line ? `labs/${lab.id}/script.ts, line ${line}` : placeOfTask(lab.sources, task);
  const details = [...(input ?? []), ...(got === undefined ? [] : [`got ${got}`, `expected ${expected}`])];
  throw new InputError([`${place}: ${cause} ${message ?? ''}`.trim(), ...details].join('\n  '));
}

/** Whether a function that only returns a constant would pass. */
function hasOneAnswer(lab: Lab, task: string): boolean {
  const cases = SEEDS.flatMap((seed) => checkCases(lab.checks[task], seed));
  const answers = cases.map((given) => {
    const args = mapNumbers([...given], (number) => number);
    const returned = (lab.reference[task] as TaskFunction)(...args);
    return firstDifference(args, given, 0) ? [returned, args] : returned;
  });
  return answers.every((answer) => !firstDifference(answer, answers[0], 0));
}

/** Runs each known mistake once. Otherwise one that throws would show only when a student's task has failed. */
function tryMistakes(lab: Lab, task: string): void {
  const check = lab.checks[task];
  for (const args of checkCases(check, SEEDS[0])) {
    const { returned } = call(lab.reference[task] as TaskFunction, args);
    for (const mistake of check.mistakes ?? []) mistakenResult(mistake, args, returned);
  }
}

/** Refuses a name in `mayNotCall` that no function has, since a misspelt name would bar nothing. */
function requireBarredNames(lab: Lab, task: string): void {
  const declared = Object.values(lab.sources.files).flatMap((source) =>
    Array.from(source.matchAll(/^(?:export )?function\*? (\w+)/gm), ([, name]) => name),
  );
  const known = [...Object.values(LIBRARY_MODULES).flatMap(Object.keys), ...declared];
  const unknown = lab.checks[task].mayNotCall?.names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const cause = `neither the library nor the lab's files declare a function ${unknown}.`;
  refuseIn(lab.sources, 'checks.ts', { path: [task, 'mayNotCall'], cause });
}

/** Refuses a lab unless its solutions pass their checks, and neither its starter nor a constant does. */
export function checkTasks(lab: Lab): void {
  for (const task of lab.checkedTasks) requireBarredNames(lab, task);
  for (const seed of SEEDS) {
    const reports = checkScript(lab, lab.sources.files[`${lab.id}/script.ts`], seed);
    const failed = reports.find(({ status }) => status !== 'passed');
    if (failed) refuse(lab, failed, `the solution of ${failed.task} fails its own check.`);
  }
  const passed = checkScript(lab, lab.cut.starter, SEEDS[0]).find(({ status }) => status === 'passed');
  if (passed)
    refuse(
      lab,
      passed,
      `the starter passes the check of ${passed.task}: no case reaches its solution region.`,
    );
  for (const task of lab.checkedTasks) tryMistakes(lab, task);
  for (const task of lab.checkedTasks.filter((each) => hasOneAnswer(lab, each))) {
    const cause = 'every case has the same answer, so a constant would pass. Vary the arguments.';
    refuseIn(lab.sources, 'checks.ts', { path: [task, 'generate'], cause });
  }
}
