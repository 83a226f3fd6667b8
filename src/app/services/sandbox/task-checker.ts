import * as z from 'zod';
import type { ScriptWorker } from '../../../../workers/script.worker';
import type { TrialWorker } from '../../../../workers/trial.worker';
import type { LabBundle } from '../../../course/bundle';
import type { HandedLab } from '../../../coursework/hand-in';
import { notebookReports } from '../../../coursework/notebook/verdicts';
import type { GuardedCode } from '../../../runtime/load/loop-limit';
import { ScriptError, type Failure } from '../../../runtime/load/failure';
import type { TaskReport } from '../../../runtime/check/task-report';
import type { Attempt, TaskCases, TrialScripts } from '../../../runtime/check/trial';
import { attemptSchema, readOutcome } from './replies';
import { Frame } from './frame';
import { NoReply, WatchedWorker } from './watched-worker';

/** Starting a sandbox takes far longer than using it, so the next few start while one is in use. */
const MAX_SANDBOXES_AHEAD = 2;
const SECONDS_PER_TASK = 5;
const TOO_SLOW = `The code was stopped after ${SECONDS_PER_TASK} s. It loops without end, or runs out of memory.`;

interface Examining {
  sandbox: WatchedWorker<ScriptWorker>;
  cases: Record<string, TaskCases>;
}

function failureOf(error: unknown): Failure {
  if (error instanceof NoReply) return { kind: 'endless-loop', message: TOO_SLOW };
  return error instanceof ScriptError
    ? error.failure
    : { message: 'The code sent a reply that makes no sense.' };
}

async function judge(sandbox: Examining['sandbox'], task: string, attempt: Attempt): Promise<TaskReport> {
  const report = await sandbox
    .call(({ examiner }) => examiner.judge(task, attempt))
    .catch((error: unknown) => {
      if (error instanceof NoReply) throw error;
    });
  return report ?? { task, status: 'failed', message: 'The result cannot be compared with the reference’s.' };
}

/**
 * Checks other people's code for one lab, so that no pass can be forged. The examiner's sandbox holds the lab,
 * the seed and the expected values, and runs nothing of a student's. The student's code runs in new sandboxes,
 * which get inputs and a reference without the task under test, and whose replies are only ever results.
 */
export class TaskChecker {
  private examiner?: Examining;
  readonly tasks: string[];
  /** The sandboxes that have been started and not used yet. */
  private readonly ahead: WatchedWorker<TrialWorker>[] = [];
  /** Holds the students' workers, one after another. */
  private frame?: Frame<TrialWorker>;

  constructor(
    private readonly bundle: LabBundle,
    private readonly seed: number,
    /** How many scripts there are to check. */
    private readonly scripts = 1,
  ) {
    this.tasks = bundle.tasks.map(({ id }) => id);
  }

  /** One call at a time: sandboxes share a process, so one script could slow another past its deadline. */
  async check(code: GuardedCode): Promise<TaskReport[]> {
    // Most code needs nothing of the reference's tasks, and one sandbox without any of them will do.
    const attempts = new Map<string, Attempt>();
    while (attempts.size < this.tasks.length) {
      const left = this.tasks.filter((task) => !attempts.has(task));
      for (const [task, attempt] of await this.attempt(code, left, this.tasks)) attempts.set(task, attempt);
    }
    for (const [task, { missingCalls }] of attempts) {
      const needsOthers = missingCalls.length > 0 && !missingCalls.includes(task);
      if (needsOthers) attempts.set(task, (await this.attempt(code, [task], [task]))[0][1]);
    }
    const { sandbox } = await this.examining();
    return Promise.all([...attempts].map(([task, attempt]) => judge(sandbox, task, attempt)));
  }

  /** A notebook's code is never run: the examiner's sandbox judges the results that it has recorded. */
  async checkNotebook(handed: HandedLab, studentId: string): Promise<TaskReport[]> {
    const { sandbox } = await this.examining();
    return notebookReports(handed, studentId, (seed, recorded) =>
      sandbox.call(({ examiner }) => examiner.judgeRecorded(seed, recorded)),
    );
  }

  close(): void {
    this.examiner?.sandbox.close();
    this.examiner = undefined;
    for (const sandbox of this.ahead.splice(0)) sandbox.close();
    this.frame?.remove();
    this.frame = undefined;
  }

  private async examining(): Promise<Examining> {
    if (this.examiner) return this.examiner;
    const frame = new Frame<ScriptWorker>(import('virtual:script-worker'));
    const sandbox = new WatchedWorker(
      frame,
      (worker) => worker.openExaminer(this.bundle.sources, this.seed),
      () => frame.remove(),
    );
    try {
      return (this.examiner = {
        sandbox,
        cases: await sandbox.call(({ examiner }) => examiner.cases()),
      });
    } catch (error) {
      sandbox.close();
      throw error;
    }
  }

  /** A new worker in a frame that is there already starts several times faster than a new frame. */
  private nextSandbox(): WatchedWorker<TrialWorker> {
    const frame = (this.frame ??= new Frame(import('virtual:trial-worker')));
    while (this.ahead.length <= Math.min(MAX_SANDBOXES_AHEAD, this.scripts - 1))
      this.ahead.push(new WatchedWorker(frame, (worker) => worker.open()));
    return this.ahead.shift() as WatchedWorker<TrialWorker>;
  }

  /** Tries tasks in one new sandbox, up to the first that does not reply. */
  private async attempt(code: string, tasks: string[], without: string[]): Promise<[string, Attempt][]> {
    const { sandbox: examiner, cases } = await this.examining();
    const sandbox = this.nextSandbox();
    const attempts: [string, Attempt][] = [];
    let underTest = tasks;
    try {
      const scripts = readOutcome(
        await examiner.call<unknown>(
          (worker) => worker.examiner.trialScripts(code, tasks, without),
          SECONDS_PER_TASK,
        ),
        z.custom<TrialScripts>(),
      );
      readOutcome(await sandbox.call<unknown>((worker) => worker.start(scripts), SECONDS_PER_TASK), z.null());
      for (const task of tasks) {
        underTest = [task];
        const reply = await sandbox.call((worker) => worker.tryTask(task, cases[task]), SECONDS_PER_TASK);
        attempts.push([task, attemptSchema.parse(reply)]);
      }
    } catch (error) {
      // Running out of memory takes the examiner's sandbox down too.
      if (error instanceof NoReply) this.close();
      // An earlier task may have done the damage, so this one gets a sandbox in which it comes first.
      if (attempts.length > 0) return attempts;
      for (const task of underTest)
        attempts.push([task, { calls: [], failure: failureOf(error), missingCalls: [] }]);
    } finally {
      sandbox.close();
    }
    return attempts;
  }
}
