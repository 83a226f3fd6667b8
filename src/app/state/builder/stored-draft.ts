import * as z from 'zod';
import { createStore } from 'zustand';
import type { Path } from '../../../course/schema-fault';
import { integrityOf } from '../../../course/site/site-file';
import { blobSchema } from '../../../coursework/fields';
import { STORAGE_NAME } from '../../services/storage/notes';
import { Records } from '../../services/storage/records';
import { readDraft, withValue, type Draft } from './draft';

const ADVICE = 'Download the course’s files before you close this tab.';
const UNDO_STEPS = 100;

const recordSchema = z.union([
  z.object({ hash: z.string(), blob: blobSchema }),
  z.object({ drafts: z.array(z.unknown()) }),
]);

export interface DraftState {
  draft?: Draft;
  /** Drafts that a new start has replaced, latest first. */
  earlier: Draft[];
  canUndo: boolean;
  saveProblem?: string;
}

/** The draft and its data files, kept in this browser. Every tab shows the same draft. */
export class StoredDraft {
  readonly state = createStore<DraftState>(() => ({ earlier: [], canUndo: false }));
  /** The data files, by their hash. */
  readonly blobs = new Map<string, Blob>();

  private readonly otherTabs = new BroadcastChannel(`${STORAGE_NAME}:draft`);
  private readonly records = new Records(
    'drafts',
    (stored) => {
      const record = recordSchema.parse(stored);
      return 'drafts' in record
        ? record.drafts.map((draft) => (draft ? readDraft(draft) : undefined))
        : record;
    },
    (saveProblem) => this.state.setState({ saveProblem }),
    ADVICE,
  );
  private undoable: Draft[] = [];
  private lastField?: string;

  constructor() {
    this.otherTabs.onmessage = () => void this.load();
  }

  get draft(): Draft {
    return this.state.getState().draft as Draft;
  }

  async load(): Promise<void> {
    for (const record of await this.records.load()) {
      if (Array.isArray(record)) this.show(record[0], record.slice(1) as Draft[], []);
      else this.blobs.set(record.hash, record.blob);
    }
  }

  /** Changes that follow one another in one `field` are undone together. */
  change(change: (draft: Draft) => Draft, field?: string): void {
    const isSameStep = field !== undefined && field === this.lastField;
    this.save(
      change(this.draft),
      this.earlier,
      isSameStep ? this.undoable : [...this.undoable, this.draft].slice(-UNDO_STEPS),
    );
    this.lastField = field;
  }

  set(path: Path, value: unknown): void {
    this.change((draft) => withValue(draft, path, value), path.join('/'));
  }

  undo(): void {
    const last = this.undoable.at(-1);
    if (last)
      this.save({ ...last, published: this.draft.published }, this.earlier, this.undoable.slice(0, -1));
  }

  /** Notes that students may now have this course. */
  markPublished(published: Draft['course']): void {
    this.save({ ...this.draft, published }, this.earlier, this.undoable);
  }

  /** Goes to another draft, or to none. The present one joins the earlier ones. */
  open(draft: Draft | undefined): void {
    const present = this.state.getState().draft;
    const left = present ? [{ ...present, leftAt: Date.now() }] : [];
    const earlier = [...left, ...this.earlier.filter((one) => one !== draft)];
    this.save(draft, earlier, []);
  }

  /** Deletes an earlier draft, and the files that no other has. */
  discard(draft: Draft): void {
    const earlier = this.earlier.filter((one) => one !== draft);
    const present = this.state.getState().draft;
    const used = new Set(
      [...earlier, ...(present ? [present] : [])].flatMap(({ files }) => Object.values(files)),
    );
    void this.records.write(
      Object.values(draft.files).flatMap((hash) => (used.has(hash) ? [] : [[hash, undefined]])),
    );
    this.save(present, earlier, []);
  }

  /** Keeps a copy of a file, which no later change on the disk can spoil, and returns its hash. */
  async keep(content: Blob | Uint8Array): Promise<string> {
    const bytes = content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : content;
    const [hash, blob] = [integrityOf(bytes), new Blob([bytes as BlobPart])];
    this.blobs.set(hash, blob);
    await this.records.write([[hash, { hash, blob }]]);
    return hash;
  }

  private get earlier(): Draft[] {
    return this.state.getState().earlier;
  }

  private show(draft: Draft | undefined, earlier: Draft[], undoable: Draft[]): void {
    [this.undoable, this.lastField] = [undoable, undefined];
    this.state.setState({ draft, earlier, canUndo: undoable.length > 0 });
  }

  private save(draft: Draft | undefined, earlier: Draft[], undoable: Draft[]): void {
    this.show(draft, earlier, undoable);
    void this.records
      .write([['drafts', { drafts: [draft, ...earlier] }]])
      .then((isStored) => isStored && this.otherTabs.postMessage(null));
  }
}
