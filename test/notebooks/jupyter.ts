import { execFileSync, spawnSync } from 'node:child_process';
import { notebookText } from '../../src/cli/notebook-file';
import { RECORD_TYPE } from '../../src/coursework/notebook/format';
import { parseNotebook } from '../../src/coursework/notebook/read-notebook';
import { notebookReports } from '../../src/coursework/notebook/verdicts';
import { resolveParameters } from '../../src/lab/parameters';
import { judgeRecorded } from '../../src/runtime/check/recorded';
import { Lab } from '../../src/runtime/load/lab';
import { builtInData, course, defaultRun, openLab, roots } from '../labs';

const HAS_JUPYTER = `import importlib.util as u
assert all(map(u.find_spec, "numpy matplotlib nbclient nbformat ipykernel".split()))`;

export const python = [process.env.PYTHON ?? 'python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', HAS_JUPYTER]).status === 0,
);

export const ADA = { name: 'Ada Lovelace', id: '1815' };

/** A lab's notebook as it is downloaded. */
export async function download(id, { student = ADA, from = course } = {}) {
  const lab = openLab(id);
  const [{ data }, result] = [await builtInData(id), await defaultRun(id)];
  const run = { params: resolveParameters(lab.definition), data, result };
  return JSON.parse(await notebookText({ course: from, roots }, lab, run, student ?? undefined));
}

export const sourceOf = (cell) => [cell.source].flat().join('');

export function indexOf(notebook, text) {
  const index = notebook.cells.findIndex((cell) => sourceOf(cell).includes(text));
  if (index < 0) throw new Error(`No cell holds ${text}`);
  return index;
}

export const taskCell = (notebook, task) => indexOf(notebook, `, "${task}")`);

/** A copy with some text of the first cell that holds it replaced, as by typing. */
export function edited(notebook, before, after, index = indexOf(notebook, before)) {
  const cell = notebook.cells[index];
  const source = sourceOf(cell).replace(before, () => after);
  return { ...notebook, cells: notebook.cells.with(index, { ...cell, source }) };
}

/** A copy with these lines in place of each task's `raise`. */
export function written(notebook, bodies) {
  return Object.entries(bodies).reduce(
    (copy, [task, body]) =>
      edited(copy, 'raise NotImplementedError', body.trim().replaceAll('\n', '\n    '), taskCell(copy, task)),
    notebook,
  );
}

/** The steps of “Run all”. Drawing is slow, so the lab's figures are left out unless they are wanted. */
export function allCells({ cells }, { withFigures = false } = {}) {
  return cells.flatMap((cell, index) =>
    cell.cell_type === 'code' && (withFigures || !sourceOf(cell).startsWith('ax = draw('))
      ? { cell: index }
      : [],
  );
}

/** Runs cells in a real kernel. A step with a `source` types that into its cell first. */
export function executed(notebook, steps = allCells(notebook)) {
  const input = JSON.stringify({ notebook, steps });
  return JSON.parse(
    execFileSync(python, ['test/notebooks/kernel.py'], { input, maxBuffer: 2 ** 28, stdio: 'pipe' }),
  );
}

/** What `check` has told the student under a task. */
export function feedback(notebook, task) {
  const { outputs } = notebook.cells[taskCell(notebook, task)];
  return outputs.find(({ data }) => data?.[RECORD_TYPE]).data['text/plain'].join('');
}

export const errorsIn = ({ cells }) =>
  cells.flatMap(({ outputs = [] }) =>
    outputs.flatMap(({ ename, evalue }) => (ename ? { ename, evalue } : [])),
  );

export const handInOf = (notebook) =>
  parseNotebook('lab.ipynb', JSON.stringify(notebook), { notebooks: true });

/** A lab after its instructor has edited one of its files. */
export function changedLab(id, file, before, after) {
  const { files } = course.sources(id);
  const path = `${id}/${file}`;
  const changed = files[path].replace(before, after);
  if (changed === files[path]) throw new Error(`${path} does not hold ${before}`);
  return new Lab({ id, files: { ...files, [path]: changed } });
}

/** The marker's verdicts, by task. */
export async function verdicts(notebook, lab) {
  const {
    student,
    labs: [handed],
  } = handInOf(notebook);
  const reports = await notebookReports(handed, student.id, (seed, recorded) =>
    judgeRecorded(lab ?? openLab(handed.lab), seed, recorded),
  );
  return Object.fromEntries(reports.map((report) => [report.task, report]));
}

export const statuses = (reports) => Object.values(reports).map(({ status }) => status);
