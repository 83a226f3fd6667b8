import { createStore } from 'zustand';
import { isSame } from '../../../common/same';
import type { LabBundle, LabEntry } from '../../../course/bundle';
import {
  UNTOUCHED_TASK,
  type EarlierVersion,
  type SavedWork,
  type TaskProgress,
} from '../../../coursework/saved-work';
import type { ParameterValues } from '../../../lab/definition';
import type { TaskReport } from '../../../runtime/check/task-report';
import { fetchLab } from '../../services/site/course-files';
import type { StoredWork } from '../../services/storage/stored-work';
import { storedWork } from '../../services/storage/work-storage';
import { chooseData, type DataChoice } from '../data/data-choice';
import { loadDataSets, useDataStore } from '../data/data-store';
import { LabData } from './lab-data';
import type { LabState, LabStore } from './lab-state';
import type { OpenedLink } from './opened-link';
import { paramsOf } from './settings';
import { readPin, readPlot } from './stored-pins';
import { Unpacked } from './unpacked';
import { linkEditsId } from '../../../coursework/earlier-versions';

/** A lab's bundle and the student's work in it, with their files at hand. */
export async function loadLab({ id, storeKeys, openingParams }: LabEntry): Promise<[LabBundle, StoredWork]> {
  const [bundle, stored] = await Promise.all([
    fetchLab(id),
    storedWork(id),
    Object.keys(storeKeys).length > 0 ? loadDataSets() : undefined,
  ]);
  if (openingParams) stored.startWith(openingParams);
  return [bundle, stored];
}

/** The student's work in one lab, and what follows from it: the code, parameters and data of a run. */
export class LabWork {
  readonly state: LabStore;
  readonly data: LabData;
  readonly unpackedPins = new Unpacked(readPin);
  readonly unpackedPlots = new Unpacked(readPlot);
  /** What stands in place of the stored work under a link: its settings, and while its code is tried the verdicts on that. */
  protected overlay: Partial<SavedWork>;
  /** The link's code while it is tried, and the id of the earlier version that holds the student's edits to it. */
  protected tried?: { script: SavedWork['script']; editsId: string };

  constructor(
    readonly entry: LabEntry,
    readonly bundle: LabBundle,
    readonly stored: StoredWork,
    readonly link: OpenedLink = {},
  ) {
    this.overlay = link.shared ? { params: link.shared.params } : {};
    this.data = new LabData(this, link.shared !== undefined);
    this.state = createStore<LabState>(() => ({
      work: stored.work,
      pins: [],
      removed: [],
      figureViews: stored.work.figureViews ?? {},
      dataWarnings: [],
      console: [],
      consoleFigures: [],
      view: 'reading',
      isCoding: false,
    }));
    this.showStored();
  }

  /** Whether the pane holds a link's code in place of the student's own. */
  get triesLinkCode(): boolean {
    return this.tried !== undefined;
  }

  /** What the student has made of the link's code, on this visit or an earlier one. */
  get linkEdits(): EarlierVersion | undefined {
    const code = this.link.shared?.code;
    const id = this.tried?.editsId ?? (code === undefined ? undefined : linkEditsId(code));
    return id === undefined ? undefined : this.stored.work.earlier.find((version) => version.id === id);
  }

  get work(): SavedWork {
    return this.state.getState().work;
  }

  /** Absent while the starter is as it was given. */
  get ownCode(): string | undefined {
    return this.work.script?.code;
  }

  get code(): string {
    return this.ownCode ?? this.bundle.starter;
  }

  get params(): ParameterValues {
    return paramsOf(this.bundle.manifest, this.work.params);
  }

  get dataChoice(): DataChoice {
    return this.dataChoiceFor(this.params);
  }

  dataChoiceFor(params: ParameterValues): DataChoice {
    const data = { ...useDataStore.getState(), ...this.data.state.getState() };
    return chooseData(this.bundle, this.entry, data, params, this.work.declinedData);
  }

  updateTask(task: string, change: Partial<TaskProgress>): void {
    const before = this.work.tasks[task] ?? UNTOUCHED_TASK;
    const after = { ...before, ...change };
    if (!isSame(before, after)) this.save({ tasks: { ...this.work.tasks, [task]: after } });
  }

  recordChecks(code: string, reports: TaskReport[]): void {
    const known = reports.filter(({ task }) => this.entry.tasks.includes(task));
    const checked = { code, reports: known };
    if (!isSame(checked, this.state.getState().checked)) this.state.setState({ checked });
    for (const { task, status } of known) if (status !== 'waiting') this.updateTask(task, { status });
  }

  /** With `dragging`, storing waits for the end of the drag. */
  save(change: Partial<SavedWork>, { dragging = false } = {}): void {
    const parts = Object.entries(change);
    const lasting = parts.filter(([name]) => !(name in this.overlay));
    Object.assign(this.overlay, Object.fromEntries(parts.filter(([name]) => name in this.overlay)));
    if (lasting.length > 0) void this.stored[dragging ? 'hold' : 'change'](Object.fromEntries(lasting));
    this.showStored();
    if (change.params) this.data.noteSettings();
  }

  protected showStored(): void {
    const { work, saveProblem } = this.stored.state.getState();
    const script = this.tried && { script: (this.linkEdits ?? this.tried).script };
    this.state.setState({
      work: { ...work, ...script, ...this.overlay },
      saveProblem,
      pins: this.unpackedPins.of(work.pins),
      consoleFigures: this.unpackedPlots.of(work.plots),
    });
  }
}
