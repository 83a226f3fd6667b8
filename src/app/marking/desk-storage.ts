import { InputError } from '../../common/input-error';
import { markKey, MARKS, type Mark } from '../../coursework/marks';
import { readSubmission, type Submission } from '../../coursework/submissions';
import { readVersioned } from '../../coursework/versioned';
import { database, STORAGE_REFUSED } from '../storage/database';

const ADVICE = 'Save the marks and the gradebook as files before you close this tab.';

/** Keeps an instructor's hand-ins and marks in the browser, a record for each, so that two tabs can share them. */
export class DeskStorage {
  /** What could not be read must not be written over. */
  private isLocked = false;

  constructor(private readonly onProblem: (problem: string) => void) {}

  async load(): Promise<{ submissions: Submission[]; marks: Mark[] }> {
    try {
      const db = await database();
      const [submissions, marks] = await Promise.all([db.getAll('submissions'), db.getAll('marks')]);
      return {
        submissions: submissions.map(readSubmission),
        marks: marks.flatMap((one) => readVersioned(one, MARKS.schema, MARKS.version, 'A stored mark').marks),
      };
    } catch (error) {
      this.isLocked = true;
      const cause =
        error instanceof InputError
          ? `${error.message} It is left untouched, so nothing is being saved.`
          : STORAGE_REFUSED;
      this.onProblem(`${cause} ${ADVICE}`);
      return { submissions: [], marks: [] };
    }
  }

  putSubmission(submission: Submission): Promise<void> {
    return this.write('submissions', [[submission.key, submission]]);
  }

  putMarks(marks: Mark[]): Promise<void> {
    return this.write(
      'marks',
      marks.map((mark) => [markKey(mark), { version: MARKS.version, marks: [mark] }]),
    );
  }

  remove(store: 'submissions' | 'marks', keys: string[]): Promise<void> {
    return this.write(
      store,
      keys.map((key) => [key, undefined]),
    );
  }

  private async write(
    store: 'submissions' | 'marks',
    records: [key: string, value: unknown][],
  ): Promise<void> {
    if (this.isLocked) return;
    try {
      const transaction = (await database()).transaction(store, 'readwrite');
      const written = records.map(([key, value]) =>
        value ? transaction.store.put(value, key) : transaction.store.delete(key),
      );
      // Without this the commit waits for a reply to the page, which may be closing.
      transaction.commit();
      await Promise.all([transaction.done, ...written]);
    } catch {
      this.onProblem(`${STORAGE_REFUSED} ${ADVICE}`);
    }
  }
}
