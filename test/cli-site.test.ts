import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../src/cli/package-root';
import { courseText, Folder } from './command';

const TITLE = 'Wind & "weather" </script>';
const LAB = { id: 'reynolds-stress', data: { samples: { files: ['probe #1.csv'] } } };
const TEXT = readFileSync(`${PACKAGE_ROOT}/labs/reynolds-stress/text.md`, 'utf8');
const folder = new Folder({
  'labs/reynolds-stress/text.md': `See [this](#/lab/reynolds-stress) and [that](#/lab/spectra).\n\n${TEXT}`,
  'course.json': courseText([LAB], { title: TITLE }),
  'probe #1.csv': 'U,V,W\n1,0,0\n5,0,0\n',
  'public/notes.txt': 'Notes',
});
afterAll(() => folder.remove());

describe('build', () => {
  beforeAll(() => folder.output('build', '--out', 'site', '--scorm'));

  test('writes the page with the course’s title, data and own files', () => {
    expect(folder.read('site/index.html')).toContain(
      '<title>Wind &#38; &#34;weather&#34; &#60;/script&#62;</title>',
    );
    expect(JSON.parse(folder.read('site/manifest.webmanifest')).name).toBe(TITLE);
    expect(folder.read('site/course/data/0/probe #1.csv')).toBe(folder.read('probe #1.csv'));
    expect(folder.read('site/notes.txt')).toBe('Notes');
    expect(existsSync(folder.path('site/.nojekyll'))).toBe(true);
  });

  test('unlinks the labs that the course leaves out', () => {
    const { readingHtml } = JSON.parse(folder.read('site/course/labs/reynolds-stress.json'));
    expect(readingHtml).toContain('<p>See <a href="#/lab/reynolds-stress">this</a> and that.</p>');
  });

  test('lists for the service worker all that the course needs, with true hashes', () => {
    const { files } = JSON.parse(/^const SITE = (.*);$/m.exec(folder.read('site/sw.js'))[1]);
    for (const { url, hash } of files) {
      const bytes = readFileSync(folder.path(`site/${decodeURIComponent(url)}`));
      expect(hash, url).toBe(`sha256-${createHash('sha256').update(bytes).digest('base64')}`);
    }
    const urls = files.map(({ url }) => url);
    const assets = readdirSync(folder.path('site/assets'))
      .filter((name) => !name.includes('course-worker'))
      .map((name) => `assets/${name}`);
    expect(urls).toEqual(
      expect.arrayContaining(['index.html', 'course/data/0/probe%20%231.csv', 'notes.txt', ...assets]),
    );
    expect(urls.filter((url) => /^data\/|scorm|kit\.json|course-worker/.test(url))).toEqual([]);
  });

  test('gives the licences of the code in the page and its workers, and of the fonts', () => {
    const notices = folder.read('site/licences.txt');
    for (const name of [
      'react',
      'plotly.js',
      'monaco-editor',
      'katex',
      'h5wasm',
      'sucrase',
      '@fontsource-variable/source-serif-4',
    ])
      expect(notices).toMatch(new RegExp(`^${name} \\d.*\n\n[^=]`, 'm'));
    expect(notices).toMatch(/SIL Open Font License/i);
    expect(readFileSync(`${PACKAGE_ROOT}/dist/cli/licences.txt`, 'utf8')).toMatch(/^commander \d/m);
  });

  test('--scorm writes a zip whose manifest lists exactly its files', () => {
    const { 'imsmanifest.xml': bytes, ...others } = unzipSync(readFileSync(folder.path('site/scorm.zip')));
    const manifest = strFromU8(bytes);
    const listed = [...manifest.matchAll(/<file href="(.*?)"/g)].map(([, href]) => decodeURIComponent(href));
    expect(listed.sort()).toEqual(Object.keys(others).sort());
    expect(manifest).toContain('<schemaversion>1.2</schemaversion>');
    expect(manifest).toContain('adlcp:scormtype="sco" href="index.html"');
  });

  test('replaces the files of an earlier build, and no others', async () => {
    folder.write('site/CNAME', 'example.org');
    folder.write('plain.json', courseText(['reynolds-stress']));
    await folder.output('build', '--out', 'site', '--course', 'plain.json');
    const left = ['CNAME', 'index.html', 'scorm.zip', 'course/data/0/probe #1.csv'].filter((name) =>
      existsSync(folder.path(`site/${name}`)),
    );
    expect(left).toEqual(['CNAME', 'index.html']);
  });

  test('leaves the earlier build as it is when the course has a fault', async () => {
    const before = folder.read('site/sw.js');
    folder.write('faulty.json', courseText([{ id: 'reynolds-stress', defaults: { plane: 3 } }]));
    expect(await folder.refusal('build', '--out', 'site', '--course', 'faulty.json')).toMatch(
      /^faulty.json, line 11/,
    );
    expect(folder.read('site/sw.js')).toBe(before);
  });

  test('refuses a file in public/ that would replace one of the site’s own', async () => {
    folder.write('clash/course.json', courseText(['reynolds-stress']));
    folder.write('clash/public/index.html', 'Welcome');
    expect(await folder.refusal('build', '--out', 'site', '--course', 'clash/course.json')).toMatch(
      /^public\/index.html has a name that the site needs/,
    );
  });

  test.each([
    ['.', /holds other files than a built course/],
    ['public/site', /which is copied into the site/],
  ])('refuses to write into %s', async (out, message) => {
    expect(await folder.refusal('build', '--out', out)).toMatch(message);
  });
});

describe('serve', () => {
  let server;
  beforeAll(async () => (server = await folder.serve()));
  afterAll(() => server.stop());
  const get = (path) => fetch(server.url + path);

  test('serves the site on loopback, and nothing beside it', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect((await get('?embed')).headers.get('Content-Type')).toBe('text/html');
    expect(await (await get('course/data/0/probe%20%231.csv')).text()).toBe(folder.read('probe #1.csv'));
    for (const path of ['course.json', '..%2Fcourse.json', '%E0']) expect((await get(path)).status).toBe(404);
  });

  test('follows each edit, shows a fault, and recovers from it', async () => {
    const reading = async () => (await (await get('course/labs/reynolds-stress.json')).json()).readingHtml;
    expect(await reading()).not.toContain('Welcome');
    folder.write('labs/reynolds-stress/text.md', `Welcome.\n\n${TEXT}`);
    expect(await reading()).toContain('<p>Welcome.</p>');

    folder.edit('labs/reynolds-stress/text.md', 'Welcome', '$\\oops$');
    const fault = await get('');
    expect(fault.status).toBe(500);
    expect(await fault.text()).toContain('labs/reynolds-stress/text.md, line 1');
    folder.edit('labs/reynolds-stress/text.md', '$\\oops$', 'Hello');
    expect(await reading()).toContain('<p>Hello.</p>');
  });

  test('refuses a port that is in use or no number', async () => {
    expect(await folder.refusal('serve', '--port', new URL(server.url).port)).toMatch(/is in use/);
    expect(await folder.refusal('serve', '--port', 'eighty')).toMatch(/must be a whole number/);
  });
});

test('the package holds what the command needs, and no tests or stray files', () => {
  const listing = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
    cwd: PACKAGE_ROOT,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  const paths = JSON.parse(listing.slice(listing.search(/^\[$/m)))[0].files.map(({ path }) => path);
  expect(paths).toEqual(
    expect.arrayContaining([
      'LICENSE',
      'course.json',
      'course.schema.json',
      'dist/cli/main.js',
      'dist/page/sw.js',
      'docs/writing-a-lab.md',
      'labs/reynolds-stress/text.md',
      'labs/reynolds-stress/card.svg',
      'labs/reynolds-stress/released-starters.json',
      'public/icon-512.png',
      'public/data/channel180-snapshot-1.h5',
    ]),
  );
  const expected =
    /^(LICENSE|README.md|(package|course|course.schema).json|(dist\/(cli|page|types)|docs|public)\/.+|labs\/.+(\.(ts|md|svg|py)|\/released-starters\.json)|labs\/(teaching|replaced-by-file)\.json)$/;
  expect(
    paths.filter((path) => !expected.test(path) || /\.(test|spec)\.|\.map$|(^|\/)\./.test(path)),
  ).toEqual([]);
});
