// Judges results that were computed elsewhere, in a notebook, by the same rules as those of a trial.
import * as z from 'zod';
import { attempt } from '../load/failure';
import type { Lab } from '../load/lab';
import { isList } from '../load/numbers';
import { DEFAULT_TOLERANCE } from './cases';
import { ROUNDING } from './compare';
import { examOf } from './exam';
import { toPlain } from './plain';
import type { TaskReport } from './task-report';
import type { Attempt } from './trial';
import { verdictOn, type Exam } from './verdict';

/** Engines differ in the last digit of sin, exp and log, which moves a fingerprint by far less than this. */
const FINGERPRINT_TOLERANCE = 1e-6;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * One number that stands for a check: its tolerance, its inputs and their right answers. It is a weighted sum,
 * because a hash, even of rounded numbers, could differ between two JavaScript engines.
 */
export function checkFingerprint({ check, cases, expected }: Exam): number {
  let total = 0;
  let count = 0;
  const add = (value: unknown): void => {
    if (typeof value === 'number' && Number.isFinite(value)) {
      // Like a comparison, asinh is relative for large numbers and absolute for round-off.
      total += (1 + ((++count * GOLDEN_RATIO) % 1)) * Math.asinh(value / ROUNDING);
    } else if (isList(value)) {
      for (const entry of [value.length, ...Array.from(value)]) add(entry);
    } else if (typeof value === 'object' && value !== null) {
      add(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
    } else add(Array.from(String(value), (letter) => letter.charCodeAt(0)));
  };
  add([Math.log(check.tolerance || DEFAULT_TOLERANCE), cases, expected]);
  return total;
}

/** Each call lists, by position, only the arguments that it changed. */
const callsSchema = z.array(
  z.union([
    z.object({ failure: z.object({ message: z.string().max(2000) }) }),
    z.object({ returned: z.unknown(), changed: z.record(z.string(), z.unknown()) }),
  ]),
);

/** JSON has no NaN or infinity, so each is written as `{ "number": "NaN" }`. */
function reviveNumber(_key: string, value: unknown): unknown {
  const text = (value as { number?: unknown } | null)?.number;
  return text === 'NaN' || text === 'Infinity' || text === '-Infinity' ? Number(text) : value;
}

function attemptOf(results: string, { cases }: Exam): Attempt {
  const calls = callsSchema.parse(toPlain(JSON.parse(results, reviveNumber))).slice(0, cases.length);
  return {
    calls: calls.map((one, index) =>
      'failure' in one
        ? one
        : { returned: one.returned, args: cases[index].map((arg, i) => one.changed[i] ?? arg) },
    ),
    missingCalls: [],
  };
}

/** The fingerprint of a task's check as the notebook has it, and the calls that it recorded, as JSON. */
export interface Recorded {
  fingerprint: number;
  results?: string;
}

export interface Judged {
  isSameCheck: boolean;
  /** It is undefined where there are no results, or none that can be read. */
  report?: TaskReport;
}

/** Judges each of the lab's tasks on the cases that this seed draws. */
export function judgeRecorded(
  lab: Lab,
  seed: number,
  recorded: Partial<Record<string, Recorded>>,
): Record<string, Judged> {
  const judge = (task: string): Judged => {
    const exam = examOf(lab, task, seed);
    const { fingerprint = NaN, results = '' } = recorded[task] ?? {};
    const verdict = attempt(() => verdictOn(attemptOf(results, exam), exam));
    return {
      isSameCheck: Math.abs(fingerprint - checkFingerprint(exam)) <= FINGERPRINT_TOLERANCE,
      report: 'value' in verdict ? { task, ...verdict.value } : undefined,
    };
  };
  return Object.fromEntries(lab.checkedTasks.map((task) => [task, judge(task)]));
}
