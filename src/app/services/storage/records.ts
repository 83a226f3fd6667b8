import { messageOf } from '../../../common/input-error';
import { database, storageProblem, withoutBlobs } from './database';

const ADVICE = 'Save the marks and the scores as files before you close this tab.';

/** One of an instructor's stores. Each hand-in and each mark has a record of its own, so two tabs can share them. */
export class Records<Value> {
  /** What could not be read must not be written over. Undefined until the store has been read. */
  private unreadable?: Set<string>;

  constructor(
    private readonly store: 'submissions' | 'marks' | 'markLoads' | 'classFiles' | 'drafts',
    private readonly read: (stored: unknown) => Value,
    private readonly onProblem: (problem: string) => void,
    private readonly advice = ADVICE,
  ) {}

  /** A record that cannot be read costs no other. */
  async load(): Promise<Value[]> {
    const values: Value[] = [];
    await this.attempt(async () => {
      const { store } = (await database()).transaction(this.store);
      const [keys, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
      this.unreadable = new Set();
      for (const [index, record] of records.entries()) {
        try {
          values.push(this.read(record));
        } catch (error) {
          this.unreadable.add(keys[index]);
          this.onProblem(`${messageOf(error)} It is left untouched, and is not shown here.`);
        }
      }
    });
    return values;
  }

  /** An undefined value removes its record. Returns whether all is stored. */
  async write(records: [key: string, value: unknown][]): Promise<boolean> {
    const { unreadable } = this;
    if (!unreadable) return false;
    const wanted = records.filter(([key]) => !unreadable.has(key));
    const commit = async (all: typeof records): Promise<void> => {
      const transaction = (await database()).transaction(this.store, 'readwrite');
      transaction.done.catch(() => undefined);
      const written = all.map(([key, value]) =>
        value ? transaction.store.put(value, key) : transaction.store.delete(key),
      );
      // Without this the commit waits for a reply to the page, which may be closing.
      transaction.commit();
      await Promise.all([transaction.done, ...written]);
    };
    return this.attempt(() =>
      commit(wanted).catch(async () => commit((await withoutBlobs(wanted)) as typeof records)),
    );
  }

  /** Removes every record, also those that other tabs have added and those that could not be read. */
  async clear(): Promise<void> {
    await this.attempt(async () => {
      await (await database()).clear(this.store);
      this.unreadable = new Set();
    });
  }

  private async attempt(action: () => Promise<void>): Promise<boolean> {
    try {
      await action();
      return true;
    } catch (error) {
      this.onProblem(`${storageProblem(error)} ${this.advice}`);
      return false;
    }
  }
}
