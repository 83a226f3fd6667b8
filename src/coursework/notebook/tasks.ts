// What a notebook shows of each task: its code, and either results that belong to that code or the reason why not.
import type { NotebookTask } from '../hand-in';
import type { Cell } from './cells';
import { NO_SOLUTION, pythonName, type CheckRecord } from './format';
import { PythonCode } from './python-code';

/** A loop around `check` could leave any number of records. */
const MAX_RECORDS = 5;
/** The examiner must get through a task's results in moments. The built-in labs' are far shorter. */
const MAX_RESULTS_LENGTH = 5_000_000;

export const RUN_ALL = 'Restart the kernel, run all the cells, and save the notebook.';

function isStub(source: string): boolean {
  const code = source.replace(/"""[^]*?"""|#.*/g, '');
  return code.includes(NO_SOLUTION) && !/\breturn\b/.test(code);
}

function whyUnchecked(task: string, cells: Cell[], index: number): string {
  const { source, error } = cells[index];
  if (error) return `Its cell stopped before the check, with ${error}. Put that right. ${RUN_ALL}`;
  if (!/^check\(/m.test(source))
    return `It was not checked. End its cell with \`check(${pythonName(task)}, "${task}")\`, run it, and save the notebook.`;
  const above = cells.slice(0, index).findLast((cell) => cell.error)?.error;
  if (above)
    return `No check is recorded, and an earlier cell stopped with ${above}. Put that right. ${RUN_ALL}`;
  return `No check is recorded: the cell was not run, or its output was cleared. ${RUN_ALL}`;
}

/** Reads the tasks of a notebook from its code cells. */
export class TaskReader {
  private readonly code: PythonCode;

  /** `seed` is the one that the notebook was downloaded with. */
  constructor(
    private readonly cells: Cell[],
    private readonly seed: number,
  ) {
    this.code = new PythonCode(cells.map(({ source }) => source));
  }

  /** `fingerprint` is that of the task's check when the notebook was downloaded. */
  read(task: string, fingerprint: number): NotebookTask {
    const name = pythonName(task);
    const last = this.code.lastCellDefining(name);
    const checks = this.cells
      .flatMap(({ records }, cell) =>
        records.filter((one) => one.task === task).map((one) => ({ one, cell })),
      )
      .slice(-MAX_RECORDS)
      .map(({ one, cell }) => this.locate(one, cell));
    const standing = checks.filter(({ stale, record }) => !stale && record.results !== undefined);
    const check = standing.findLast(({ cell }) => cell === last) ?? standing.at(-1) ?? checks.at(-1);
    const isWritten = last === undefined || !isStub(this.cells[last].source);
    const { seed } = this;

    if (!check) {
      if (last === undefined)
        return { seed, fingerprint, code: '', fault: `No cell defines \`${name}\`. Keep the task’s name.` };
      const code = this.cells[last].source;
      return { seed, fingerprint, ...(isWritten && { code, fault: whyUnchecked(task, this.cells, last) }) };
    }
    const { record, stale, cell } = check;
    const origin = { seed: record.seed, fingerprint: record.fingerprint };
    if (!isWritten && (stale || record.results === undefined)) return origin;
    const code = this.cells[stale || record.results === undefined ? (last ?? cell) : cell].source;
    if (stale === name)
      return { ...origin, code, fault: `\`${name}\` has been edited since it was checked. ${RUN_ALL}` };
    if (stale) {
      const fault = `It was checked with a version of \`${stale}\` that has since been edited or replaced. ${RUN_ALL}`;
      return { ...origin, code, fault };
    }
    const later =
      isWritten && last !== undefined && last > cell
        ? `A later cell defines \`${name}\` again. ${whyUnchecked(task, this.cells, last)}`
        : undefined;
    if (record.results === undefined)
      return { ...origin, code, fault: later ?? `It is not finished: it still reaches \`${NO_SOLUTION}\`.` };
    if (record.results.length > MAX_RESULTS_LENGTH)
      return { ...origin, code, fault: 'The result is far larger than it should be.' };
    const uses = record.sources.slice(1).map(([used]) => used);
    return { ...origin, code, uses, later, results: record.results };
  }

  /** Finds the cell of the function that a record is of, and the first of its sources that no longer stands. */
  private locate(record: CheckRecord, at: number): { record: CheckRecord; cell: number; stale?: string } {
    const cells = record.sources.map(([name, source]) => this.code.cellHolding(name, source, at));
    const stale = record.sources.find((_, i) => cells[i] === undefined)?.[0];
    return { record, cell: cells[0] ?? at, stale };
  }
}
