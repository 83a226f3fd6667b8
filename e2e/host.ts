import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import sirv from 'sirv';
import { PACKAGE_ROOT } from '../src/cli/package-root';

const COMMAND = join(PACKAGE_ROOT, 'dist', 'cli', 'main.js');

/** Runs the built `turbulence-lab`, and returns what it prints. */
export function command(args: string[], options: { cwd?: string } = {}) {
  return execFileSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
    cwd: PACKAGE_ROOT,
    maxBuffer: 2 ** 28,
    ...options,
  });
}

/** A plain static host on loopback, serving a new empty folder. `requests` lists the paths asked for. */
export async function startHost() {
  const folder = mkdtempSync(join(tmpdir(), 'turbulence-lab-host-'));
  const requests: unknown[] = [];
  const serve = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    requests.push(request.url);
    serve(request, response);
  });
  server.on('upgrade', (request, socket) => {
    requests.push(request.url);
    socket.destroy();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    folder,
    origin,
    requests,
    /** Builds a course under a sub-path, and returns its address. */
    publish(path: string, ...flags: string[]) {
      command(['build', '--out', join(folder, path), ...flags]);
      return `${origin}/${path}/`;
    },
    /** Puts a zip's files under a sub-path, over any that are there. */
    unzip(path: string, zip: Uint8Array) {
      for (const [name, bytes] of Object.entries(unzipSync(zip))) {
        mkdirSync(dirname(join(folder, path, name)), { recursive: true });
        writeFileSync(join(folder, path, name), bytes);
      }
    },
    stop() {
      server.closeAllConnections();
      server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
