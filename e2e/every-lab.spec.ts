import { readFileSync } from 'node:fs';
import { seededRandom } from '../src/numerics/random';
import { sweptLabs } from '../test/sweep';
import { expectAccessibleInBothThemes } from './accessibility';
import { expect, test } from './fixtures';

const course = JSON.parse(readFileSync(new URL('../course.json', import.meta.url), 'utf8'));
const CHANGES = Number(process.env.FUZZ_RUNS ?? 3);

// Live labs then open paused, which leaves the processor to the other tests.
test.use({ reducedMotion: 'reduce' });

async function expectEveryFigureDrawn({ results }) {
  const tabs = await results.getByRole('tab').all();
  for (const tab of tabs.length > 0 ? tabs : [undefined]) {
    await tab?.click();
    if (tab)
      await expect(results.getByRole('tabpanel')).toHaveAttribute(
        'aria-labelledby',
        await tab.getAttribute('id'),
      );
    for (const plot of await results.locator('.plot').all()) {
      // Until Plotly has loaded, a placeholder stands here, which is then replaced.
      await expect(() => plot.scrollIntoViewIfNeeded()).toPass();
      await plot.locator('.trace, .hm, canvas[width]').first().waitFor({ state: 'attached' });
    }
  }
  await expect(results.getByRole('alert')).toHaveCount(0);
}

async function changeSomeControl(page, random) {
  const oneOf = (all) => all[random.integer(0, all.length - 1)];
  const control = oneOf(
    await page.locator('.controls').locator('[type=range], [type=checkbox], select').visible().all(),
  );
  const { type, max, length } = await control.evaluate(({ type, max, length }) => ({ type, max, length }));
  if (type === 'checkbox') await control.click();
  else if (type === 'range') await control.fill(String(random.integer(0, Number(max))));
  else await control.selectOption({ index: random.integer(0, length - 1) });
}

// The labs of a unit share a page, as they do for a student: loading it is half the cost of a visit.
for (const unit of course.units) {
  const labs = sweptLabs(unit.labs.map((listed) => listed.id ?? listed));
  if (labs.length === 0) continue;
  test(
    `${unit.title}: each lab draws, passes axe, takes any setting and asks no other host`,
    { tag: '@sweep' },
    async ({ lab, page }) => {
      test.slow();
      const addresses = [];
      page.on('request', (request) => addresses.push(request.url()));
      for (const id of labs) {
        await test.step(id, async () => {
          await lab.open(id);
          await expectAccessibleInBothThemes(page, 'html');
          await expectEveryFigureDrawn(lab);

          const random = seededRandom(11);
          for (let change = 0; change < CHANGES; change++) {
            await changeSomeControl(page, random);
            await lab.idle();
            // A setting may be refused, but only in words meant for a student.
            await expect(lab.results.getByText(/\w+Error|\bNaN\b|undefined/)).toHaveCount(0);
          }
          await lab.leave();
        });
      }
      expect(addresses.filter((address) => /^http/.test(address) && !address.startsWith(lab.site))).toEqual(
        [],
      );
    },
  );
}
