// The answer key and the gradebook or class list, which are dropped beside the hand-ins and kept from visit to visit.
import { strToU8 } from 'fflate';
import * as z from 'zod';
import { messageOf } from '../../../common/input-error';
import { joinKeys, type AnswerKey } from '../../../course/answer-key';
import { readClassFile, type ClassFile } from '../../../coursework/marking/class-file';
import { blobSchema } from '../../../coursework/fields';
import type { InputFile } from '../../../formats/files/reader';
import { readJsonNote, writeNote } from '../../services/storage/notes';
import { Records } from '../../services/storage/records';
import { writeGradebookChoices } from './gradebook-choices';
import type { MarkingStore } from './marking-state';

/** `statuses` holds those of every grading worksheet so far, since each week's replaces the last. */
const recordSchema = z.object({
  name: z.string(),
  bytes: blobSchema,
  statuses: z.record(z.string(), z.string()).optional(),
});

export class StoredClassFiles {
  private readonly records;
  private rosterFile?: InputFile;
  /** The key of the labs, and that of the course's own questions. A new one replaces only its own kind. */
  private keys: { key?: AnswerKey; 'own-key'?: AnswerKey } = {};

  constructor(
    private readonly state: MarkingStore,
    private readonly onUndo: () => void,
  ) {
    this.records = new Records(
      'classFiles',
      (record) => recordSchema.parse(record),
      (saveProblem) => state.setState({ saveProblem }),
    );
  }

  async load(): Promise<void> {
    for (const { name, bytes, statuses = {} } of await this.records.load()) {
      const { key, roster } = await this.read({ name, blob: bytes });
      if (key) this.useKey(key);
      if (!roster) continue;
      this.rosterFile = { name, blob: bytes };
      this.state.setState({ roster: { ...roster, statuses } });
    }
    // The releases kept these files in notes, as a name and one character for each byte.
    for (const note of ['marking-key', 'marking-roster']) {
      const [name, text] = readJsonNote(note, (json) => z.tuple([z.string(), z.string()]).parse(json)) ?? [];
      if (name === undefined || text === undefined) continue;
      const file = { name, blob: new Blob([strToU8(text, true).slice()]) };
      if (await this.keep(file, await this.read(file))) writeNote(note, undefined);
    }
  }

  /** Uses a key or a class list from now on, and returns whether it could be stored. */
  async keep({ name, blob }: InputFile, { key, roster }: ClassFile): Promise<boolean> {
    if (!key && !roster) return false;
    if (roster) this.announceReplacement({ name, blob });
    const statuses = roster && { ...this.state.getState().roster?.statuses, ...roster.statuses };
    if (roster && statuses) this.state.setState({ roster: { ...roster, statuses } });
    return this.records.write([
      [key ? this.useKey(key) : 'roster', { name, bytes: await blob.arrayBuffer(), statuses }],
    ]);
  }

  clear(): Promise<void> {
    this.keys = {};
    writeGradebookChoices(undefined);
    return this.records.clear();
  }

  /** Returns the name of the key's record. */
  private useKey(key: AnswerKey): string {
    const kind = key.isOwn ? 'own-key' : 'key';
    this.keys[kind] = key;
    this.state.setState({ key: { ...joinKeys(this.keys.key, this.keys['own-key']), isOwn: !this.keys.key } });
    return kind;
  }

  /** The page holds one class list, so it says when a new one takes its place, and offers the old one back. */
  private announceReplacement(file: InputFile): void {
    const [earlier, { roster }] = [this.rosterFile, this.state.getState()];
    this.rosterFile = file;
    if (!earlier || !roster) return;
    const text = `The class list is now ${file.name}, in place of ${earlier.name === file.name ? 'the earlier one' : earlier.name}.`;
    const undo = (): void => void this.keep(earlier, { roster }).then(this.onUndo);
    this.state.setState({ outcome: { text, actions: [{ label: 'Undo', run: undo }] } });
  }

  /** A stored file that can no longer be read must not keep the marks from loading. */
  private async read(file: InputFile): Promise<ClassFile> {
    try {
      return (await readClassFile(file)) ?? {};
    } catch (error) {
      this.state.setState({ problem: messageOf(error) });
      return {};
    }
  }
}
