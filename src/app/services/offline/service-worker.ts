// Keeps one version of the site in the browser. It must import nothing but types: it runs as a classic script.
// Workbox's precache would not do: after a browser has cleared files, it restores only those with an integrity
// hash, which data files cannot have, and on activation it deletes what a later version has already saved.
import type { OfflineList } from '../../../course/site/site-stamp';

/** What the page may ask. `fill` is answered on the port that comes with it. */
export type WorkerRequest = 'fill' | 'take-over';

export interface FillReply {
  version: string;
  /** Whether every file of that version is kept. */
  isComplete: boolean;
}

interface LastingEvent extends MessageEvent<WorkerRequest> {
  request: Request;
  waitUntil: (work: Promise<unknown>) => void;
  respondWith: (response: Promise<Response>) => void;
}

/** The part of a service worker's scope that is used here. Its full types clash with the page's. */
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim: () => Promise<void> };
  skipWaiting: () => Promise<void>;
  addEventListener: (type: string, listener: (event: LastingEvent) => void) => void;
};
declare const SITE: OfflineList;

const { scope } = self.registration;
/** Each course on a host has a cache of its own. Versions share it, so an update fetches only what differs. */
const openCache = (): Promise<Cache> => caches.open(`turbulence-lab:${scope}`);

const files = SITE.files.map((file) => {
  const url = new URL(file.url, scope).href;
  return { ...file, url, key: `${url}?${encodeURIComponent(file.hash)}` };
});
type SiteFile = (typeof files)[number];

const byUrl = new Map(files.map((file) => [file.url, file]));

/** Fetches a file from the network, and accepts it only if it belongs to this version. */
async function download({ url, hash, exact }: SiteFile): Promise<Response> {
  const response = await fetch(url, {
    integrity: exact ? hash : undefined,
    // Names under assets/ hold a hash, so what the page has just loaded need not come again.
    cache: url.startsWith(`${scope}assets/`) ? 'default' : 'reload',
    priority: 'low',
  });
  const type = response.headers.get('Content-Type') ?? 'application/octet-stream';
  // Some hosts answer with a page of their own in place of a missing file.
  const isStandIn = type.startsWith('text/html') && !/\.html?$/.test(url);
  if (!response.ok || isStandIn) throw new Error(`${url} could not be loaded.`);
  // A copy bears no mark of a redirection, for which the browser would refuse it as a page.
  return new Response(await response.blob(), { headers: { 'Content-Type': type } });
}

async function keepMissingFiles(): Promise<void> {
  const cache = await openCache();
  const kept = new Set((await cache.keys()).map(({ url }) => url));
  for (const file of files.filter(({ key }) => !kept.has(key))) {
    // A page holds this lock while it opens a lab: see first-figure.ts.
    await navigator.locks.request(`${scope}#opening`, () => undefined);
    await cache.put(file.key, await download(file));
  }
}

async function dropOtherVersions(): Promise<void> {
  // A later version may already be filling the cache. It will tidy up in its turn.
  if (self.registration.installing ?? self.registration.waiting) return;
  const cache = await openCache();
  const keys = new Set(files.map(({ key }) => key));
  for (const request of await cache.keys()) if (!keys.has(request.url)) await cache.delete(request);
}

async function respond(request: Request, file: SiteFile): Promise<Response> {
  // A course that is being edited comes from the server for as long as there is one.
  const fresh = SITE.mode === 'preview' ? await fetch(request).catch(() => undefined) : undefined;
  const kept = (): Promise<Response | undefined> => openCache().then((cache) => cache.match(file.key));
  return fresh ?? (await kept().catch(() => undefined)) ?? fetch(request);
}

self.addEventListener('install', (event) => {
  if (SITE.mode === 'preview') void self.skipWaiting();
  event.waitUntil(keepMissingFiles());
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim().then(dropOtherVersions)));

self.addEventListener('message', (event) => {
  if (event.data === 'take-over') return event.waitUntil(self.skipWaiting());
  const reply = (isComplete: boolean): void =>
    event.ports[0].postMessage({ version: SITE.version, isComplete } satisfies FillReply);
  event.waitUntil(
    keepMissingFiles().then(
      () => reply(true),
      () => reply(false),
    ),
  );
});

self.addEventListener('fetch', (event) => {
  const url = event.request.url.replace(/[?#].*/, '');
  const file = byUrl.get(url === scope ? `${scope}index.html` : url);
  // Any other address, such as that of another course in a folder below, is left to the browser.
  if (file && event.request.method === 'GET') event.respondWith(respond(event.request, file));
});
