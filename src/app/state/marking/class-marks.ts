import { createStore } from 'zustand';
import { messageOf } from '../../../common/input-error';
import { counted } from '../../../common/words';
import type { CourseIndex, LabEntry } from '../../../course/bundle';
import { readClassFile } from '../../../coursework/marking/class-file';
import type { Marker } from '../../../coursework/marking/marker';
import {
  openSubmissions,
  readSubmission,
  withRemoval,
  type Submission,
} from '../../../coursework/marking/submissions';
import type { InputFile } from '../../../formats/files/reader';
import { allLabs } from '../../services/site/course-files';
import { askToPersist } from '../../services/storage/persistence';
import * as z from 'zod';
import { readJsonNote, STORAGE_NAME, writeNote } from '../../services/storage/notes';
import { StoredClassFiles } from './class-files';
import { ClassChecker } from './class-checker';
import { LoadedMarks } from './loaded-marks';
import type { MarkingState } from './marking-state';
import { StoredMarks } from './stored-marks';
import { Records } from '../../services/storage/records';

const UNSTORED_NOTE = 'marking-unstored';
const FILES_PER_REDRAW = 10;

type TabMessage = 'added' | 'cleared' | { key: string; isRemoved: boolean };

/** An instructor's hand-ins and marks, with the actions that add, check and remove them. */
export class ClassMarks {
  readonly state = createStore<MarkingState>(() => ({
    submissions: [],
    marks: new Map(),
    loads: [],
    bundles: {},
    unstored: readJsonNote(UNSTORED_NOTE, (json) => z.array(z.string()).parse(json)) ?? [],
  }));
  readonly course: { title: string; notebooks: boolean; labs: LabEntry[] };
  private readonly marks = new StoredMarks(this.state);
  readonly loads = new LoadedMarks(this.state, this.marks);
  private readonly otherTabs = new BroadcastChannel(`${STORAGE_NAME}:class`);
  private readonly records = new Records('submissions', readSubmission, (saveProblem) =>
    this.state.setState({ saveProblem }),
  );
  private readonly classFiles = new StoredClassFiles(this.state, () => this.announceFiles());
  private readonly checker: ClassChecker;
  private queue = Promise.resolve();
  /** Writes end in the order in which they began, so all are done when the last is. */
  private lastWrite?: Promise<boolean>;
  private stopping = new AbortController();

  constructor(course: CourseIndex) {
    this.course = { title: course.title, notebooks: course.notebooks, labs: allLabs(course) };
    this.checker = new ClassChecker(this.course.labs, this.state, (submission) => this.store(submission));
    this.otherTabs.onmessage = ({ data }: MessageEvent<TabMessage>) => {
      if (data === 'added') return this.loadAdded();
      if (data !== 'cleared') return void this.showRemoval(data.key, data.isRemoved);
      this.forget();
      this.load();
    };
    this.load();
  }

  get marker(): Marker {
    return this.marks.marker;
  }

  private get submissions(): Submission[] {
    return this.state.getState().submissions;
  }

  add(files: InputFile[]): void {
    void askToPersist();
    this.enqueue('Reading files', async (signal) => {
      const handIns: InputFile[] = [];
      const problems: string[] = [];
      this.state.setState({ outcome: undefined });
      for (const file of files) {
        // An error in a gradebook must not stop the hand-ins that came with it from being read.
        try {
          const read = await readClassFile(file);
          if (read?.marks) this.loads.add(file.name, read.marks);
          else if (read) await this.classFiles.keep(file, read);
          else handIns.push(file);
        } catch (error) {
          problems.push(messageOf(error));
        }
      }
      this.state.setState({ problem: problems.join(' ') || undefined });
      await this.addHandIns(handIns, signal);
    });
    // Other tabs hear of the files once they are checked, so that no hand-in is checked twice.
    const { signal } = this.stopping;
    void this.queue.then(() => signal.aborted || this.announceFiles());
  }

  /** Checks the hand-ins that are not checked yet. With `afresh`, it checks all of them again on new inputs. */
  check({ afresh = false } = {}): void {
    this.checker.ignoresCrashGuard = true;
    this.enqueue('Checking', () => (afresh ? this.checker.drawNewSeed() : undefined));
  }

  stop(): void {
    this.stopping.abort();
    this.stopping = new AbortController();
  }

  /** Takes a file out of the marking, or puts it back. The file itself stays stored. */
  setRemoved({ key, file }: Submission, isRemoved: boolean): void {
    const changed = this.showRemoval(key, isRemoved);
    if (!changed) return;
    this.store(changed);
    this.otherTabs.postMessage({ key, isRemoved } satisfies TabMessage);
    const actions = [{ label: 'Undo', run: () => this.setRemoved(changed, false) }];
    this.state.setState({ outcome: isRemoved ? { text: `${file} is removed.`, actions } : undefined });
    if (!isRemoved) this.enqueue('Checking', () => undefined);
  }

  /** Removes all hand-ins and marks. It is queued, or files that are still being read would reappear. */
  clear(): void {
    this.stop();
    this.enqueue('Removing', async () => {
      this.state.setState({ saveProblem: undefined });
      await Promise.all(
        [this.records, this.marks, this.loads, this.classFiles].map((stored) => stored.clear()),
      );
      this.forget();
      this.otherTabs.postMessage('cleared' satisfies TabMessage);
    });
  }

  private load(): void {
    this.enqueue('Loading', async () => {
      await this.classFiles.load();
      await this.marks.load();
      await this.loads.load();
      this.state.setState({ submissions: await this.records.load() });
    });
  }

  private announceFiles(): void {
    this.otherTabs.postMessage('added' satisfies TabMessage);
  }

  /** Takes in the files that another tab has stored, or this one would fill an old gradebook with old scores. */
  private loadAdded(): void {
    this.enqueue('Loading', async () => {
      await this.classFiles.load();
      const stored = await this.records.load();
      const known = new Set(this.submissions.map(({ key }) => key));
      this.state.setState({
        submissions: [...this.submissions, ...stored.filter(({ key }) => !known.has(key))],
      });
    });
  }

  /** Empties this tab, and leaves the storage alone. */
  private forget(): void {
    this.stop();
    this.marks.forget();
    this.saveUnstoredNames([]);
    this.state.setState({
      submissions: [],
      loads: [],
      key: undefined,
      roster: undefined,
      outcome: undefined,
    });
  }

  private async addHandIns(files: InputFile[], signal: AbortSignal): Promise<void> {
    let done = 0;
    const read = new Map<string, Submission>();
    const removed: Submission[] = [];
    for await (const submission of openSubmissions(files, this.course)) {
      if (signal.aborted) break;
      if (++done % FILES_PER_REDRAW === 0) this.state.setState({ activity: { name: 'Reading files', done } });
      const present = this.submissions.find(({ key }) => key === submission.key);
      if (present?.isRemoved) removed.push(present);
      if (!present) read.set(submission.key, submission);
      if (!present || this.state.getState().unstored.includes(present.file))
        this.store(present ?? submission);
    }
    this.state.setState({
      submissions: [...this.submissions.filter(({ key }) => !read.has(key)), ...read.values()],
    });
    // A platform's next zip holds the old files again, which must not undo the marker's removals.
    if (removed.length === 0) return;
    const text = `${counted(removed.length, 'file')} that you removed earlier ${removed.length === 1 ? 'stays' : 'stay'} removed.`;
    const putBack = (): void => removed.forEach((submission) => this.setRemoved(submission, false));
    this.state.setState({ outcome: { text, actions: [{ label: 'Put back', run: putBack }] } });
  }

  private showRemoval(key: string, isRemoved: boolean): Submission | undefined {
    const submissions = this.submissions.map((one) => (one.key === key ? withRemoval(one, isRemoved) : one));
    this.state.setState({ submissions });
    return submissions.find((one) => one.key === key);
  }

  private store(submission: Submission): void {
    const { key, file } = submission;
    this.lastWrite = this.records.write([[key, submission]]).then((isStored) => {
      const { unstored } = this.state.getState();
      if (isStored === unstored.includes(file))
        this.saveUnstoredNames(isStored ? unstored.filter((other) => other !== file) : [...unstored, file]);
      return isStored;
    });
  }

  /** The names are stored, so that after a reload the page can say which files were lost. */
  private saveUnstoredNames(unstored: string[]): void {
    writeNote(UNSTORED_NOTE, unstored.length > 0 ? JSON.stringify(unstored) : undefined);
    this.state.setState({ unstored });
  }

  /** Does one job after the other, each followed by the checks that it makes necessary. */
  private enqueue(name: string, job: (signal: AbortSignal) => Promise<void> | void): void {
    const { signal } = this.stopping;
    this.queue = this.queue
      .then(async () => {
        this.state.setState({ activity: { name, done: 0 }, problem: undefined });
        await job(signal);
        // Hand-ins are stored before their code runs, and checks are stored before the page says that it is done.
        await this.lastWrite;
        await this.checker.checkAll(signal);
        await this.lastWrite;
      })
      .catch((error: unknown) => this.state.setState({ problem: messageOf(error) }))
      .finally(() => this.state.setState({ activity: undefined }));
  }
}
