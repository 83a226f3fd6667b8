import { expectAccessible } from './accessibility';
import { download, expect, Student, test } from './classroom';

test('a student goes from a Python habit to a hand-in with a formula, a figure and a pin', async ({
  lab,
  page,
}) => {
  const student = new Student(page);
  const { codePane, dialog, results } = student;
  await lab.open('mixing-length');
  await student.task(3).getByRole('button', { name: 'Go to the code' }).click();
  await expect(codePane.getByRole('textbox')).toBeFocused();
  await page.keyboard.insertText(
    'return { value: length^2 * shear - nuT, byNuT: -1, byShear: length ** 2 };',
  );
  await page.keyboard.press('Control+Enter');
  await expect(student.task(3).getByRole('alert').locator('code').first()).toHaveText('^');
  await expect(results).toContainText('There is a fault in the task');
  await expect(page.getByText('is not a power').visible()).toHaveCount(1);
  await expect(codePane.locator('.squiggly-error').first()).toBeAttached();
  expect(await codePane.locator('.line-numbers').count()).toBeGreaterThanOrEqual(20);
  for (const part of [student.task(3).getByRole('alert'), results.getByRole('figure').first()])
    await expect(part).toBeInViewport({ ratio: 1 });
  await student.task(3).getByRole('button', { name: 'Reset' }).click();
  await expect(results).not.toContainText('There is a fault');

  await codePane.getByRole('tab', { name: 'Console' }).click();
  for (const line of ['const z = linspace(0, 100, 50)', 'plot(z, mixingLengths(z, 10, 0))', 'len(z)']) {
    await page.getByRole('textbox', { name: 'Console input' }).fill(line);
    await page.keyboard.press('Enter');
  }
  await expect(codePane.getByRole('log')).toContainText('Write a.length');
  await expect(student.figure('Your plot').locator('.trace')).toBeAttached();

  await page.getByRole('button', { name: 'Pin this run' }).click();
  await student.figure('Mean velocity').getByRole('button', { name: 'Enlarge' }).click();
  await dialog.getByRole('button', { name: 'Axes' }).click();
  await page.getByRole('menuitem', { name: 'Logarithmic y axis' }).click();
  await expect
    .poll(() =>
      dialog.locator('.js-plotly-plot').evaluate(({ layout }) => [layout.yaxis.type, layout.width > 1200]),
    )
    .toEqual(['log', true]);
  await student.closeDialog();
  await page
    .getByRole('textbox', { name: /^Your answer/ })
    .first()
    .fill('By $\\sqrt 2$ <img src="/outside.png">');
  await page
    .getByRole('button', { name: /^Add a figure/ })
    .first()
    .click();
  await page.getByRole('menuitem', { name: 'Mean velocity' }).first().click();
  await expect(page.getByRole('group', { name: /^Preview/ }).getByRole('img')).toHaveCount(1);
  await expectAccessible(page);

  await page.reload();
  await expect(results.getByRole('button', { name: 'Unpin' })).toBeVisible();
  await expect(student.figure('Your plot')).toBeVisible();
  await student.handIn('A Student', '1');
  await expect(dialog.locator('.report-answer .katex')).toBeVisible();
  await expect(dialog.locator('.report-answer img')).toHaveAttribute('src', /^data:/);
  await expect(dialog.getByRole('columnheader', { name: 'pinned' })).toBeVisible();
  await expect(dialog.getByRole('img', { name: 'Your plot' })).toBeVisible();
  await expect(dialog).toContainText('made with the reference’s version of');
  await student.closeDialog();

  await student.choose('notebook');
  const notebook = await download(page, dialog.getByRole('button', { name: 'Save the notebook' }));
  expect(
    JSON.parse(notebook.buffer)
      .cells.map(({ source }) => source)
      .join(),
  ).toContain('def closure(length: float, nuT: float, shear: float) -> dict:');
  await page.getByRole('button', { name: 'Help', exact: true }).click();
  await expect(dialog.getByRole('link', { name: 'Marking' })).toHaveCount(0);
  await dialog.getByRole('link', { name: 'phrase book' }).click();
  await expect(dialog.getByRole('region', { name: 'From Python and MATLAB' })).toBeVisible();
  await dialog.getByRole('textbox').fill('fitLine');
  await expect(dialog.getByRole('heading', { level: 4 }).first()).toHaveText('fitLine');
  await expectAccessible(page, 'dialog');
  await dialog.getByRole('textbox').fill('Blackadar joined');
  await dialog.getByRole('link', { name: 'Mixing length › Prandtl' }).click();
  await expect(page.getByRole('heading', { name: 'Prandtl’s argument' })).toBeInViewport();
  await page.getByRole('link', { name: 'friction velocity' }).click();
  await expect(dialog.getByRole('heading', { name: 'Friction velocity' })).toBeInViewport();
});
