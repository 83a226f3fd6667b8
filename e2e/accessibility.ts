import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** The rules that look at colour. A theme changes nothing else. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** Runs axe on the page as it stands, or on one part of it. */
export async function expectAccessible(page, part = 'html', runOnly = WCAG_22_AA) {
  // The sandbox is hidden, and would never answer axe.
  const { violations } = await new AxeBuilder({ page })
    .include(part)
    .setLegacyMode()
    .options({ iframes: false, runOnly, resultTypes: ['violations'] })
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, any }) => `${id}: ${html.slice(0, 200)} ${any[0]?.message ?? ''}`),
    ),
  ).toEqual([]);
}

export async function expectAccessibleInBothThemes(page, part = 'dialog') {
  for (const [colorScheme, rules] of Object.entries({ dark: COLOUR_RULES, light: WCAG_22_AA })) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectAccessible(page, part, rules);
  }
}
