import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { serve } from '../../unit/support/loopback.js';
import { pageEntryPoints } from '../support/entry-points.js';
import { expectedResults } from '../support/main-jobs.js';
import { script, site } from '../support/site.js';

const support = (name) => join(import.meta.dirname, '../support', name);
const inNode = (...flags) =>
  JSON.parse(execFileSync(process.execPath, [support('run-main-jobs.js'), ...flags], { encoding: 'utf8' }));

test('every entry point does its main job in this Node', () => {
  expect(inNode()).toEqual(expectedResults({ hasDocument: false }));
});

test('every entry point does its main job in happy-dom', () => {
  expect(inNode('--happy-dom')).toEqual(expectedResults({ hasDocument: true }));
});

test('every entry point does its main job in Chromium and in a Web Worker', async ({ page }) => {
  const files = {
    '/main-jobs.js': readFileSync(support('main-jobs.js')),
    '/run.js': `
      import { runMainJobs } from '/main-jobs.js';
      const names = ${JSON.stringify(pageEntryPoints.map(({ name }) => name))};
      export const results = await runMainJobs(names, (name) => import('/sdk/' + name + '.js')).catch((error) => error.stack);
      if (!globalThis.document) postMessage(results);`,
  };
  const server = await serve(site((_, path) => files[path] && script(files[path])));
  await page.goto(server.url);
  const inPage = await page.evaluate(async () => (await import('/run.js')).results);
  const inWorker = await page.evaluate(
    () =>
      new Promise((resolve) => {
        new Worker('/run.js', { type: 'module' }).onmessage = ({ data }) => resolve(data);
      }),
  );
  await server.close();
  expect(inPage).toEqual(expectedResults({ hasDocument: true }));
  expect(inWorker).toEqual(expectedResults({ hasDocument: false }));
});
