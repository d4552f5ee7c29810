import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { test as base } from '@playwright/test';
import { projectRoot } from '../support/entry-points.js';

/** An application with a copy of the built package. It is inside the project, whose other packages it therefore finds. */
export const test = base.extend({
  app: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      mkdirSync(join(projectRoot, '.cache'), { recursive: true });
      const root = mkdtempSync(join(projectRoot, '.cache/app-'));
      const installed = join(root, 'node_modules/xnode-sdk');
      for (const name of ['dist', 'package.json'])
        cpSync(join(projectRoot, name), join(installed, name), { recursive: true });
      function write(files) {
        for (const [name, content] of Object.entries(files)) {
          mkdirSync(dirname(join(root, name)), { recursive: true });
          writeFileSync(join(root, name), typeof content === 'string' ? content : JSON.stringify(content));
        }
      }
      write({ 'package.json': { name: 'app', type: 'module' } });
      await use({ root, installed, write });
      // Vite may still be writing its cache.
      await rm(root, { recursive: true, force: true, maxRetries: 10 });
    },
    { scope: 'worker' },
  ],
});
