import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, strFromU8, unzipSync } from 'fflate';
import { isSweep } from '../test/sweep';
import { expectAccessible, expectAccessibleInBothThemes } from './accessibility';
import { asFile, download, expect, Instructor, Student, test } from './classroom';
import { command } from './host';

class Author {
  constructor(page, site) {
    Object.assign(this, { page, site, dialog: page.getByRole('dialog') });
    this.form = page.getByRole('region', { name: 'Settings' });
    this.outline = page.getByRole('navigation', { name: 'Units and labs' });
  }

  open() {
    return this.page.goto(`${this.site}#/builder`);
  }

  press(name) {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  choose(name) {
    return this.outline.locator('.outline-name', { hasText: name }).click();
  }

  field(label) {
    return this.form.getByLabel(label, { exact: true });
  }

  async download(...titles) {
    await this.press('Download');
    const files = [];
    for (const title of titles)
      files.push(await download(this.page, this.dialog.getByRole('button', { name: `Download: ${title}` })));
    await this.press('Close');
    return files;
  }
}

/** The names of the files that differ between two sets of them. The tests' host makes a browser unzip .gz files, so those count by their content. */
function differing(ours, theirs) {
  const names = new Set([...Object.keys(ours), ...Object.keys(theirs)]);
  const content = (files, name) => Buffer.from(name.endsWith('.gz') ? gunzipSync(files[name]) : files[name]);
  return [...names].filter(
    (name) => !ours[name] || !theirs[name] || !content(ours, name).equals(content(theirs, name)),
  );
}

function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    files.map(({ parentPath, name }) => [
      join(parentPath, name).slice(folder.length + 1),
      readFileSync(join(parentPath, name)),
    ]),
  );
}

test('from an empty browser to a site that equals the command’s, a hand-in and its mark', async ({
  student,
  site,
  host,
}) => {
  const { page } = student;
  const author = new Author(page, site);
  await author.open();
  await expect(page.getByText('This site does not hold one-point-statistics').first()).toBeVisible();
  await expectAccessible(page);
  await author.press('Start: all the labs of this site');

  await author.field('Title').fill('');
  await expect(author.field('Title')).toHaveAccessibleDescription(/too short/);
  await author.field('Title').fill('Wind <b>& weather');
  await expect(author.field('Title')).toHaveAccessibleDescription(
    /A SCORM package keeps work under its title/,
  );
  await author.choose('Reynolds');
  await expect(author.form).toBeFocused();
  await author.field('Due').fill('2027-02-15');
  await author.field('Time of day at which it is due').fill('17:00');
  await author.field('Due').pressSequentially('03');
  await expect(author.field('Time of day at which it is due')).toHaveValue('17:00');
  await author.form.getByText('Where the parameters start').click();
  const plane = author.form.getByRole('combobox').last();
  await plane.selectOption({ index: 1 });
  await plane.selectOption({ index: 0 });
  await expect(plane).toBeVisible();
  await author.field('A note to your students').fill('Read $\\nosuch$');
  await expect(author.field('A note to your students')).toHaveAccessibleDescription(
    /Undefined control sequence/,
  );
  await author.field('A note to your students').fill('Bring <img src=x> and $u^2$.');
  await author.form.getByRole('checkbox', { name: 'Ask “Symmetry”' }).uncheck();
  await author.press('Add a question of your own');
  await expect(author.field('Title')).toBeFocused();
  await author.field('Title').fill('Our mast');
  await author.field('Question').fill('Why is the variance so large?');
  await author.field('Worked answer').fill('A secret gust.');
  await author.field('Rubric').fill('Names the gust.\n\nGives its size.');
  await author.form
    .locator('.data-role input[multiple]')
    .setInputFiles(asFile('probe #1.csv', 'U,V,W\n1,0,0\n11,0,0\n'));
  await author.press('Use these data');
  await expect(author.form).toContainText('probe _1.csv');
  await expect(author.form).toContainText('loses 1 question');
  await expectAccessibleInBothThemes(page, 'html');

  // A lab that is taken out comes back as it was, and a second tab follows the first.
  const second = new Author(await page.context().newPage(), site);
  await second.open();
  await expect(second.field('Title')).toHaveValue('Wind <b>& weather');
  await author.outline.getByRole('button', { name: /^Take out .*Reynolds/ }).click();
  await expect(second.outline).toContainText('is removed. Students cannot reach their work');
  await second.page.close();
  await page.reload();
  await author.press('Add labs to unit 1');
  await author.dialog.getByRole('button', { name: /^Add / }).click();
  await author.press('Close');
  await author.choose('Reynolds');
  await expect(author.field('Worked answer')).toHaveValue('A secret gust.');

  await author.press('See it as a student');
  const preview = page.frameLocator('iframe[title="The course"]');
  await expect(preview.locator('.course-note')).toContainText('Bring <img src=x> and');
  await expect(preview.locator('.values')).toContainText(/Variance of U.*= 25/);
  await preview.getByRole('textbox', { name: 'Your answer: Our mast' }).fill('Only a trial.');
  await author.press('Close');

  await author.press('Download');
  await expect(author.dialog.getByRole('button', { name: 'Download: The course’s files' })).toBeEnabled();
  await expect(author.dialog.getByRole('button', { name: 'Download: The site' })).toBeDisabled();
  await author.dialog.getByRole('checkbox', { name: 'Publish it all the same' }).check();
  const zip = await download(page, author.dialog.getByRole('button', { name: 'Download: The site' }));
  await author.press('Close');
  const [scorm, files, ownKey] = await author.download('A SCORM package', 'The course’s files', 'Your key');

  const source = join(host.folder, 'from-builder');
  host.unzip('from-builder', files.buffer);
  command(['build', '--out', 'site', '--scorm'], { cwd: source });
  const { 'scorm.zip': builtScorm, ...built } = filesIn(join(source, 'site'));
  // The command's list of files also names its SCORM package.
  built['course/files.txt'] = Buffer.from(String(built['course/files.txt']).replace('scorm.zip\n', ''));
  const [ours, ourScorm] = [unzipSync(zip.buffer), unzipSync(scorm.buffer)];
  expect([differing(ours, built), differing(ourScorm, unzipSync(builtScorm))]).toEqual([[], []]);
  expect(Object.keys(ourScorm).filter((name) => /kit\.json|course-worker/.test(name))).toEqual([]);
  expect(Object.values(ours).some((bytes) => strFromU8(bytes, true).includes('A secret gust'))).toBe(false);

  await student.open('reynolds-stress');
  await expect(student.answer('Symmetry')).toHaveValue('');
  host.unzip('published', zip.buffer);
  const published = `${host.origin}/published/`;
  const learner = new Student(page, published);
  await learner.open('reynolds-stress');
  await expect(learner.answer('Symmetry')).toHaveCount(0);
  await learner.answer('Our mast').fill('It gusts.');
  const handIn = await learner.handIn('A Student', '7');

  // The two keys count together, whichever comes first, and after a reload.
  command([
    'key',
    '--out',
    join(host.folder, 'key.json'),
    '--course',
    join(host.folder, 'source', 'course.json'),
  ]);
  const instructor = new Instructor(page, published);
  await instructor.open();
  await instructor.give([ownKey, asFile('key.json', readFileSync(join(host.folder, 'key.json'))), handIn], 1);
  await page.reload();
  await page.getByRole('button', { name: 'Our mast', exact: true }).click();
  await expect(instructor.dialog).toContainText('A secret gust.');
  await expect(instructor.dialog).not.toContainText('built-in data');
  await instructor.dialog.getByRole('checkbox', { name: 'Names the gust.' }).check();
  await page.keyboard.press('Escape');
  await expect(page.locator('td.score').first()).toHaveText('1.5');
  await page
    .getByRole('button', { name: /^Signs|sign/i })
    .first()
    .click();
  await expect(instructor.dialog).toContainText('are for the lab’s built-in data');
});

test(
  'a plan is published, works offline, and updates a student’s copy when a lab is added',
  { tag: '@sweep' },
  async ({ browser, lab, host }) => {
    test.skip(!isSweep);
    const author = new Author(lab.page, process.env.COURSE_URL);
    await author.open();
    await author.press('Start: For meteorologists');
    const [first, files] = await author.download('The site', 'The course’s files');
    host.unzip('term', first.buffer);

    const context = await browser.newContext({ serviceWorkers: 'allow' });
    const student = new Student(await context.newPage(), `${host.origin}/term/`);
    await student.open('reynolds-stress');
    await student.answer('Symmetry').fill('Six.');
    await expect(student.page.getByText('Ready to use offline')).toBeAttached({ timeout: 120_000 });
    await context.setOffline(true);
    await student.open('dispersion');
    await context.setOffline(false);

    await author.press('Other courses');
    await lab.page.locator('.builder-starts input[type=file]').setInputFiles(files);
    await author.press('Add labs to unit 12');
    await author.dialog.getByRole('button', { name: /^Add .*sectors/i }).click();
    await author.press('Close');
    host.unzip('term', (await author.download('The site'))[0].buffer);

    await student.page.evaluate(() => globalThis.dispatchEvent(new Event('focus')));
    await Promise.all([
      student.page.waitForEvent('load'),
      student.page.getByRole('button', { name: 'Update now' }).click(),
    ]);
    await student.open('wind-sectors');
    await student.open('reynolds-stress');
    await expect(student.answer('Symmetry')).toHaveValue('Six.');
    await context.close();
  },
);
