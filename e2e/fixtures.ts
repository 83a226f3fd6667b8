import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test as base, expect } from '@playwright/test';

/** A lab's page, as a student handles it. Long waits use `waitFor`: `expect` describes the whole page at every try. */
export class LabPage {
  constructor(page, site = process.env.COURSE_URL) {
    this.page = page;
    this.site = site;
    // Nearly every step starts from one of these, and finding a role costs a walk of the whole page.
    const region = (name) => page.locator(`section[aria-label="${name}"]`);
    this.results = region('Results');
    this.notices = region('About your work');
    this.codePane = region('Code');
  }

  async open(id) {
    this.id = id;
    await this.page.goto(`${this.site}#/lab/${id}`);
    await this.drawn();
  }

  async leave() {
    await this.page.getByRole('link', { name: 'all labs' }).click();
    await expect(this.page.getByRole('link', { name: 'mark hand-ins' })).toBeVisible();
  }

  async drawn() {
    await this.results
      .locator('.plot .main-svg, .box-plot canvas[width]')
      .first()
      .waitFor({ state: 'attached' });
  }

  async idle() {
    await this.results.and(this.page.locator('[aria-busy="false"]')).waitFor({ state: 'attached' });
  }

  async bundle() {
    return (await this.page.request.get(`${this.site}course/labs/${this.id}.json`)).json();
  }

  task(number) {
    return this.page.getByRole('group', { name: `Task ${number}:` });
  }

  figure(name) {
    return this.results.getByRole('figure', { name, exact: true });
  }

  /** A value, whether or not it is folded away. */
  value(label) {
    return this.results.locator('.values > div').filter({ has: this.page.getByText(label, { exact: true }) });
  }

  async openCode() {
    const toggle = this.page.locator('.code-toggle');
    if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
    await this.codePane.getByRole('tab', { name: 'Script' }).click();
    await this.codePane.locator('.view-line').first().waitFor();
  }

  /** Gives the workbench the width to show its controls again. */
  async closeCode() {
    await this.codePane.getByRole('button', { name: 'Close the code' }).click();
  }

  /** Replaces all the code, as by pasting. */
  async write(code) {
    await this.openCode();
    await this.codePane.locator('.monaco-editor').first().click();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      globalThis.document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true }),
      );
    }, code);
    await expect(this.codePane.getByRole('button', { name: 'Reset all the code' })).toBeEnabled();
  }

  /** Writes the starter with these bodies in place of the calls of the reference, by task. */
  async writeTasks(bodies) {
    const { starter } = await this.bundle();
    await this.write(
      starter.replace(/return reference\.(\w+)\(.*\);/g, (line, task) => bodies[task] ?? line),
    );
  }

  async run() {
    await this.codePane.getByRole('button', { name: 'Run', exact: true }).click();
  }

  /** Drops files on the page: paths, or `{ name, text }`. Returns the import dialog. */
  async drop(files) {
    const given = files.map((file) =>
      typeof file === 'string'
        ? { name: basename(file), base64: readFileSync(file, 'base64') }
        : { name: file.name, base64: Buffer.from(file.text).toString('base64') },
    );
    const dataTransfer = await this.page.evaluateHandle(async (all) => {
      const transfer = new DataTransfer();
      for (const { name, base64 } of all) {
        transfer.items.add(new File([await (await fetch(`data:;base64,${base64}`)).blob()], name));
      }
      return transfer;
    }, given);
    await this.results.dispatchEvent('drop', { dataTransfer });
    const dialog = this.page.getByRole('dialog');
    await dialog.waitFor();
    return dialog;
  }

  /** Clicks, and returns the bytes of the file that this saves. */
  async saved(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    return readFileSync(await download.path());
  }
}

/** Most of the processor time of a lab's page goes to the editor's type checker, which only one test asks. */
export function withoutTypeChecker(context) {
  return context.addInitScript(() => {
    globalThis.Worker = class extends globalThis.Worker {
      constructor(url, options) {
        super(String(url).includes('/ts.worker-') ? 'data:text/javascript,' : url, options);
      }
    };
  });
}

/** Every test also fails on any error that the page itself leaves uncaught. */
export const test = base.extend({
  checksTypes: [false, { option: true }],
  context: async ({ context, checksTypes }, use) => {
    if (!checksTypes) await withoutTypeChecker(context);
    await use(context);
  },
  lab: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await use(new LabPage(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
