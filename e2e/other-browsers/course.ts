// `npm run test:browsers`: a student's and an instructor's way through the course, in Firefox and in WebKit.
/* oxlint-disable typescript/no-floating-promises -- Node's test runner awaits each suite and test. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { By, Key, until } from 'selenium-webdriver';
import { startHost } from '../host';
import { BROWSERS, startBrowser } from './drivers';

const PATIENCE_MS = 90_000;

const host = await startHost();
const site = host.publish('course');
after(() => host.stop());
const { starter } = JSON.parse(
  readFileSync(join(host.folder, 'course/course/labs/reynolds-stress.json'), 'utf8'),
);

for (const [name, browser] of Object.entries(BROWSERS)) {
  describe(name, { skip: browser.command.includes(undefined) && `it needs ${browser.needs}` }, () => {
    let driver, stop;
    before(async () => ({ driver, stop } = await startBrowser(browser)));
    after(() => stop?.());

    const find = (selector) => driver.wait(until.elementLocated(By.css(selector)), PATIENCE_MS, selector);
    const textOf = (selector) =>
      driver.executeScript('return document.querySelector(arguments[0])?.textContent ?? ""', selector);
    const see = (selector, pattern) =>
      driver
        .wait(async () => pattern.test(await textOf(selector)), PATIENCE_MS)
        .catch(async () => assert.match(await textOf(selector), pattern));
    const press = async (label) => {
      const path = `(//*[self::button or @role="menuitem"][not(@disabled)][normalize-space()="${label}" or @aria-label="${label}"])[last()]`;
      await (await driver.wait(until.elementLocated(By.xpath(path)), PATIENCE_MS, label)).click();
    };
    const drop = (file, text) =>
      driver.executeScript(
        `const transfer = new DataTransfer();
        transfer.items.add(new File([arguments[1]], arguments[0]));
        const input = document.querySelector('main input[type=file]');
        input.files = transfer.files;
        input.dispatchEvent(new Event('change', { bubbles: true }));`,
        file,
        text,
      );

    /** Drivers differ in where a download goes, so its content is taken as it is handed to the browser. */
    const catchDownloads = (form) =>
      driver.executeScript(`const { click } = HTMLAnchorElement.prototype;
        HTMLAnchorElement.prototype.click = function () { return this.download ? (window.saved = fetch(this.href).then((file) => file.${form}())) : click.call(this); };`);

    /** Types a body for the third task over its call of the reference, and runs it. */
    async function writeEnergy(body) {
      const toggle = await find('.code-toggle');
      if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
      if (!(await textOf('.task:nth-of-type(3)')).includes('Runs on the reference'))
        await press('Reset all the code');
      await see('.task:nth-of-type(3)', /Runs on the reference/);
      await find('.view-line');
      await (await find('.task-summary button:nth-child(3)')).click();
      await driver.wait(
        () => driver.executeScript('return !!document.activeElement.closest(".monaco-editor")'),
        PATIENCE_MS,
      );
      await driver.actions().sendKeys(body, Key.ESCAPE).perform();
      await press('Run');
    }

    test('a lab opens with its figures', async () => {
      await driver.get(`${site}#/lab/reynolds-stress`);
      await find('.plot .trace');
      await see('.values', /Variance of U.* = 3 /);
    });

    test('an error names its line', async () => {
      const line = starter.split('\n').findIndex((text) => text.includes('reference.kineticEnergy')) + 1;
      await writeEnergy('return stress[7][7];');
      await see('.task:nth-of-type(3)', new RegExp(`Line ${line}: Is an index past the end.*TypeError`));
    });

    test('an endless loop is stopped by itself, and a long one by Stop', async () => {
      await writeEnergy('while (true);');
      await see('.messages', /never ends/);
      await writeEnergy('for (let i = 0; i < 1e15; i++);');
      await press('Stop');
      await see('.messages', /Stopped/);
    });

    test('a task passes, and still does after a reload', async () => {
      await writeEnergy('return (stress[0][0] + stress[1][1] + stress[2][2]) / 2;');
      await see('.task:nth-of-type(3)', /Passed/);
      await (await find('.answer-box')).sendKeys('Six, as $uv = vu$.');
      await find('.answer-preview .katex');
      await driver.navigate().refresh();
      await see('.messages', /Drawn by your code/);
      await see('.task:nth-of-type(3)', /Passed/);
    });

    test('a file is imported, and outlasts a reload', async () => {
      await drop('probe.csv', 'U,V,W\n1,0,0\n11,0,0\n');
      await press('Use these data');
      await see('.values', /Variance of U.* = 25 /);
      await driver.navigate().refresh();
      await see('.values', /Variance of U.* = 25 /);
    });

    test('a hand-in is made, and marked', async () => {
      await catchDownloads('text');
      await press('Your work');
      await press('Hand in…');
      await find('.student-fields input');
      for (const field of await driver.findElements(By.css('.student-fields input')))
        await field.sendKeys('7');
      await press('Save the hand-in');
      await see('dialog', /Tasks: 1 of 3 passed/);
      const handIn = await driver.executeAsyncScript('window.saved.then(arguments[0])');
      assert.ok(JSON.parse(handIn).labs[0].figures[0].image.length > 5000);

      await driver.get(`${site}#/instructor`);
      await find('.drop-zone');
      await drop('7.hand-in.json', handIn);
      await see('main', /1 hand-in checked/);
      await press('Symmetry');
      await find('dialog .report-answer .katex');
      await driver.actions().sendKeys('f', Key.ESCAPE).perform();
      await see('td.score', /^2$/);
    });

    test('the simulation runs', async () => {
      await driver.get(`${site}#/lab/channel-dns`);
      const picture = async () => (await find('.hm image')).getAttribute('href');
      const first = await picture();
      await driver.wait(async () => (await picture().catch(() => first)) !== first, PATIENCE_MS);
      assert.equal(await textOf('.messages [role=alert]'), '');
    });

    test('a box is drawn and turns, or else a slice says why not', async (t) => {
      await driver.get(`${site}#/lab/coherent-structures`);
      const drawn = await find('figure:first-of-type :is(.box-plot canvas[width], .hm image)');
      if ((await drawn.getTagName()) !== 'canvas') {
        t.diagnostic(`${name} has no WebGL here.`);
        return see('section[aria-label=Results]', /Three dimensions need WebGL/);
      }
      const pixels = () => driver.executeScript('return arguments[0].toDataURL()', drawn);
      const first = await pixels();
      assert.ok(first.length > 50_000);
      await (await find('figure [role=application]')).sendKeys(Key.ARROW_LEFT);
      await driver.wait(async () => (await pixels()) !== first, PATIENCE_MS);
    });

    test('a course is made, outlasts a reload, is previewed, and is published', async () => {
      await driver.get(`${site}#/builder`);
      await find('.builder-starts');
      await drop(
        'course.json',
        JSON.stringify({ version: 1, title: 'Wind', units: [{ title: 'All', labs: ['reynolds-stress'] }] }),
      );
      const openLab = async () =>
        (await find('.outline section .outline-row:nth-child(2) .outline-name')).click();
      await openLab();
      await (await find('.builder-form textarea[rows="3"]')).sendKeys('Our own probe.');
      await find('.data-role');
      await drop('probe.csv', 'U,V,W\n1,0,0\n7,0,0\n');
      await press('Use these data');
      await see('.data-role', /probe.csv/);
      await driver.navigate().refresh();
      await openLab();
      await press('See it as a student');
      await driver.switchTo().frame(await find('.draft-preview iframe'));
      await see('.course-note', /Our own probe/);
      await see('.values', /Variance of U.* = 9 /);
      await driver.switchTo().defaultContent();
      await press('Close');

      await catchDownloads('blob');
      await press('Download');
      await (await find('dialog input[type=checkbox]')).click();
      await press('Download: The site');
      await see('dialog', /is among your downloads/);
      const zip = await driver.executeAsyncScript(`window.saved.then((blob) =>
        Object.assign(new FileReader(), { onload: ({ target }) => arguments[0](target.result.split(',')[1]) }).readAsDataURL(blob))`);
      host.unzip(name, Buffer.from(zip, 'base64'));
      await driver.get(`${host.origin}/${name}/#/lab/reynolds-stress`);
      await see('.values', /Variance of U.* = 9 /);
    });
  });
}
