import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { handInText } from '../test/hand-ins';
import { toyWith } from '../test/toy-lab';
import { expectAccessible } from './accessibility';
import { asFile, download, expect, test } from './classroom';

const DONE = readFileSync('test/samples/notebook-v1/reynolds-stress.ipynb', 'utf8');

test('a notebook is downloaded, previewed, and marked beside a script, and shows none of its HTML', async ({
  student,
  instructor,
  host,
  page,
}) => {
  await student.open('reynolds-stress');
  await student.choose('notebook');
  await student.dialog.getByRole('textbox', { name: 'Name' }).fill('Bo Blank');
  await student.dialog.getByRole('textbox', { name: 'Student ID' }).fill('2');
  await expectAccessible(page);
  const blank = await download(page, student.dialog.getByRole('button', { name: 'Save the notebook' }));
  expect(blank.name).toBe('bo-blank-2-reynolds-stress.ipynb');

  const notebook = JSON.parse(DONE.replace('np.trace(stress) / 2\\n",', 'np.trace(stress)\\n",'));
  const picture = `${host.origin}/from-a-notebook.png`;
  const data = { 'text/html': `<img src="${picture}"><b>Rich output</b>` };
  notebook.cells.findLast(({ outputs }) => outputs).outputs.push({ output_type: 'display_data', data });
  const text = JSON.stringify(notebook).replace('*Your answer.*', `![](${picture})`);
  const preview = await student.drop([{ name: 'mine.ipynb', text }]);
  await expect(preview).toContainText('Tasks: 2 of 3 passed');
  await expect(preview).toContainText('kineticEnergy has been edited since it was checked');
  await expectAccessible(page);

  await instructor.open();
  const zip = zipSync({
    'ada_11_21_mine.ipynb': strToU8(text),
    'bo_12_22_lab.ipynb': blank.buffer,
    'cy_13_23_toy.json': strToU8(handInText('Cy', toyWith({ square: 'return x ** 2;' }))),
    'di_14_24_cut.ipynb': strToU8(text.slice(0, 999)),
  });
  await instructor.give([asFile('class.zip', zip)], 3);
  await page.reload();
  await instructor.checked(3);
  const scores = (await instructor.scores()).map((row) => [
    row.Name,
    ...['reynolds-stress task covariance', 'reynolds-stress task kineticEnergy', 'toy task square'].map(
      (part) => row[part],
    ),
  ]);
  expect(scores.slice(0, 3)).toEqual([
    ['Ada Lovelace', '5', '0', ''],
    ['Bo Blank', '0', '0', ''],
    ['Cy', '', '', '2'],
  ]);
  await page.getByRole('button', { name: 'Lab 2', exact: true }).click();
  await page.getByRole('button', { name: 'Ada Lovelace', exact: true }).click();
  await expect(instructor.dialog).toContainText('return np.mean(a * b)');
  await expect(instructor.dialog).toContainText('recorded on the student’s own computer');
  await expect(instructor.dialog.getByRole('img', { name: 'Picture 1' })).toBeVisible();
  await expect(instructor.dialog).not.toContainText('Rich output');
  expect(host.requests).not.toContain('/from-a-notebook.png');
});
