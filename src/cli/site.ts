import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import sirv from 'sirv';
import { InputError } from '../common/input-error';
import { bundleCourse } from '../course/bundle-course';
import { bundledPath } from '../course/bundled-data';
import { filesAt, onDisk, openCourse, readBytes, writeFile } from './disk';
import { PACKAGE_ROOT } from './package-root';

const PAGE = join(PACKAGE_ROOT, 'dist', 'page');
const DEFAULT_PORT = 4180;

/** Clears the way for a build. Only an earlier build is ever replaced. */
function clearEarlierBuild(out: string): void {
  if (!existsSync(out) || readdirSync(out).every((name) => name.startsWith('.'))) return;
  if (!existsSync(join(out, 'course', 'index.json'))) {
    throw new InputError(`${out} holds other files than a built course. Choose a new or empty folder.`);
  }
  for (const folder of ['assets', 'course']) rmSync(join(out, folder), { recursive: true, force: true });
}

/** Writes the static site: the page, which is the same for every course, and this course's labs and data. */
export function buildSite(out: string, courseFile?: string): void {
  if (!existsSync(PAGE))
    throw new InputError(`The page has not been built. Run "npm run build" in ${PACKAGE_ROOT}.`);
  const { course, roots } = openCourse(courseFile);
  const files = bundleCourse(course);
  onDisk(out, 'written', () => {
    clearEarlierBuild(out);
    const publicFolders = roots.map((root) => join(root, 'public')).filter((folder) => existsSync(folder));
    for (const folder of [PAGE, ...publicFolders.reverse()]) cpSync(folder, out, { recursive: true });
  });
  for (const [path, content] of Object.entries(files)) writeFile(join(out, path), content);
  for (const [index, given] of course.dataPaths.entries()) {
    for (const { name, path } of filesAt(resolve(roots[0], given)))
      writeFile(join(out, bundledPath(index, name)), readBytes(path));
  }
}

/** Builds the course and serves it on loopback until the process ends. Returns its address. */
export async function serveSite(options: { port?: string; course?: string }): Promise<string> {
  const port = Number(options.port ?? DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new InputError(`--port must be a whole number from 0 to 65535, not "${options.port}".`);
  }
  const folder = mkdtempSync(join(tmpdir(), 'turbulence-lab-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(0));
  buildSite(folder, options.course);

  const server = createServer(sirv(folder, { dev: true, etag: true }));
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      // Saved work belongs to the address, so moving to another port by itself would seem to lose it.
      const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`;
      reject(new InputError(`Port ${port} ${cause}. Choose another with --port.`));
    });
    server.listen(port, '127.0.0.1', resolve);
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
