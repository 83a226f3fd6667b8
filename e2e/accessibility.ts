import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** The rules that look at colour. A theme changes nothing else. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** Runs axe on the page as it stands, or on one part of it. */
export async function expectAccessible(page, part = 'html', runOnly = WCAG_22_AA) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(`${AXE}; undefined`);
  const violations = await page.evaluate(
    async ([context, options]) =>
      (await globalThis.axe.run(context, options)).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${id}: ${html.slice(0, 200)} ${any[0]?.message ?? ''}`),
      ),
    // The sandbox is hidden, and would never answer axe.
    [part, { iframes: false, runOnly, resultTypes: ['violations'] }],
  );
  expect(violations).toEqual([]);
}

export async function expectAccessibleInBothThemes(page, part = 'dialog') {
  // A change of theme redraws every figure, so the page's present theme comes first, and the other stays on.
  const isDark = (await page.locator('html').getAttribute('data-theme')) === 'dark';
  for (const colorScheme of isDark ? ['dark', 'light'] : ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-theme="${colorScheme}"]`).waitFor({ state: 'attached' });
    await expectAccessible(page, part, colorScheme === 'dark' ? COLOUR_RULES : WCAG_22_AA);
  }
}
