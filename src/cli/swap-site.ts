// A site is written beside its folder and then swapped in, so that a build that fails leaves the last one whole.
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../common/input-error';
import { FILE_LIST, fileList } from '../course/site/assemble';
import { filesAt, onDisk, readText, writeFile } from './disk';

/** The files of an earlier build. Any others in the folder, such as CNAME, are the user's and stay. */
function earlierFiles(out: string): string[] {
  if (!existsSync(out) || readdirSync(out).every((name) => name.startsWith('.'))) return [];
  if (!existsSync(join(out, FILE_LIST)))
    throw new InputError(`${out} holds other files than a built course. Choose a new or empty folder.`);
  const listed = new Set(readText(join(out, FILE_LIST)).split(/\r?\n/));
  return filesAt(out, '')
    .map(({ name }) => name.slice(1))
    .filter((name) => listed.has(name));
}

/** Renaming works only within one disk, so the new site lies in the folder itself if it cannot lie beside it. */
function stagingFolder(out: string): string {
  const real = realpathSync(out);
  const name = `.${basename(real)}.building`;
  try {
    accessSync(dirname(real), constants.W_OK);
  } catch {
    return join(real, name);
  }
  return join(statSync(dirname(real)).dev === statSync(real).dev ? dirname(real) : real, name);
}

/** Makes all these moves, or undoes them. */
function moveAll(moves: [from: string, to: string][]): void {
  const done: typeof moves = [];
  try {
    for (const [from, to] of moves) {
      mkdirSync(dirname(to), { recursive: true });
      renameSync(from, to);
      done.push([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done.reverse()) renameSync(to, from);
    throw error;
  }
}

/** Puts these files in the place of an earlier build's. Each is made only when it is written. */
export function swapSite(out: string, files: Map<string, () => string | Uint8Array>): void {
  // While a signal has a listener, it waits for this code to end, and so cannot stop the swap half way.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
  onDisk(out, 'written', () => {
    const earlier = new Set(earlierFiles(out));
    mkdirSync(out, { recursive: true });
    const staging = stagingFolder(out);
    const clear = (): void => rmSync(staging, { recursive: true, force: true });
    const [fresh, old] = [join(staging, 'new'), join(staging, 'old')];
    clear();
    try {
      writeFile(join(fresh, FILE_LIST), fileList(files.keys()));
      for (const [name, content] of files) writeFile(join(fresh, name), content());
      const names = new Set([FILE_LIST, ...files.keys()]);
      const isFile = (name: string): boolean =>
        existsSync(join(out, name)) && statSync(join(out, name)).isFile();
      const retire = (name: string): [string, string][] =>
        isFile(name) ? [[join(out, name), join(old, name)]] : [];
      moveAll([
        ...[...earlier].filter((name) => !names.has(name)).flatMap(retire),
        ...[...names].flatMap((name): [string, string][] => [
          ...retire(name),
          [join(fresh, name), join(out, name)],
        ]),
      ]);
    } finally {
      clear();
    }
  });
}
