import { createStore } from 'zustand';
import { messageOf } from '../../common/input-error';
import type { CourseIndex, LabBundle, LabEntry } from '../../course/bundle';
import { fingerprint } from '../../coursework/fingerprint';
import { markKey, type Mark, type Marks } from '../../coursework/marks';
import { openSubmissions, type Submission } from '../../coursework/submissions';
import type { InputFile } from '../../formats/reader';
import type { TaskReport } from '../../labkit/task-report';
import { CrashGuard } from '../lab/crash-guard';
import { allLabs, fetchLab } from '../shell/course-files';
import { readNote, writeNote } from '../storage/notes';
import { askToPersist } from '../storage/persistence';
import { DeskStorage } from './desk-storage';
import { Marker } from './marker';

const SEED_NOTE = 'marking-seed';

export interface DeskState {
  submissions: Submission[];
  marks: Marks;
  /** Of the labs that have been handed in. */
  bundles: Partial<Record<string, LabBundle>>;
  activity?: { name: string; done: number; total?: number };
  problem?: string;
  saveProblem?: string;
}

function newSeed(): number {
  const [seed] = crypto.getRandomValues(new Int32Array(1));
  writeNote(SEED_NOTE, String(seed));
  return seed;
}

/** An instructor's hand-ins and marks, and all that can be done to them. */
export class Desk {
  readonly state = createStore<DeskState>(() => ({ submissions: [], marks: new Map(), bundles: {} }));
  readonly course: { title: string; labs: LabEntry[] };
  private readonly storage = new DeskStorage((saveProblem) => this.state.setState({ saveProblem }));
  private seed = Number(readNote(SEED_NOTE)) || newSeed();
  private queue = Promise.resolve();
  /** Whether the instructor has asked for checks, even of code that once took the page down. */
  private insists = false;
  private stopping = new AbortController();

  constructor(course: CourseIndex) {
    this.course = { title: course.title, labs: allLabs(course) };
    this.enqueue('Loading', async () => {
      const { submissions, marks } = await this.storage.load();
      this.state.setState({ submissions, marks: new Map(marks.map((mark) => [markKey(mark), mark])) });
    });
  }

  private get submissions(): Submission[] {
    return this.state.getState().submissions;
  }

  add(files: InputFile[]): void {
    void askToPersist();
    this.enqueue('Reading files', async (signal) => {
      let done = 0;
      const known = new Set(this.submissions.map(({ key }) => key));
      const read: Submission[] = [];
      for await (const submission of openSubmissions(files)) {
        if (signal.aborted) break;
        this.state.setState({ activity: { name: 'Reading files', done: ++done } });
        if (known.has(submission.key)) continue;
        known.add(submission.key);
        read.push(submission);
        void this.storage.putSubmission(submission);
      }
      this.state.setState({ submissions: [...this.submissions, ...read] });
    });
  }

  /** Checks whatever is not checked yet; with `afresh`, everything again on other inputs. */
  check({ afresh = false } = {}): void {
    this.insists = true;
    this.enqueue('Checking', () => void (afresh && (this.seed = newSeed())));
  }

  stop(): void {
    this.stopping.abort();
    this.stopping = new AbortController();
  }

  remove(keys: string[]): void {
    this.state.setState({ submissions: this.submissions.filter(({ key }) => !keys.includes(key)) });
    void this.storage.remove('submissions', keys);
  }

  clear(): void {
    this.stop();
    this.remove(this.submissions.map(({ key }) => key));
    void this.storage.remove('marks', [...this.state.getState().marks.keys()]);
    this.state.setState({ marks: new Map() });
  }

  /** Of two marks for one answer, the later stands. */
  mark(given: Mark[]): void {
    const marks = new Map(this.state.getState().marks);
    const later = given.filter((mark) => mark.markedAt >= (marks.get(markKey(mark))?.markedAt ?? 0));
    for (const mark of later) marks.set(markKey(mark), mark);
    this.state.setState({ marks });
    void this.storage.putMarks(later);
  }

  /** Does one job after the other, each followed by the checks that it makes necessary. */
  private enqueue(name: string, job: (signal: AbortSignal) => Promise<void> | void): void {
    const { signal } = this.stopping;
    this.queue = this.queue
      .then(async () => {
        this.state.setState({ activity: { name, done: 0 }, problem: undefined });
        await job(signal);
        await this.checkAll(signal);
      })
      .catch((error: unknown) => this.state.setState({ problem: messageOf(error) }))
      .finally(() => this.state.setState({ activity: undefined }));
  }

  private async checkAll(signal: AbortSignal): Promise<void> {
    const batches = [];
    for (const { id } of this.course.labs) {
      const holding = this.submissions.filter(({ handIn }) => handIn?.labs.some(({ lab }) => lab === id));
      if (holding.length === 0) continue;
      const bundle = this.state.getState().bundles[id] ?? (await fetchLab(id));
      const basis = fingerprint(JSON.stringify([this.seed, bundle.sources]));
      const due = holding.filter(({ checked }) => checked[id]?.basis !== basis);
      for (const { key, checked } of due) if (checked[id]) this.record(key, id, undefined);
      this.state.setState(({ bundles }) => ({ bundles: { ...bundles, [id]: bundle } }));
      batches.push({ bundle, basis, due });
    }

    const total = batches.flatMap(({ due }) => due).length;
    let done = 0;
    for (const { bundle, basis, due } of batches) {
      const marker = new Marker(bundle, this.seed, due.length);
      try {
        for (const submission of due) {
          if (signal.aborted) return;
          this.state.setState({ activity: { name: 'Checking', done: done++, total } });
          const reports = await this.checkOne(marker, submission, bundle.id);
          if (reports) this.record(submission.key, bundle.id, { basis, reports });
        }
      } finally {
        marker.close();
      }
    }
  }

  private async checkOne(
    marker: Marker,
    { key, file, handIn }: Submission,
    lab: string,
  ): Promise<TaskReport[] | undefined> {
    const guard = new CrashGuard(`${key}:${lab}`);
    const code = handIn?.labs.find((handed) => handed.lab === lab)?.code ?? '';
    if (!guard.wasInterrupted || this.insists) return guard.watch(code, marker.check(code));
    const problem = `The check of ${file} was cut short, perhaps because its code crashed the page. It is left unchecked: read its code before you go on.`;
    this.state.setState({ problem });
    return undefined;
  }

  private record(key: string, lab: string, outcome: Submission['checked'][string] | undefined): void {
    const index = this.submissions.findIndex((one) => one.key === key);
    // It may have been removed while it was checked.
    if (index < 0) return;
    const { [lab]: _outdated, ...others } = this.submissions[index].checked;
    const updated = { ...this.submissions[index], checked: outcome ? { ...others, [lab]: outcome } : others };
    this.state.setState({ submissions: this.submissions.with(index, updated) });
    void this.storage.putSubmission(updated);
  }
}
