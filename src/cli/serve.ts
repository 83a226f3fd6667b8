import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { InputError } from '../common/input-error';
import type { Site } from '../course/site/assemble';
import { escapeMarkup, hashOf } from '../course/site/site-file';
import { errorText } from './error-text';
import { fetchAddressedFiles } from './fetch-data';
import { LiveSite } from './live-site';
import { openCourse } from './open-course';
import { bytesOf } from './site-file';

const DEFAULT_PORT = 4180;

function faultPage(message: string): string {
  return `<!doctype html>
<html lang="en-GB"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
<title>The course has a fault</title>
<body style="max-width: 44rem; margin: 15vh auto; padding: 1rem; font: 1.1rem/1.5 system-ui">
<h1>The course has a fault</h1>
<pre style="white-space: pre-wrap">${escapeMarkup(message)}</pre>
<p>Mend the file and come back: this page then loads again.</p>
<script>addEventListener('focus', () => location.reload());</script>`;
}

function pathOf(url = '/'): string {
  const path = url.replace(/\?.*/, '').slice(1) || 'index.html';
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function send({ files, stamp }: Site, request: IncomingMessage, response: ServerResponse): void {
  const path = pathOf(request.url);
  const file = files.get(path);
  if (!file)
    return void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('There is no such file.');
  const tag = `"${hashOf(file)}"`;
  const headers = { 'Cache-Control': 'no-cache', ETag: tag, 'Site-Version': stamp.version };
  if (request.headers['if-none-match'] === tag) return void response.writeHead(304, headers).end();
  const bytes = bytesOf(file);
  const type = lookup(path) ?? 'application/octet-stream';
  response.writeHead(200, { ...headers, 'Content-Type': type, 'Content-Length': bytes.length }).end(bytes);
}

/** Answers from the files as they are at that moment, so that no edit is ever missed. */
function siteListener(live: LiveSite): RequestListener {
  let site = live.current();
  let lastFault: string | undefined;
  return (request, response) => {
    try {
      // The page's own code is named by its content, and cannot go stale.
      if (!request.url?.startsWith('/assets/')) [site, lastFault] = [live.current(), undefined];
      send(site, request, response);
    } catch (error) {
      const fault = errorText(error);
      if (fault !== lastFault) console.error((lastFault = fault));
      response
        .writeHead(500, { 'Content-Type': 'text/html', 'Cache-Control': 'no-store' })
        .end(faultPage(fault));
    }
  };
}

/** Serves the course on loopback until the process ends. Returns its address. */
export async function serveSite(options: { port?: string; course?: string }): Promise<string> {
  const port = Number(options.port ?? DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new InputError(`--port must be a whole number from 0 to 65535, not "${options.port}".`);
  }
  const { course, roots } = openCourse(options.course);
  await fetchAddressedFiles(course.listings, roots[0]);
  const server = createServer(siteListener(new LiveSite(options.course)));
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      // Saved work belongs to the address, so moving to another port by itself would seem to lose it.
      const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`;
      reject(new InputError(`Port ${port} ${cause}. Choose another with --port.`));
    });
    server.listen(port, '127.0.0.1', resolve);
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(0));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
