import { readFileSync } from 'node:fs';
import { expectAccessible } from './accessibility';
import { expect, test } from './fixtures';

const course = JSON.parse(readFileSync(new URL('../course.json', import.meta.url), 'utf8'));

// Live labs then open paused, which leaves the processor to the other tests.
test.use({ reducedMotion: 'reduce' });

course.units
  .flatMap((unit) => unit.labs.map((lab) => lab.id ?? lab))
  .forEach((id, index) => {
    // All labs share one style sheet, so each is tried in one theme, and both themes on many.
    const colorScheme = index % 2 === 0 ? 'light' : 'dark';

    test(`${id} draws every figure, asks no other host, and passes axe (${colorScheme})`, async ({
      lab,
      page,
    }) => {
      const addresses = [];
      page.on('request', (request) => addresses.push(request.url()));
      await page.emulateMedia({ colorScheme });
      await lab.open(id);
      await expect(lab.codePane.locator('.view-line').first()).toBeVisible();
      await expectAccessible(page);

      const tabs = await lab.results.getByRole('tab').all();
      for (const tab of tabs.length > 0 ? tabs : [undefined]) {
        await tab?.click();
        for (const plot of await lab.results.locator('.plot').all()) {
          await plot.scrollIntoViewIfNeeded();
          await expect(plot.locator('.trace, .hm').first()).toBeAttached();
        }
      }
      await expect(lab.results.getByRole('alert')).toHaveCount(0);
      expect(addresses.filter((address) => /^http/.test(address) && !address.startsWith(lab.site))).toEqual(
        [],
      );
    });
  });
