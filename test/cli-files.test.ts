import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { markdownText } from '../src/notebook/markdown-text';
import { isUntouched } from '../src/notebook/untouched';
import { courseText, Folder } from './command';

const LAB = 'reynolds-stress';
const PROBE = 'U,V,W\n1,0,2\n3,0,6\n';
const DECAY = 't,k\n1,1\n2,0.4\n3,0.24\n4,0.16\n5,0.12\n6,0.1\n';
const folders = [];
const folderOf = (files) => folders[folders.push(new Folder(files)) - 1];
afterAll(() => folders.forEach((folder) => folder.remove()));

test('run writes over its own output, and over no input or other file', async () => {
  const folder = folderOf({ 'decay.csv': DECAY });
  const run = ['run', 'k-epsilon-constants', '--out'];
  symlinkSync(folder.path('decay.csv'), folder.path('link.csv'));
  expect(await folder.refusal(...run, '.', '--data', 'decay=link.csv')).toMatch('decay.csv is an input');
  expect(await folder.refusal(...run, '.')).toMatch('decay.csv does not come from an earlier run');
  expect([folder.read('decay.csv'), existsSync(folder.path('result.json'))]).toEqual([DECAY, false]);

  await folder.output(...run, 'out');
  folder.write('out/decay.csv', 'as an earlier run wrote it');
  await folder.output('run', LAB, '--out', 'out');
  await folder.output(...run, 'out', '--data', 'decay=decay.csv');
  expect(folder.read('out/decay.csv')).toMatch(/^time,k,/);
});

test('key writes over a key only', async () => {
  const folder = folderOf({ 'course.json': courseText([LAB]), 'marks.json': '{"labs":[]}' });
  expect(await folder.refusal('key', '--out', 'course.json')).toMatch('a file of the course');
  expect(await folder.refusal('key', '--out', 'marks.json')).toMatch('no answer key');
  await folder.output('key', '--out', 'key.json');
  expect(await folder.output('key', '--out', 'key.json')).toMatch('written to key.json');
});

test('a notebook keeps a file’s name as text, and is written over only until someone works in it', async () => {
  const name = '[a](b) <img src=x> $x$.csv';
  const folder = folderOf({ [name]: 'U,V\n1,0\n3,1\n' });
  const run = ['run', LAB, '--data', `samples=${name}`, '--notebook', 'lab.ipynb'];
  await folder.output(...run);
  await folder.output(...run);
  const written = folder.read('lab.ipynb');
  const markdown = JSON.parse(written)
    .cells.filter((cell) => cell.cell_type === 'markdown')
    .map((cell) => cell.source)
    .join();
  expect(markdown).toContain(markdownText(name));
  expect(markdown).not.toMatch(/\[a\]\(b\)|<img src=x|\$x\$\.csv/);

  const released = readFileSync('test/samples/notebook-v0/reynolds-stress.ipynb', 'utf8');
  const edited = [
    released.replace('*Your answer.*', 'Shear.'),
    released.replace('    raise NotImplementedError\\n\\n\\ncheck', '    return 1\\ncheck'),
  ];
  expect([released, ...edited].map(isUntouched)).toEqual([true, false, false]);
  folder.edit('lab.ipynb', '*Your answer.*', 'Shear.');
  expect(await folder.refusal(...run)).toMatch('holds someone’s work');
  expect(folder.read('lab.ipynb')).toContain('Shear.');
});

test('a build that fails while it swaps leaves the last site whole, and unreadable data are warned of', async () => {
  const folder = folderOf({ 'course.json': courseText([LAB]), 'bad.csv': 'no numbers here' });
  await folder.output('build', '--out', 'site');
  folder.write('course.json', courseText([{ id: 'spectra', data: { record: { files: ['bad.csv'] } } }]));
  mkdirSync(folder.path('site/course/labs/spectra.json/in-the-way'), { recursive: true });
  const site = () => [
    folder.read('site/course/index.json'),
    folder.read(`site/course/labs/${LAB}.json`),
    folder.read('site/index.html'),
  ];
  const before = site();
  await folder.refusal('build', '--out', 'site');
  expect([site(), readdirSync(folder.root).sort()]).toEqual([before, ['bad.csv', 'course.json', 'site']]);

  rmSync(folder.path('site/course/labs/spectra.json'), { recursive: true });
  const { status, err } = await folder.run('build', '--out', 'site');
  expect([status, err]).toEqual([0, expect.stringMatching('spectra cannot read its data.*bad.csv')]);
  expect(existsSync(folder.path(`site/course/labs/${LAB}.json`))).toBe(false);
});

test('an address is checked against its checksum, fetched once and bundled', async () => {
  const answers = [
    (response) => response.writeHead(404).end(),
    (response) => response.writeHead(200, { 'Content-Length': 999 }).write('U,V', () => response.destroy()),
    (response) => response.end('something else'),
    (response) => response.end(PROBE),
  ];
  const server = createServer((_, response) => answers.shift()(response));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const file = {
    url: `http://127.0.0.1:${server.address().port}/probe.csv`,
    sha256: createHash('sha256').update(PROBE).digest('hex'),
  };
  const folder = folderOf({
    'course.json': courseText([{ id: LAB, data: { samples: { files: [file] } } }], { publicRecords: false }),
  });
  try {
    for (const cause of ['status 404', 'not be fetched in full', 'has the checksum'])
      expect(await folder.refusal('build', '--out', 'site')).toMatch(
        new RegExp(`course.json, line \\d+.*${cause}`),
      );
    await folder.output('build', '--out', 'site');
  } finally {
    server.close();
  }
  expect(folder.read('site/course/data/0/probe.csv')).toBe(PROBE);
  expect(JSON.parse(folder.read('site/course/index.json')).publicRecords).toBe(false);
  expect(JSON.parse(await folder.output('run', LAB, '--json')).values.meanW).toBe(4);
});
