import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Runs axe on the page as it stands, or on one part of it. */
export async function expectAccessible(page, part = 'html') {
  // The sandbox is hidden, and would never answer axe.
  const { violations } = await new AxeBuilder({ page })
    // Most of a lab's elements, and most of axe's time. Both are hidden from screen readers, which get MathML and a caption.
    .exclude('.katex-html')
    .exclude('.plot')
    .include(part)
    .setLegacyMode()
    .options({ iframes: false, runOnly: WCAG_22_AA })
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, any }) => `${id}: ${html.slice(0, 200)} ${any[0]?.message ?? ''}`),
    ),
  ).toEqual([]);
}

export async function expectAccessibleInBothThemes(page, part = 'dialog') {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectAccessible(page, part);
  }
}
