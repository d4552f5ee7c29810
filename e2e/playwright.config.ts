import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/chromium.js';

export default defineConfig({
  testMatch: '**/*.spec.ts',
  globalSetup: './support/bundle-sdk.js',
  outputDir: '../.cache/playwright',
  snapshotPathTemplate: '{testDir}/{testFileDir}/{arg}{ext}',
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  workers: 2,
  reporter: 'dot',
  // A context that is reset between tests is much quicker than a new one.
  use: { reuseContext: true, launchOptions: launchOptions() },
});
