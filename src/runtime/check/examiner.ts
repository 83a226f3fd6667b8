import { attempt, type Outcome } from '../load/failure';
import type { Lab } from '../load/lab';
import { examOf } from './exam';
import { judgeRecorded, type Judged, type Recorded } from './recorded';
import type { TaskReport } from './task-report';
import type { Attempt, TaskCases, TrialScripts } from './trial';
import { verdictOn, type Exam } from './verdict';
import { trialScripts, withhold } from './withhold';

/** Sets the cases of a lab's tasks and judges what was made of them. The student's code runs in a trial, never here. */
export class Examiner {
  private readonly exams: Record<string, Exam>;

  constructor(
    private readonly lab: Lab,
    seed: number,
  ) {
    this.exams = Object.fromEntries(lab.checkedTasks.map((task) => [task, examOf(lab, task, seed)]));
  }

  /** Each task's inputs, without their answers. */
  cases(): Record<string, TaskCases> {
    return Object.fromEntries(
      Object.values(this.exams).map(({ task, cases, barred }) => [task, { cases, barred }]),
    );
  }

  /** The scripts for a trial of `code` on these tasks, beside a reference that lacks those in `without`. */
  trialScripts(code: string, tasks: string[], without: string[]): Outcome<TrialScripts> {
    const barred = tasks.flatMap((task) => this.exams[task].barred);
    return attempt(() => trialScripts(withhold(this.lab.sources, without), code, barred));
  }

  judge(task: string, made: Attempt): TaskReport {
    return { task, ...verdictOn(made, this.exams[task]) };
  }

  /** Judges a notebook's results, whose cases come from the student's own seed. */
  judgeRecorded(seed: number, recorded: Record<string, Recorded>): Record<string, Judged> {
    return judgeRecorded(this.lab, seed, recorded);
  }
}
