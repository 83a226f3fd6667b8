import { grouped } from './grouped';
import type { SubmittedLab } from './work';

export interface TaskResults {
  passed: number;
  failed: number;
  untouched: number;
  waiting: number;
  /** The mistakes that the checks could name, the commonest first. */
  mistakes: { message: string; count: number }[];
}

/** How the class did on one task, over the hand-ins that count. */
export function taskResults(submitted: SubmittedLab[], task: string): TaskResults {
  const reports = submitted.flatMap(
    ({ counts, reports: all }) => (counts && all?.find((one) => one.task === task)) || [],
  );
  const byStatus = grouped(reports, ({ status }) => status);
  const [passed, failed, untouched, waiting] = ['passed', 'failed', 'untouched', 'waiting'].map(
    (status) => byStatus.get(status) ?? [],
  );
  const named = failed.filter(({ isUnexplained }) => !isUnexplained);
  const mistakes = [...grouped(named, ({ message = '' }) => message)]
    .map(([message, { length }]) => ({ message, count: length }))
    .sort((a, b) => b.count - a.count);
  return {
    passed: passed.length,
    failed: failed.length,
    untouched: untouched.length,
    waiting: waiting.length,
    mistakes,
  };
}
