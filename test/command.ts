import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '../src/cli/package-root';

export const MAIN = join(PACKAGE_ROOT, 'dist', 'cli', 'main.js');
export const SAMPLE_COURSE = join(PACKAGE_ROOT, 'test', 'samples', 'course-v1', 'course.json');

/** A course.json of one unit, with a line for each setting. */
export function courseText(labs, settings = {}) {
  return JSON.stringify(
    { version: 1, title: 'A course', ...settings, units: [{ title: 'A unit', labs }] },
    null,
    2,
  );
}

/** A new folder outside the checkout, in which the built command is run. */
export class Folder {
  env = process.env;

  constructor(files = {}) {
    this.root = mkdtempSync(join(tmpdir(), 'turbulence-lab-test-'));
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name) {
    return join(this.root, name);
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  write(name, content) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  /** Replaces text that must be there, and returns the number of its line. */
  edit(name, before, after) {
    const text = this.read(name);
    if (!text.includes(before)) throw new Error(`${name} does not hold ${before}`);
    this.write(
      name,
      text.replace(before, () => after),
    );
    return text.slice(0, text.indexOf(before)).split('\n').length;
  }

  run(...args) {
    return new Promise((resolve) => {
      execFile(
        process.execPath,
        [MAIN, ...args],
        { cwd: this.root, env: this.env, maxBuffer: 2 ** 28 },
        (error, out, err) => resolve({ status: error ? error.code : 0, out, err }),
      );
    });
  }

  /** What a command that must succeed prints. */
  async output(...args) {
    const { status, out, err } = await this.run(...args);
    if (status !== 0) throw new Error(`turbulence-lab ${args.join(' ')} failed: ${err}`);
    return out;
  }

  /** The message of a command that must be refused, and without a stack trace. */
  async refusal(...args) {
    const { status, err } = await this.run(...args);
    if (status !== 1 || /^\s+at /m.test(err))
      throw new Error(`Expected a refusal, but got status ${status}: ${err}`);
    return err;
  }

  /** Starts `serve` on a free port. */
  async serve() {
    const server = execFile(process.execPath, [MAIN, 'serve', '--port', '0'], { cwd: this.root });
    const ended = new Promise((resolve) => server.on('exit', resolve));
    const url = await new Promise((resolve, reject) => {
      server.stdout.once('data', (text) => resolve(/http\S+/.exec(text)[0]));
      server.stderr.once('data', (text) => reject(new Error(text)));
    });
    return { url, stop: () => (server.kill(), ended) };
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}
