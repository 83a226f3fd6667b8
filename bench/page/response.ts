import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { settled, type ServedSite } from '../browser';
import { within, type Finding } from '../measure';

const SIMULATED_ROWS = 864_000;

/** The longest task on the page's own thread during `action`. The browser reports none under 50 ms. */
async function longestTask(page: Page, action: () => Promise<void>): Promise<number> {
  const durations = await page.evaluateHandle(() => {
    const seen = [50];
    const observer = new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
    return seen;
  });
  await action();
  await page.waitForTimeout(1000);
  return Math.max(...(await durations.jsonValue()));
}

/** Picks a simulated day at 10 Hz, and waits for its figures. */
async function loadDay(page: Page, path: string): Promise<void> {
  await page.locator('input[type=file]').first().setInputFiles(path);
  await page.getByRole('button', { name: 'Use these data' }).click();
  await page.getByText('Data: day.csv').first().waitFor();
}

function simulatedDay(): string {
  const row = (i: number): string =>
    [
      new Date(1.7e12 + 100 * i).toISOString().slice(0, -1),
      ...[1, 2, 3, 4].map((c) => (c + Math.sin(c * i * i)).toFixed(3)),
    ].join();
  return ['time,U,V,W,T', ...Array.from({ length: SIMULATED_ROWS }, (_, i) => row(i))].join('\n');
}

async function stopTime(page: Page): Promise<number> {
  await page.getByRole('button', { name: 'Code', exact: true }).click();
  await page.getByRole('button', { name: 'Go to task 1' }).click();
  await page.waitForTimeout(300);
  await page.keyboard.insertText('while (true);');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.waitForTimeout(2000);
  const start = performance.now();
  // The paused DNS keeps its worker, so only one of these ends.
  const ended = Promise.any(
    page
      .workers()
      .filter((worker) => worker.url().startsWith('blob:null'))
      .map((worker) => worker.waitForEvent('close')),
  );
  await page.getByRole('button', { name: 'Stop the script' }).click();
  await Promise.all([ended, page.getByText('Stopped.').waitFor()]);
  return performance.now() - start;
}

export async function responses(served: ServedSite): Promise<Finding[]> {
  const page = await served.newPage();
  const open = async (lab: string): Promise<void> => {
    await page.goto(`${served.site}#/lab/${lab}`);
    await page.waitForTimeout(300);
    await settled(page);
  };
  const findings: Finding[] = [];
  await open('channel-dns');
  findings.push(
    within('Longest task while the DNS runs', await longestTask(page, () => page.waitForTimeout(5000)), 200),
  );
  await page.getByRole('tab', { name: 'Vortices' }).click();
  const box = page.locator('.box-plot');
  await box.locator('canvas[width]').waitFor();
  const turn = async (): Promise<void> => {
    for (let press = 0; press < 25; press++) await box.press('ArrowLeft', { delay: 200 });
  };
  findings.push(
    within('The same while its vortices are drawn and turned', await longestTask(page, turn), 200),
  );
  await open('one-point-statistics');
  const path = join(served.folder, 'day.csv');
  writeFileSync(path, simulatedDay());
  findings.push(
    within(
      'Longest task while a day loads and runs',
      await longestTask(page, () => loadDay(page, path)),
      100,
    ),
  );
  await open('reynolds-stress');
  findings.push(within('Stop to the end of an endless loop', await stopTime(page), 1000));
  await page.close();
  return findings;
}
