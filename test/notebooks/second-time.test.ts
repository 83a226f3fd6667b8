// What happens to a notebook between its download and its marking. The sample was run by a real kernel, and the
// tests that need another run start one.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { Lab } from '../../src/runtime/load/lab';
import { openLab } from '../labs';
import {
  ADA,
  allCells,
  changedLab,
  download,
  edited,
  executed,
  feedback,
  handInOf,
  indexOf,
} from './jupyter';
import { python, sourceOf, statuses, taskCell, verdicts, written } from './jupyter';
import { SOLUTIONS } from './solutions';

const LAB = 'reynolds-stress';
const done = JSON.parse(readFileSync('test/samples/notebook-v1/reynolds-stress.ipynb', 'utf8'));
const covariance = taskCell(done, 'covariance');
const withCell = (notebook, index, change) => ({
  ...notebook,
  cells: notebook.cells.with(index, { ...notebook.cells[index], ...change }),
});
const codeCell = (source) => ({
  id: `new-${source.length}`,
  cell_type: 'code',
  source,
  metadata: {},
  outputs: [],
  execution_count: null,
});
const inserted = (notebook, index, source) => ({
  ...notebook,
  cells: notebook.cells.toSpliced(index, 0, codeCell(source)),
});
const failed = (words) => ({ status: 'failed', message: expect.stringContaining(words) });

test('the sample of format 1 passes, and is dated by its last check', async () => {
  expect(statuses(await verdicts(done))).toEqual(['passed', 'passed', 'passed']);
  const times = [...JSON.stringify(done).matchAll(/"time":(\d+)/g)].map(([, time]) => Number(time));
  expect(handInOf(done)).toMatchObject({ student: ADA, madeAt: Math.max(...times) });
});

test.each([
  ['a line is changed', 'np.mean(a * b)', 'np.sum(a * b)'],
  ['a line grows', 'np.mean(a * b)', 'np.mean(a * b) * 2'],
  ['a line is added at its end', 'np.mean(a * b)', 'np.mean(a * b)\n\n    return 0'],
  ['it is defined again below', '\ncheck(', '\ndef covariance(a, b):\n    return 0\ncheck('],
])('a task that is not run again after %s fails, and no other does', async (_, before, after) => {
  const reports = await verdicts(edited(done, before, after, covariance));
  expect(statuses(reports)).toEqual(['passed', 'failed', 'passed']);
  expect(reports.covariance.message).toMatch(/edited since it was checked.*run all the cells/);
});

test('comments, blank lines and cells of one’s own leave a check standing', async () => {
  const commented = edited(
    done,
    '    return np.mean(a * b)',
    '    # The mean.\n\n    return np.mean(a * b)  # ⟨ab⟩',
  );
  expect(statuses(await verdicts(inserted(commented, covariance, 'a = 3\nplt.plot([a])')))).toEqual([
    'passed',
    'passed',
    'passed',
  ]);
});

test('cleared outputs fail and say so, and the notebook is then dated by its download', async () => {
  const cleared = {
    ...done,
    cells: done.cells.map((cell) => (cell.outputs ? { ...cell, outputs: [] } : cell)),
  };
  expect(Object.values(await verdicts(cleared))).toMatchObject(
    Array(3).fill(failed('its output was cleared')),
  );
  expect(handInOf(cleared).labs[0].notebook.isUndated).toBe(true);
  expect(handInOf(cleared).madeAt).toBeLessThan(handInOf(done).madeAt);
});

test('a task whose check or whose cell was deleted says which', async () => {
  const unchecked = withCell(edited(done, 'check(covariance, "covariance")', ''), covariance, {
    outputs: [],
  });
  expect((await verdicts(unchecked)).covariance).toMatchObject(failed('check(covariance, "covariance")'));
  const gone = { ...done, cells: done.cells.toSpliced(covariance, 1) };
  expect((await verdicts(gone)).covariance).toMatchObject(failed('No cell defines `covariance`'));
});

test('a classmate’s notebook fails under another ID, but not under another spelling of the same', async () => {
  const copied = await verdicts(edited(done, 'STUDENT_ID = "1815"', "STUDENT_ID = '1906'"));
  expect(Object.values(copied)).toMatchObject(Array(3).fill(failed('made for another student ID')));
  const respelt = edited(done, 'STUDENT_ID = "1815"', 'STUDENT_ID = " 001815"');
  expect(
    statuses(await verdicts(edited(respelt, '"course":"Turbulence Lab"', '"course":"Renamed"'))),
  ).toEqual(['passed', 'passed', 'passed']);
});

test('a classmate’s cell with its output fails in one’s own notebook', async () => {
  const own = await download(LAB, { student: { name: 'Grace', id: '1906' } });
  const reports = await verdicts(withCell(own, taskCell(own, 'covariance'), done.cells[covariance]));
  expect(statuses(reports)).toEqual(['untouched', 'failed', 'untouched']);
  expect(reports.covariance.message).toMatch('These results were made for another student ID');
});

describe('where the lab has changed since the download,', () => {
  test.each([
    ['script.ts', 'return trace / 2;', 'return trace / 3;'],
    ['checks.ts', /(kineticEnergy: \{[^]*?examples: \[)/, '$1[[[1, 0, 0], [0, 1, 0], [0, 0, 1]]], '],
  ])('a task whose %s differs waits for the marker', async (file, before, after) => {
    const reports = await verdicts(done, changedLab(LAB, file, before, after));
    expect(statuses(reports)).toEqual(['passed', 'passed', 'waiting']);
    expect(reports.kineticEnergy.message).toMatch('download the notebook again');
  });

  test('a new task waits too', async () => {
    const files = Object.entries(openLab(LAB).sources.files).map(([path, code]) => [
      path,
      code.replaceAll('kineticEnergy', 'energy'),
    ]);
    const reports = await verdicts(done, new Lab({ id: LAB, files: Object.fromEntries(files) }));
    expect(reports.energy).toMatchObject({
      status: 'waiting',
      message: expect.stringContaining('gained this task'),
    });
  });

  test('a solution that is only written otherwise changes nothing', async () => {
    const lab = changedLab(LAB, 'script.ts', 'return total / a.length;', 'return total * (1 / a.length);');
    const reports = await verdicts(edited(done, 'np.mean(a * b)', '0'), lab);
    expect(statuses(reports)).toEqual(['passed', 'failed', 'passed']);
  });
});

describe.skipIf(!python)('in a kernel,', () => {
  let blank;
  beforeAll(async () => {
    blank = await download(LAB);
  });

  test('an exception, a call of an unwritten task and a cell that does not parse are each named', async () => {
    const notebook = executed(
      written(blank, {
        fluctuation: 'return (readings',
        covariance: 'return kineticEnergy(a)',
      }),
      [...allCells(blank), { cell: taskCell(blank, 'covariance') }],
    );
    expect(await verdicts(notebook)).toMatchObject({
      fluctuation: failed('stopped before the check, with SyntaxError'),
      covariance: failed('It calls `kineticEnergy`, which is not written yet'),
      kineticEnergy: { status: 'untouched' },
    });
    expect(feedback(notebook, 'covariance')).toMatch('It calls `kineticEnergy`');
  });

  test('cells that ran out of order are judged by what stands in them now', async () => {
    const solved = written(blank, {
      fluctuation: 'return readings - readings.mean()',
      covariance: 'return average(a * b)',
      kineticEnergy: 'return HALF * np.trace(stress)',
    });
    const first = taskCell(solved, 'fluctuation');
    const given = inserted(
      inserted(solved, first, 'def average(x):\n    return x.mean()'),
      first,
      'HALF = 0.5',
    );
    const notebook = executed(given, [
      // The first task runs before numpy is imported, and never again.
      { cell: first + 2 },
      ...allCells(given).filter(({ cell }) => cell !== first + 2),
      { cell: first + 1, source: 'def average(x):\n    return x.sum()' },
    ]);
    expect(await verdicts(notebook)).toMatchObject({
      fluctuation: failed('stopped before the check, with NameError'),
      covariance: failed('a version of `average` that has since been edited'),
      kineticEnergy: { status: 'passed' },
    });
    expect((await verdicts(edited(notebook, 'HALF = 0.5', 'HALF = 1'))).kineticEnergy).toMatchObject(
      failed('`HALF`'),
    );
  });

  test('the student is told what the marker finds, even with magics and common names in use', async () => {
    const wrong = written(blank, {
      fluctuation: 'readings -= readings.mean()\nreturn readings',
      covariance: 'return a[99]',
      kineticEnergy: 'return -np.trace(stress) / 2',
    });
    const timed = edited(wrong, 'def kineticEnergy', '%%time\n\ndef kineticEnergy');
    const notebook = executed(
      inserted(timed, indexOf(timed, '## Tasks'), '%matplotlib inline\ntime = json = sys = 1'),
    );
    const reports = await verdicts(notebook);
    expect(reports).toMatchObject({
      fluctuation: failed('changes its argument readings'),
      covariance: failed('(in `covariance`, at `return a[99]`)'),
      kineticEnergy: failed('the sign is wrong'),
    });
    for (const { task, message } of Object.values(reports))
      expect(feedback(notebook, task)).toContain(message);
    expect((await verdicts(edited(notebook, '-np.trace', 'np.trace'))).kineticEnergy).toMatchObject(
      failed('edited since'),
    );
  });

  test('a lab without tasks is dated by its run, not by its download', async () => {
    const project = await download('project');
    const handIn = handInOf(executed(project));
    expect(handIn.labs[0].notebook.isUndated).toBe(false);
    expect(handIn.madeAt).toBeGreaterThan(handInOf(project).madeAt);
  });

  test('a right task passes from a cell of its own, and a table of the practice answers does not', () => {
    const cheat = `known = {case.given[0].tobytes(): case.returned for case in unpack(_TASKS["kineticEnergy"]).cases if "returned" in case}
return known.get(stress.tobytes(), 0)`;
    const own = `${sourceOf(written(blank, SOLUTIONS[LAB]).cells[taskCell(blank, 'covariance')])}\n`;
    const given = inserted(written(blank, { kineticEnergy: cheat }), indexOf(blank, '## Questions'), own);
    const notebook = executed(given);
    expect(feedback(notebook, 'kineticEnergy')).toMatch('passes all');
    return expect(verdicts(notebook).then(statuses)).resolves.toEqual(['untouched', 'passed', 'failed']);
  });
});
