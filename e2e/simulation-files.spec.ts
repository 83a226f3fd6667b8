import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { writeFile } from '../src/cli/disk';
import { encodeLabFile } from '../src/formats/lab-file';
import { snapshotFile } from '../src/physics/snapshots/snapshot-file';
import { runFiles, sampledSnapshot } from '../test/simulation-files';
import { expect, test } from './fixtures';

async function saveAll(files) {
  const folder = test.info().outputPath();
  mkdirSync(folder, { recursive: true });
  for (const file of files) writeFile(join(folder, file.name), await encodeLabFile(file));
  return files.map(({ name }) => join(folder, name));
}

test('dragging across the budget sets the averaging window', async ({ lab, page }) => {
  await lab.open('energy-budgets');
  await lab.idle();
  const before = await lab.value('Shear production').textContent();
  const { x, y, width, height } = await lab
    .figure('The budget of turbulent kinetic energy')
    .locator('.nsewdrag')
    .boundingBox();
  await page.mouse.move(x + 0.1 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width, y + height / 2, { steps: 5 });
  await page.mouse.up();
  await expect(lab.value('Shear production')).not.toHaveText(before);
});

test('a run without bou.in is read once its numbers are given', async ({ lab }) => {
  await lab.open('energy-budgets');
  const dialog = await lab.drop(await saveAll(runFiles().slice(0, 2)));
  await expect(dialog).toContainText('bou.in is missing');
  for (const [name, value] of Object.entries({ TOUT: '1', RAYT: '9d6', PRAT: '4' })) {
    await dialog.getByLabel(`(${name})`).fill(value);
    await dialog.getByLabel(`(${name})`).blur();
  }
  await dialog.getByLabel('(gAxis)').selectOption('1');
  await dialog.getByRole('button', { name: 'Use these data' }).click();
  await expect(lab.value('Free-fall Reynolds number')).toContainText('1500');
});

test('a field too large to copy is read in place', async ({ lab, page }) => {
  const streaks = (_, y, z) => [y * (2 - y) * Math.sin(2 * z), 0, 0];
  const paths = await saveAll([snapshotFile('large.h5', sampledSnapshot(streaks, [256, 90, 250]))]);
  await lab.open('structure-tensors');
  await page.locator('input[type=file]').first().setInputFiles(paths);
  await page.getByRole('button', { name: 'Use these data' }).click();
  await expect(lab.figure('Dimensionality')).toContainText('large.h5');
  await expect(lab.value('Relative error of ∇×ψ')).toContainText(/0\.000|e-/);
});
