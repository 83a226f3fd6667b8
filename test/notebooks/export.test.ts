import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { Course } from '../../src/course/course';
import { parseCourseFile } from '../../src/course/course-file';
import { ownCase } from '../../src/coursework/own-case';
import { bundleLab } from '../../src/course/bundle-course';
import * as numerics from '../../src/library/numerics';
import { trace } from '../../src/library/snapshots';
import { firstDifference } from '../../src/runtime/check/compare';
import { inputExcerpts } from '../../src/runtime/run/input-excerpt';
import { courseText, Folder } from '../command';
import { course } from '../labs';
import {
  ADA,
  download,
  executed,
  feedback,
  handInOf,
  indexOf,
  python,
  sourceOf,
  taskCell,
  verdicts,
  written,
} from './jupyter';
import { SOLUTIONS } from './solutions';

const folder = new Folder({ 'done.ipynb': readFileSync('test/samples/notebook-v1/reynolds-stress.ipynb') });
afterAll(() => folder.remove());

const courseOf = (labs, settings) =>
  new Course(
    parseCourseFile(courseText(labs, { notebooks: true, ...settings }), 'course.json'),
    course.folder,
  );
const stubOf = (notebook, task) => sourceOf(notebook.cells[taskCell(notebook, task)]);

test('a stub is Python: its signature, its docstring, its defaults and the lines that it is given', async () => {
  const stub = stubOf(await download('mixing-length'), 'newtonLoop');
  expect(stub).toMatch(
    /^def newtonLoop\(layer: Record, guess: np.ndarray, tolerance: float\) -> dict:\n {4}"""Newton's method for U alone/,
  );
  expect(stub).toMatch('Returns: {U: array, errors: array}');
  expect(stub).toMatch('    faceLength = layer["faceLength"]\n');
  const notebook = await download('wall-function-1');
  expect(stubOf(notebook, 'wallStress')).toMatch(
    'def wallStress(U1: float, k1: float, dz: float, cK: float = CK) -> dict:',
  );
  expect(sourceOf(notebook.cells[indexOf(notebook, '\nB = ')])).toMatch('smooth wall.\nB = 5.2');
});

test('a real number that is whole in every case is a float, a count is an int, and fixed sizes are given', async () => {
  const march = stubOf(await download('transient-tke'), 'march').replace(/\s+/g, ' ');
  for (const words of ['relaxation: float', 'roughness: float', 'maxIterations: int', 'cells: int'])
    expect(march).toContain(words);
  expect(stubOf(await download('reynolds-stress'), 'kineticEnergy')).toContain('stress: array[3, 3]');
});

test.skipIf(!python)('answers in numpy’s habits pass, and a result of the wrong form is named', async () => {
  const blank = await download('k-epsilon-channel');
  const notebook = executed(
    written(blank, {
      // At the wall this divides 0 by 0, and both are whole, which would make an array of integers.
      damping: `R = np.where(epsilon > 0, k**2 / epsilon, 0)
f = np.full(2, k)
f[:] = np.exp(-3.4 / (1 + R / 50) ** 2), 1 - 0.3 * np.exp(-(R**2))
return dict(fMu=f[0], f2=f[1])`,
      sources: `damped = constants.copy()
damped.cEps2 *= damping(node.k, node.epsilon)["f2"]
rate = rates(node.k, node.epsilon, node.nuT * node.shear**2, damped)
rate.k -= 2 * node.rootKSlope**2
rate.epsilon += 2 * node.nuT * node.curvature**2
return rate`,
      wallValues: 'return np.log(y) / kappa + B, cMu**-0.5, 1 / (kappa * y)',
      heatStep: 'return theta + 0j',
    }),
  );
  const reports = await verdicts(notebook);
  expect(reports).toMatchObject({
    damping: { status: 'passed' },
    sources: { status: 'passed' },
    wallValues: { message: "`result` must be a dict with the keys 'U', 'k', 'epsilon'." },
    heatStep: { message: expect.stringContaining('is complex, but must be real') },
  });
  expect(feedback(notebook, 'wallValues')).toContain(`${reports.wallValues.message}\nFor\n    y = 50.0\n`);
});

test('a course that hides an earlier lab’s solutions leaves them out of a later lab’s helpers', async () => {
  const hiding = (solutions) => courseOf([{ id: 'k-epsilon-constants', solutions }, 'k-epsilon-channel']);
  for (const policy of ['shown', 'after-attempt', 'withheld']) {
    const notebook = await download('k-epsilon-channel', { from: hiding(policy) });
    const all = notebook.cells.map(sourceOf).join();
    expect(all.includes('production - epsilon')).toBe(policy === 'shown');
    expect(/def rates\(.*\n.*\n {4}raise NotImplementedError/.test(all)).toBe(policy !== 'shown');
  }
});

test('the student’s own case is stated, and has a cell for its answer', async () => {
  const from = courseOf(['constant-viscosity'], { variants: true });
  const notebook = await download('constant-viscosity', { from });
  const { settings } = ownCase('constant-viscosity', bundleLab(from, 'constant-viscosity').manifest, ADA.id);
  expect(sourceOf(notebook.cells[indexOf(notebook, '### Your own case')])).toContain(
    String(Object.values(settings).at(-1)),
  );
  expect(handInOf(notebook).labs[0].answers['your-case']).toBe('');
});

test('a long record is cut to its start, channel by channel, and says so', () => {
  const time = Float64Array.from({ length: 500_000 }, (_, i) => i);
  const { record } = inputExcerpts({ record: { label: 'A day', time, U: time, track: { altitude: time } } });
  const { length } = record.data.time;
  expect([record.data.U.length, record.data.track.altitude.at(-1)]).toEqual([length, length - 1]);
  expect(record.part).toBe(`the first ${length.toLocaleString('en-US')} samples of 500,000`);
});

test.skipIf(!python)('a task that calls an unwritten one through a helper says which', async () => {
  const notebook = executed(
    written(await download('transient-tke'), { march: SOLUTIONS['transient-tke'].march }),
  );
  expect(feedback(notebook, 'march')).toMatch('It calls `storage`, which is not written yet');
});

test.skipIf(!python)('the library’s functions give in Python what they give in TypeScript', () => {
  const x = [0, 0.5, 2, 2.5, 4, 7];
  const y = [3, -1, 4, 1, -5, 9];
  const calls = {
    ...Object.fromEntries(['mean', 'extent', 'realFft'].map((name) => [name, [y]])),
    ...Object.fromEntries(
      ['dot', 'fitLine', 'derivative', 'cumulativeIntegral', 'integral'].map((name) => [name, [x, y]]),
    ),
    interpolate: [x, y, 3],
    planeFft: [y, 3],
    inversePlaneFft: [x, y, 3],
    trace: [[x.slice(3), y.slice(3), y.slice(0, 3)]],
  };
  const program = `import json, sys, numpy as np
Record = dict
${readFileSync('src/notebook/library.py', 'utf8')}
print(json.dumps({name: globals()[name](*given) for name, given in json.load(sys.stdin).items()}, default=lambda value: value.tolist()))`;
  const got = JSON.parse(execFileSync(python, ['-c', program], { input: JSON.stringify(calls) }));
  const expected = Object.entries(calls).map(([name, given]) => [
    name,
    { ...numerics, trace }[name](...given),
  ]);
  expect(firstDifference(got, Object.fromEntries(expected), 1e-11)).toBeUndefined();
});

test('the terminal writes a notebook for an instructor’s own lab, and gives a finished one’s verdicts', async () => {
  const report = JSON.parse(
    await folder.output('check', 'reynolds-stress', '--notebook', 'done.ipynb', '--json'),
  );
  expect(report.tasks.covariance).toEqual({ status: 'passed', message: 'It agrees with the reference.' });
  expect(report.notes).toContainEqual(expect.stringContaining('has no answer'));
  expect(await folder.refusal('check', 'spectra', '--notebook', 'done.ipynb')).toMatch('not of spectra');

  await folder.output('new-lab', 'wake');
  await folder.output(
    'run',
    'wake',
    '--notebook',
    'wake.ipynb',
    '--student',
    '7',
    '--name',
    'Ann "A" O’Neil',
  );
  expect(handInOf(JSON.parse(folder.read('wake.ipynb'))).student).toEqual({
    id: '7',
    name: 'Ann "A" O’Neil',
  });
  expect(await folder.output('check', 'wake', '--notebook', 'wake.ipynb')).toMatch(
    /^untouched {2}\w+: It is not written yet/,
  );
  folder.write('course.json', courseText(['wake']));
  expect(await folder.refusal('run', 'wake', '--notebook', 'b.ipynb', '--student', '7')).toMatch(
    'takes no notebooks',
  );
});
