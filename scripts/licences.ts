import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

// Vite's own list of licences covers neither workers nor fonts, so this one is gathered from every build.

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party)/i;

/** The folders of the packages in the output. AssemblyScript's run-time is compiled into the kernels. */
const bundled = new Set([resolve('node_modules/assemblyscript')]);

/** Notes the packages whose code or files a build puts out. */
export function noteLicences(): Plugin {
  return {
    name: 'note-licences',
    generateBundle(_options, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      for (const source of sources) {
        const folder = /^\0?(.*node_modules\/(@[^/]+\/)?[^/]+)\//.exec(source.replaceAll('\\', '/'))?.[1];
        if (folder) bundled.add(resolve(folder));
      }
    },
  };
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Partial<Record<string, string>>;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version}${typeof license === 'string' ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Writes licences.txt: the project's own licence, then that of every package noted. */
export function writeLicences(): Plugin[] {
  const write: Plugin = {
    name: 'write-licences',
    generateBundle() {
      const own = `Turbulence Lab\n\n${readFileSync('LICENSE', 'utf8').trim()}\n\nIt contains the following work by others.`;
      const notices = [own, ...[...bundled].map(noticeOf).sort()];
      // The byte-order mark tells a browser the encoding where the host does not.
      const source = `\uFEFF${notices.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
    },
  };
  return [noteLicences(), write];
}
