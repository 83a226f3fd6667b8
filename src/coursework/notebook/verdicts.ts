// The verdicts on a notebook's tasks: for the marker, the lab's page and the terminal alike.
import { listed } from '../../common/words';
import type { Judged, Recorded } from '../../runtime/check/recorded';
import type { TaskReport } from '../../runtime/check/task-report';
import type { HandedLab, NotebookTask } from '../hand-in';
import { notebookSeed } from './format';
import { RUN_ALL } from './tasks';

type Verdict = Omit<TaskReport, 'task'>;

/** Calls `judgeRecorded` wherever the lab's code may run. */
export type Judge = (
  seed: number,
  recorded: Record<string, Recorded>,
) => Record<string, Judged> | Promise<Record<string, Judged>>;

const RENEW = 'download the notebook again, copy your work into it, and run it.';

/** `seeds` are that of the ID that is handed in, and that of the ID with which the notebook was downloaded. */
function verdictOf(
  found: NotebookTask | undefined,
  { isSameCheck, report }: Judged,
  seeds: { own: number; downloaded?: number },
): Verdict {
  const failed = (message: string): Verdict => ({ status: 'failed', message });
  const waiting = (cause: string): Verdict => ({
    status: 'waiting',
    message: `${cause} since this notebook was downloaded, so the marker decides. To have it checked, ${RENEW}`,
  });
  if (!found) return waiting('The lab has gained this task');
  const isOwn = found.seed === seeds.own;
  // Results that are right today need no more, whatever has changed.
  if (isOwn && report?.status === 'passed') return report;
  if (isOwn && !isSameCheck) return waiting('The check of this task has changed');
  if (found.code === undefined) return { status: 'untouched', message: 'It is not written yet.' };
  if (!isOwn)
    return failed(
      seeds.downloaded === seeds.own
        ? `These results were made for another student ID. ${RUN_ALL}`
        : `This notebook was made for another student ID. With your own ID, ${RENEW}`,
    );
  if (!report) return failed(found.fault ?? `The recorded results cannot be read. ${RUN_ALL}`);
  return found.later ? failed(found.later) : report;
}

export async function notebookReports(
  { lab, notebook }: HandedLab,
  studentId: string,
  judge: Judge,
): Promise<TaskReport[]> {
  const tasks = new Map(Object.entries(notebook?.tasks ?? {}));
  const seed = notebookSeed(lab, studentId);
  const reports = Object.entries(await judge(seed, Object.fromEntries(tasks))).map(
    ([task, judged]): TaskReport => ({
      ...verdictOf(tasks.get(task), judged, { own: seed, downloaded: notebook?.seed }),
      task,
    }),
  );
  const failed = reports.filter(({ status, got }) => status === 'failed' && got).map(({ task }) => task);
  return reports.map((report) => {
    const wrong = tasks.get(report.task)?.uses?.filter((name) => failed.includes(name)) ?? [];
    if (!report.got || wrong.length === 0) return report;
    const advice = `It calls ${listed(wrong.map((name) => `\`${name}\``))}, which fails too. Put that right first.`;
    return { ...report, message: advice, isUnexplained: undefined };
  });
}
