import { createContext, use } from 'react';
import { createStore, useStore } from 'zustand';
import { messageOf } from '../../../common/input-error';
import { keySchema } from '../../../course/answer-key';
import type { CourseIndex, LabBundle, LabEntry } from '../../../course/bundle';
import { MAX_COURSE_BYTES, parseCourseFile } from '../../../course/course-file';
import { courseSchema, labSettings, type CourseFile } from '../../../course/course-schema';
import { courseText } from '../../../course/course-text';
import { disturbances } from '../../../course/disturbances';
import { faultsOf, type Fault } from '../../../course/schema-fault';
import { KIT, type Kit } from '../../../course/site/kit';
import type { MadeLab } from '../../../course/site/make-lab';
import { Stopped } from '../../../runtime/load/failure';
import { LabMaker } from '../../services/sandbox/lab-maker';
import { allLabs, fetchSiteFile } from '../../services/site/course-files';
import { dataPathsOf, filesAt, labsOf, type Draft } from './draft';
import { ownKey } from './own-answers';
import type { Checked, Stock } from './packing';
import { StoredDraft } from './stored-draft';

/** The draft is checked once typing has paused for this long. */
const PAUSE_MS = 350;

export interface Findings {
  /** Their paths start at the draft. */
  faults: Fault[];
  disturbances: Fault[];
  /** The course, if it can be written as a course.json. */
  course?: CourseFile;
  /** Present once every lab is made and there is no fault. */
  checked?: Checked;
  /** The share of the labs that have been checked, until all have. */
  progress?: number;
}

const under = (root: string, faults: Fault[]): Fault[] =>
  faults.map(({ path, cause }) => ({ path: [root, ...path], cause }));

/** The builder of one site: its stock of labs, the draft, and what is wrong with the draft. */
export class Builder {
  readonly findings = createStore<Findings>(() => ({ faults: [], disturbances: [] }));
  readonly stock: Stock;
  /** The course of this site, whose labs are all that the builder has. */
  readonly siteCourse: CourseFile;
  readonly held: Map<string, LabEntry>;
  private readonly maker: LabMaker;
  private timer?: ReturnType<typeof setTimeout>;

  private constructor(
    readonly stored: StoredDraft,
    kit: Kit,
    index: CourseIndex,
  ) {
    this.stock = { kit, blobs: stored.blobs };
    this.siteCourse = parseCourseFile(kit.course, 'course.json').file;
    this.held = new Map(allLabs(index).map((entry) => [entry.id, entry]));
    this.maker = new LabMaker(kit);
    stored.state.subscribe((now, before) => now.draft === before.draft || this.checkSoon());
  }

  static async open(index: CourseIndex): Promise<Builder> {
    const stored = new StoredDraft();
    const [response] = await Promise.all([fetchSiteFile(KIT), stored.load()]);
    return new Builder(stored, (await response.json()) as Kit, index);
  }

  titleOf = (id: string): string => this.held.get(id)?.title ?? id;

  /** A lab as its author wrote it, with none of the draft's settings. */
  async describe(id: string, variants: boolean): Promise<LabBundle | undefined> {
    const units = [{ title: id, description: '', labs: [labSettings.parse({ id })] }];
    const making = await this.maker.make('describe', { ...this.siteCourse, variants, units }, {}, id);
    return 'lab' in making ? making.lab.bundle : undefined;
  }

  checkSoon(): void {
    clearTimeout(this.timer);
    this.findings.setState({ checked: undefined, course: undefined, progress: 0 });
    this.timer = setTimeout(() => {
      this.check().catch((error: unknown) => {
        const cause = `the labs could not be checked: ${messageOf(error)} Check the connection, and reload the page.`;
        if (!(error instanceof Stopped))
          this.findings.setState({ faults: [{ path: ['course', 'units'], cause }], progress: undefined });
      });
    }, PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.maker.stop();
  }

  private async check(): Promise<void> {
    const { draft } = this.stored.state.getState();
    if (!draft) return;
    const faults = [
      ...under('course', faultsOf(courseSchema, draft.course)),
      ...faultsOf(keySchema, ownKey(draft)).map(({ path, cause }) => ({
        path: ['answers', ...path.slice(1, 5)],
        cause,
      })),
    ];
    const course = faults.length > 0 ? undefined : courseSchema.parse(draft.course);
    if (course && new Blob([courseText(course)]).size > MAX_COURSE_BYTES)
      faults.push({
        path: ['course', 'units'],
        cause: `the notes and questions come to over ${MAX_COURSE_BYTES / 1e6} MB. Shorten them.`,
      });
    if (!course || faults.length > 0) return this.findings.setState({ faults, progress: undefined });
    const disturbed = draft.published ? disturbances(draft.published, course, this.titleOf) : [];
    this.findings.setState({ course, disturbances: under('course', disturbed) });

    const listings = labsOf({ course });
    if (listings.length === 0)
      faults.push({ path: ['course', 'units'], cause: 'the course has no lab yet. Add one.' });
    const dataNames = Object.fromEntries(
      dataPathsOf(listings.map(({ lab }) => lab)).map((path) => [path, this.namesAt(draft, path)]),
    );
    const labs: MadeLab[] = [];
    for (const [done, { lab, path }] of listings.entries()) {
      if (!this.held.has(lab.id)) {
        faults.push({
          path,
          cause: `this site does not hold the lab ${lab.id}. Take it out, or open the course in the builder of a site that does.`,
        });
        continue;
      }
      const onWork = (): void =>
        this.findings.setState({ faults: [...faults], progress: done / listings.length });
      const making = await this.maker.make('site', course, dataNames, lab.id, onWork);
      if (this.stored.state.getState().draft !== draft) return;
      if ('lab' in making) labs.push(making.lab);
      else
        faults.push({
          ...making.fault,
          path: making.fault.path.length > 0 ? ['course', ...making.fault.path] : path,
        });
    }
    this.findings.setState({
      faults,
      progress: undefined,
      checked: faults.length === 0 ? { draft, course, labs } : undefined,
    });
  }

  private namesAt({ files }: Draft, path: string): string[] {
    const found = filesAt(files, path);
    return found.every(({ hash }) => this.stored.blobs.has(hash)) ? found.map(({ name }) => name) : [];
  }
}

export const BuilderContext = createContext<Builder | undefined>(undefined);
export const useBuilder = (): Builder => use(BuilderContext) as Builder;
export const useDraft = (): Draft => useStore(useBuilder().stored.state, ({ draft }) => draft as Draft);
export const useFindings = (): Findings => useStore(useBuilder().findings);
