import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Request } from '@playwright/test';
import { firstFigure, type Visit } from '../browser';
import type { Finding } from '../measure';

/** Notes in the page itself when the first figure appears: from outside, that is seen too late. */
function noteFirstFigure(): void {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('.plot .main-svg')) return;
    document.body.dataset.drawnAt = String(Date.now());
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}

/** The gzipped size, in kB, of the wanted files among those that a route asks for before its first figure. */
async function fetchedWeight(visit: Visit, route: string, wanted: RegExp): Promise<number> {
  const page = await visit.newPage();
  const requests: Request[] = [];
  page.on('requestfinished', (request) => requests.push(request));
  await page.addInitScript(noteFirstFigure);
  await page.goto(`${visit.site}#${route}`);
  await (route === '/' ? page.waitForLoadState('networkidle') : firstFigure(page));
  const drawnAt = Number((await page.locator('body').getAttribute('data-drawn-at')) ?? Infinity);
  const paths = requests
    .filter((request) => request.url().startsWith(visit.site) && request.timing().startTime < drawnAt)
    .map((request) => request.url().slice(visit.site.length).split('#')[0] || 'index.html');
  await page.close();
  const files = [...new Set(paths)].filter((path) => wanted.test(path));
  return (
    files.reduce((total, path) => total + gzipSync(readFileSync(join(visit.folder, path))).length, 0) / 1000
  );
}

const weight = (work: string, size: number, limit: number): Finding => ({
  work,
  measured: `${size.toFixed(0)} kB gzipped`,
  target: `≤ ${limit} kB`,
  met: size <= limit,
});

export async function weights(visit: Visit, labs: string[]): Promise<Finding[]> {
  // The HDF5 reader comes only with data that needs it, and is counted with that data.
  const withoutData = /^(?!data\/|assets\/hdf5_hl)/;
  const sizes: [string, number][] = [];
  for (const lab of labs) sizes.push([lab, await fetchedWeight(visit, `/lab/${lab}`, withoutData)]);
  sizes.sort((a, b) => a[1] - b[1]);
  const [[lightest, least], [heaviest, most]] = [sizes[0], sizes[sizes.length - 1]];
  return [
    weight('JavaScript for the home page', await fetchedWeight(visit, '/', /\.js$/), 150),
    weight(`Before the first figure, least (${lightest})`, least, 800),
    weight(`Before the first figure, most (${heaviest})`, most, 800),
  ];
}
