import { messageOf } from '../../../common/input-error';
import { freshSeed } from '../../../common/seed';
import type { LabBundle, LabEntry } from '../../../course/bundle';
import { fingerprint } from '../../../coursework/fingerprint';
import { wholeLab, type Submission } from '../../../coursework/marking/submissions';
import type { TaskReport } from '../../../runtime/check/task-report';
import { tryScript } from '../../../runtime/try-script';
import { CrashGuard } from '../../services/storage/crash-guard';
import { fetchLab } from '../../services/site/course-files';
import { readNote, writeNote } from '../../services/storage/notes';
import type { MarkingStore } from './marking-state';
import { TaskChecker } from '../../services/sandbox/task-checker';
import { OwnCaseAnswers } from './own-case-answers';

const SEED_NOTE = 'marking-seed';
/** Redrawing a class's table takes as long as a check, so checks are shown and stored a few at a time. */
const RECORDING_INTERVAL_MS = 400;

type Check = Submission['checked'][string];

/** The hand-ins of one lab that are still to be checked on this `basis`. */
interface Batch {
  entry: LabEntry;
  bundle: LabBundle;
  basis: string;
  due: Submission[];
}

function newSeed(): number {
  const seed = freshSeed();
  writeNote(SEED_NOTE, String(seed));
  return seed;
}

/** Keeps the checks of the class's hand-ins up to date with the course's labs and the instructor's seed. */
export class ClassChecker {
  /** The instructor has asked for checks, so even code that once crashed the page is run. */
  ignoresCrashGuard = false;
  private seed = Number(readNote(SEED_NOTE)) || newSeed();

  constructor(
    private readonly labs: LabEntry[],
    private readonly state: MarkingStore,
    private readonly onChange: (submission: Submission) => void,
  ) {}

  drawNewSeed(): void {
    this.seed = newSeed();
  }

  async checkAll(signal: AbortSignal): Promise<void> {
    const batches = await this.dueBatches();
    const total = batches.flatMap(({ due }) => due).length;
    let done = 0;
    for (const { entry, bundle, basis, due } of batches) {
      const checker = new TaskChecker(bundle, this.seed, due.length);
      const ownCases = new OwnCaseAnswers(bundle, entry);
      const checks = new Map<string, Check>();
      const record = (): void => {
        this.record(bundle.id, checks);
        checks.clear();
        this.state.setState({ activity: { name: 'Checking', done, total } });
      };
      record();
      const timer = setInterval(record, RECORDING_INTERVAL_MS);
      try {
        for (const submission of due) {
          if (signal.aborted) return;
          const reports = await this.checkOne(checker, submission, bundle.id);
          const expected = await ownCases.answerFor(submission.handIn?.student.id ?? '');
          if (reports) checks.set(submission.key, { basis, reports, expected });
          done++;
        }
      } finally {
        clearInterval(timer);
        record();
        checker.close();
        ownCases.close();
      }
    }
  }

  /** Lists the hand-ins to check. Their outdated checks are withdrawn, so a stop cannot leave one to be exported. */
  private async dueBatches(): Promise<Batch[]> {
    const batches: Batch[] = [];
    for (const entry of this.labs) {
      const { id } = entry;
      const { submissions, bundles } = this.state.getState();
      const holding = submissions.filter(
        ({ handIn, isRemoved }) => !isRemoved && handIn?.labs.some(({ lab }) => lab === id),
      );
      if (holding.length === 0) continue;
      const bundle = bundles[id] ?? (await fetchLab(id));
      const basis = fingerprint(
        JSON.stringify([this.seed, bundle.sources, bundle.manifest.variant && bundle.manifest]),
      );
      const due = holding.filter(({ checked }) => checked[id]?.basis !== basis);
      this.record(id, new Map(due.filter(({ checked }) => checked[id]).map(({ key }) => [key, undefined])));
      this.state.setState({ bundles: { ...bundles, [id]: bundle } });
      batches.push({ entry, bundle, basis, due });
    }
    return batches;
  }

  private async checkOne(
    checker: TaskChecker,
    submission: Submission,
    lab: string,
  ): Promise<TaskReport[] | undefined> {
    const { key, file, handIn } = submission;
    const handed = handIn?.labs.find((one) => one.lab === lab);
    if (handIn && handed?.notebook) {
      try {
        const whole = await wholeLab(submission, handed);
        if (whole.problem) throw new Error(whole.problem);
        return await checker.checkNotebook(whole, handIn.student.id);
      } catch (error) {
        // The next hand-in gets a new examiner.
        checker.close();
        this.state.setState({ problem: `${file} is left unchecked. ${messageOf(error)}` });
        return undefined;
      }
    }
    const guard = new CrashGuard(`${key}:${lab}`);
    const code = handed?.code ?? '';
    if (this.ignoresCrashGuard || !(await guard.wasInterrupted())) {
      const tried = tryScript(code, { tasks: checker.tasks, check: (guarded) => checker.check(guarded) });
      return (await guard.watch(code, tried)).reports;
    }
    const problem = `The check of ${file} was cut short, perhaps because its code crashed the page. It is left unchecked: read its code before you go on.`;
    this.state.setState({ problem });
    return undefined;
  }

  /** Sets or withdraws the checks of a lab, by the hand-in's key. A hand-in that was removed meanwhile is skipped. */
  private record(lab: string, checks: Map<string, Check | undefined>): void {
    if (checks.size === 0) return;
    const submissions = this.state.getState().submissions.map((submission) => {
      if (!checks.has(submission.key)) return submission;
      const { [lab]: _outdated, ...others } = submission.checked;
      const check = checks.get(submission.key);
      return { ...submission, checked: check ? { ...others, [lab]: check } : others };
    });
    this.state.setState({ submissions });
    for (const submission of submissions) if (checks.has(submission.key)) this.onChange(submission);
  }
}
