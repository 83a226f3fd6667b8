import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/browser';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/global-setup.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  // Guards against hangs, far above what any test needs: speed is measured by `npm run bench`.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  use: {
    actionTimeout: 90_000,
    viewport: { width: 1366, height: 768 },
    // Far from UTC and with daylight saving, so that a time shifted by the browser's zone shows.
    timezoneId: 'Pacific/Auckland',
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
});
