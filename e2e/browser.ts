import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { PACKAGE_ROOT } from '../src/cli/package-root';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const MODULES = join(PACKAGE_ROOT, 'node_modules');

function installedBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return process.env.CHROME_PATH ?? [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

/** The Linux build that comes with the npm packages, with the libraries and fonts that it carries. */
function packagedBrowser() {
  if (process.platform !== 'linux')
    throw new Error('Install Chrome or Chromium, or name one in CHROME_PATH.');
  const folder = join(MODULES, '.cache', 'chromium');
  const executablePath = join(folder, 'chromium');
  if (!existsSync(executablePath)) {
    const unpacked = (name: string) =>
      brotliDecompressSync(readFileSync(join(MODULES, '@sparticuz/chromium/bin', name)));
    mkdirSync(folder, { recursive: true });
    for (const name of ['al2023', 'swiftshader', 'fonts']) {
      execFileSync('tar', ['-x', '-C', folder], { input: unpacked(`${name}.tar.br`) });
    }
    const fontFolders = [join(folder, 'fonts'), '/usr/share/fonts']
      .map((fonts) => `<dir>${fonts}</dir>`)
      .join('');
    writeFileSync(
      join(folder, 'fonts.conf'),
      `<fontconfig>${fontFolders}<cachedir>${folder}/font-cache</cachedir></fontconfig>`,
    );
    writeFileSync(`${executablePath}.part`, unpacked('chromium.br'), { mode: 0o755 });
    renameSync(`${executablePath}.part`, executablePath);
  }
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder },
  };
}

/** Playwright's launch options for the user's own Chromium or Chrome, or else the packaged one. */
export function launchOptions() {
  const executablePath = installedBrowser();
  // Desktop Chrome gives a sandboxed frame a process of its own. The headless shell must be told to.
  return {
    ...(executablePath ? { executablePath } : packagedBrowser()),
    args: ['--site-per-process', '--font-render-hinting=none'],
  };
}
