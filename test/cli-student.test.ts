import { afterAll, expect, test } from 'vitest';
import { Folder } from './command';
import { openLab } from './labs';

const folder = new Folder();
afterAll(() => folder.remove());

async function check(bodies) {
  const { starter } = openLab('reynolds-stress').cut;
  folder.write(
    'mine.ts',
    starter.replace(/return reference\.(\w+)\(.*\);/g, (line, task) => bodies[task] ?? line),
  );
  return JSON.parse(await folder.output('check', 'reynolds-stress', '--script', 'mine.ts', '--json'));
}

test('check --script gives a verdict on each task, with the habit ahead of the symptom', async () => {
  const { tasks, notes } = await check({
    fluctuation: 'return readings.map((x) => x - mean(readings));',
    covariance: 'return mean(a*b);',
  });
  expect(Object.values(tasks).map(({ status }) => status)).toEqual(['passed', 'failed', 'untouched']);
  expect(tasks.covariance.message).toMatch(/^Line \d+: Arithmetic does not act on whole arrays/);
  expect(notes).toEqual([expect.stringContaining('whole arrays')]);
});

test('a script that does not load, or does not end, still gets its verdicts', async () => {
  expect((await check({ covariance: '# the mean product' })).tasks).toMatchObject({
    fluctuation: { status: 'untouched' },
    covariance: { status: 'failed', message: expect.stringContaining('starts with `//`') },
  });
  const { tasks } = await check({ kineticEnergy: 'let i = 0; while (i < 3) {}' });
  expect(tasks.kineticEnergy.message).toMatch(/^Line \d+: .*never ends/);
});

test('a script whose run is too slow still gets its verdicts', async () => {
  const solved = openLab('reynolds-stress').sources.files['reynolds-stress/script.ts'];
  const slow =
    'export function run() { let x = 0; for (let i = 0; i < 1e15; i++) x += i; return { values: { x } }; }';
  folder.write('slow.ts', `${solved.replace('export function run', 'function unused')}\n${slow}`);
  const printed = await folder.output(
    'check',
    'reynolds-stress',
    '--script',
    'slow.ts',
    '--json',
    '--timeout',
    '3',
  );
  const { tasks, notes } = JSON.parse(printed);
  expect(Object.values(tasks).map(({ status }) => status)).toEqual(['passed', 'passed', 'passed']);
  expect(notes).toEqual([expect.stringContaining('--timeout allows longer')]);
});
