import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Request } from '@playwright/test';
import { firstFigure, type ServedSite } from '../browser';
import type { Finding } from '../measure';

/** Notes in the page itself when the first figure appears: from outside, that is seen too late. */
function noteFirstFigure(): void {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('.plot .main-svg, .box-plot canvas[width]')) return;
    document.body.dataset.drawnAt = String(Date.now());
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}

/** The gzipped size, in kB, of the wanted files among those that a route asks for before its first figure. */
async function fetchedWeight(served: ServedSite, route: string, wanted: RegExp): Promise<number> {
  const page = await served.newPage();
  const requests: Request[] = [];
  page.on('requestfinished', (request) => requests.push(request));
  await page.addInitScript(noteFirstFigure);
  await page.goto(`${served.site}#${route}`);
  await (route === '/' ? page.waitForLoadState('networkidle') : firstFigure(page));
  const drawnAt = Number((await page.locator('body').getAttribute('data-drawn-at')) ?? Infinity);
  const paths = requests
    .filter((request) => request.url().startsWith(served.site) && request.timing().startTime < drawnAt)
    .map((request) => request.url().slice(served.site.length).split('#')[0] || 'index.html');
  await page.close();
  const files = [...new Set(paths)].filter((path) => wanted.test(path));
  return (
    files.reduce((total, path) => total + gzipSync(readFileSync(join(served.folder, path))).length, 0) / 1000
  );
}

const weight = (work: string, size: number, limit: number): Finding => ({
  work,
  measured: `${size.toFixed(0)} kB gzipped`,
  target: `≤ ${limit} kB`,
  met: size <= limit,
});

export async function weights(served: ServedSite, labs: string[]): Promise<Finding[]> {
  // The HDF5 reader comes only with data that needs it, and is counted with that data.
  const withoutData = /^(?!data\/|assets\/hdf5_hl)/;
  const sizes: [string, number][] = [];
  for (const lab of labs) sizes.push([lab, await fetchedWeight(served, `/lab/${lab}`, withoutData)]);
  sizes.sort((a, b) => a[1] - b[1]);
  const [[lightest, least], [heaviest, most]] = [sizes[0], sizes[sizes.length - 1]];
  return [
    weight('JavaScript for the home page', await fetchedWeight(served, '/', /\.js$/), 150),
    weight(`Before the first figure, least (${lightest})`, least, 850),
    weight(`Before the first figure, most (${heaviest})`, most, 850),
  ];
}
