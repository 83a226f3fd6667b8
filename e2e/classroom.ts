import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { TOY_SOURCES } from '../test/toy-lab';
import { test as base, expect, LabPage } from './fixtures';
import { startHost } from './host';

const COURSE = {
  version: 1,
  title: 'A short course',
  notebooks: true,
  points: { task: 2, question: 3 },
  units: [
    { title: 'All of it', labs: ['toy', { id: 'reynolds-stress', points: { tasks: { covariance: 5 } } }] },
  ],
};

const TOY_TEXT = `Squares, added up.

## Tasks

### Square {#square}

Square it.

### Total {#total}

Add the squares.

## Questions

### Why {#why}

Why square?

### How {#how}

How else?
`;

/** Builds a course of the toy lab and lab 1, and returns its address. `edit` changes the toy's script. */
export function publishCourse(host, path, edit = (script) => script) {
  const files = { ...TOY_SOURCES.files, 'toy/text.md': TOY_TEXT };
  files['toy/script.ts'] = edit(files['toy/script.ts']);
  const source = join(host.folder, 'source');
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(source, 'labs', name)), { recursive: true });
    writeFileSync(join(source, 'labs', name), text);
  }
  writeFileSync(join(source, 'course.json'), JSON.stringify(COURSE));
  return host.publish(path, '--course', join(source, 'course.json'));
}

/** A file for Playwright's file chooser. */
export const asFile = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

export async function download(page, button) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return asFile(saved.suggestedFilename(), readFileSync(await saved.path()));
}

export class Student extends LabPage {
  get dialog() {
    return this.page.getByRole('dialog');
  }

  answer(title) {
    return this.page.getByRole('textbox', { name: `Your answer: ${title}` });
  }

  async choose(item) {
    await this.page.getByRole('button', { name: 'Your work' }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
    await this.dialog.waitFor();
  }

  async closeDialog() {
    await this.dialog.getByRole('button', { name: 'Close' }).click();
  }

  /** All of the code, of which the editor shows only the lines in sight. */
  async code() {
    await this.openCode();
    return String(await this.saved(this.codePane.getByRole('button', { name: 'Save the script' })));
  }

  /** Restores a backup of one lab, with the dialog open. */
  async restore() {
    await this.dialog.getByRole('button', { name: 'Restore 1 lab' }).click();
    await expect(this.dialog).toContainText('Restored 1 lab.');
    await this.closeDialog();
  }

  async handIn(name, id) {
    await this.choose('Hand in');
    await this.dialog.getByRole('textbox', { name: 'Name' }).fill(name);
    await this.dialog.getByRole('textbox', { name: 'Student ID' }).fill(id);
    // From the home page, every lab is handed in.
    if (!this.page.url().includes('#/lab/'))
      for (const lab of await this.dialog.getByRole('checkbox').all()) await lab.check();
    return download(this.page, this.dialog.getByRole('button', { name: 'Save the hand-in' }));
  }

  async backUp() {
    await this.choose('Back up');
    const file = await download(this.page, this.dialog.getByRole('button', { name: 'Save a backup' }));
    await this.closeDialog();
    return file;
  }
}

export class Instructor {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.dialog = page.getByRole('dialog');
  }

  async open() {
    await this.page.goto(`${this.site}#/instructor`);
  }

  /** Gives these files, and waits until that many hand-ins stand checked. */
  async give(files, count) {
    await this.page.locator('.drop-zone input').setInputFiles(files);
    await this.checked(count);
  }

  async checked(count) {
    await expect(this.page.getByRole('status')).toHaveText(new RegExp(`^${count} hand-ins? checked`), {
      timeout: 200_000,
    });
  }

  row(name) {
    return this.page.getByRole('row').filter({ has: this.page.getByRole('button', { name, exact: true }) });
  }

  async more(item) {
    await this.page.getByRole('button', { name: 'More' }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async scores() {
    const { buffer } = await download(
      this.page,
      this.page.getByRole('button', { name: 'Export the scores' }),
    );
    return [...csvParse(buffer.toString().replace(/^\uFEFF/, ''))];
  }
}

/** Reads a record of the course at /class/ from the browser's database, or with a value writes it. */
export function storedRecord(page, store, key, value = undefined) {
  return page.evaluate(
    async ([name, at, replacement]) => {
      const settled = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const db = await settled(globalThis.indexedDB.open('turbulence-lab:/class/'));
      const transaction = db.transaction(name, 'readwrite');
      const records = transaction.objectStore(name);
      const request = replacement ? records.put(replacement, at) : records.get(at);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      db.close();
      return request.result;
    },
    [store, key, value],
  );
}

export const test = base.extend({
  host: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const host = await startHost();
      await use(host);
      host.stop();
    },
    { scope: 'worker' },
  ],
  site: [({ host }, use) => use(publishCourse(host, 'class')), { scope: 'worker' }],
  student: ({ lab, site }, use) => use(new Student(lab.page, site)),
  instructor: ({ lab, site }, use) => use(new Instructor(lab.page, site)),
});

export { expect };
