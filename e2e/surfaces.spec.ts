import { expect, test } from './fixtures';

test('a box turns by mouse and keys, keeps its view through a run and a reload, and saves it as a picture', async ({
  lab,
  page,
}) => {
  await lab.open('coherent-structures');
  const figure = lab.results.getByRole('figure').first();
  const box = figure.getByRole('application');
  const pixels = () => box.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  const reset = figure.getByRole('button', { name: 'Reset the view' });
  const cases = page.getByRole('region', { name: 'Cases' });
  const picture = async () => {
    await figure.getByRole('button', { name: 'Axes, saving and numbers' }).click();
    return lab.saved(page.getByRole('menuitem', { name: 'Save as PNG' }));
  };
  await box.locator('canvas[width]').waitFor();
  // Only the surfaces and the colour bar have any colour.
  const colouredShare = await box.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, 0.8 * canvas.width, canvas.height);
    return (
      data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 1]) > 30).length / (data.length / 4)
    );
  });
  expect(colouredShare).toBeGreaterThan(0.05);
  const [first, firstPicture] = [await pixels(), await picture()];

  await box.dragTo(box, { sourcePosition: { x: 200, y: 100 }, targetPosition: { x: 300, y: 130 } });
  await expect.poll(pixels).not.toBe(first);
  await box.press('ArrowUp');
  const turned = await picture();
  expect(turned.equals(firstPicture)).toBe(false);

  await cases.getByRole('button', { name: 'Vorticity' }).click();
  await expect(figure).toContainText('|ω|');
  await cases.getByRole('button', { name: 'Vortices' }).click();
  await expect(figure).toContainText('The surface Q');
  await page.reload();
  await lab.drawn();
  expect((await picture()).equals(turned)).toBe(true);
  await box.press('Home');
  await expect(reset).toHaveCount(0);
});

test('without WebGL a slice is shown, with the reason', async ({ lab, page }) => {
  await page.route('**/surfaces.worker-*.js', async (route) => {
    const code = await (await route.fetch()).text();
    await route.fulfill({
      contentType: 'text/javascript',
      body: `OffscreenCanvas.prototype.getContext = () => null;${code}`,
    });
  });
  await lab.open('coherent-structures');
  const figure = lab.results.getByRole('figure').first();
  await expect(figure).toContainText('Three dimensions need WebGL');
  await figure.locator('.hm image').waitFor({ state: 'attached' });
});
