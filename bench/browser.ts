import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../e2e/browser';
import { startHost } from '../e2e/host';

export interface ServedSite {
  /** The address of the built course, and its folder on disk. */
  site: string;
  folder: string;
  /** A page in a new profile: nothing cached, nothing saved, no service worker. */
  newPage: () => Promise<Page>;
}

/** Publishes the course on loopback and opens a browser on it, for as long as `use` runs. */
export async function withBrowser<Value>(use: (served: ServedSite) => Promise<Value>): Promise<Value> {
  const host = await startHost();
  const browser = await chromium.launch(launchOptions());
  const newPage = (): Promise<Page> =>
    browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  try {
    return await use({ site: host.publish('course'), folder: `${host.folder}/course`, newPage });
  } finally {
    await browser.close();
    host.stop();
  }
}

export async function firstFigure(page: Page): Promise<void> {
  await page.locator('.plot .main-svg, .box-plot canvas[width]').first().waitFor({ timeout: 120_000 });
}

/** Waits until the first figures and the typefaces are up, and the page has come to rest. */
export async function settled(page: Page): Promise<void> {
  await firstFigure(page);
  await page.waitForTimeout(2500);
}
