import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Builder } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';

const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

const miniBrowser = ['x86_64', 'aarch64']
  .flatMap((machine) =>
    ['4.1', '4.0'].map((version) => `/usr/lib/${machine}-linux-gnu/webkit2gtk-${version}/MiniBrowser`),
  )
  .find((path) => existsSync(path));
/** Both browsers need a display for WebGL. */
const DISPLAY = [onPath('xvfb-run'), '--auto-servernum', '--server-args=-screen 0 1400x900x24'];
const firefox = onPath('firefox', 'firefox-esr');

/** Each browser, with the command that starts its driver. A part that is not installed is undefined. */
export const BROWSERS = {
  Firefox: {
    needs: 'Firefox, geckodriver and xvfb',
    command: [...DISPLAY, firefox && onPath('geckodriver')],
    capabilities: {
      browserName: 'firefox',
      'moz:firefoxOptions': { binary: firefox, prefs: { 'webgl.force-enabled': true } },
    },
  },
  WebKit: {
    needs: 'webkit2gtk-driver and xvfb',
    command: [...DISPLAY, miniBrowser && onPath('WebKitWebDriver')],
    capabilities: {
      browserName: 'MiniBrowser',
      'webkitgtk:browserOptions': { binary: miniBrowser, args: ['--automation'] },
    },
  },
};

/** Starts a browser through its driver on loopback. */
export async function startBrowser({ command: [program, ...args], capabilities }) {
  const port = await findFreePort('127.0.0.1');
  const server = spawn(program, [...args, `--port=${port}`], {
    stdio: 'ignore',
    detached: true,
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const stopServer = () => process.kill(-server.pid);
  try {
    await waitForServer(`http://127.0.0.1:${port}`, 60_000);
    const driver = await new Builder()
      .usingServer(`http://127.0.0.1:${port}`)
      .withCapabilities(capabilities)
      .build();
    await driver.manage().window().setRect({ width: 1366, height: 860 });
    return { driver, stop: () => driver.quit().finally(stopServer) };
  } catch (error) {
    stopServer();
    throw error;
  }
}
