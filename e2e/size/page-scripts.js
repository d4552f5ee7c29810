import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/chromium.js';
import { projectRoot } from '../support/entry-points.js';
import { gzippedSize } from './measure.js';

function pageFor(spec) {
  const controls = spec.elements.map((entry) => `<input name="${entry.spec.name}">`).join('');
  const rules = `<script type="application/json" data-form-rules>${JSON.stringify(spec)}</script>`;
  return `<!doctype html><form>${rules}${controls}<button>Send</button></form><script type="module" src="/forms.js"></script>`;
}

/** Weighs every script that Chromium fetches until a form with this spec shows an error. Each is gzipped by itself. */
export async function measurePage(spec) {
  const modules = [];
  const server = createServer(async ({ url }, response) => {
    if (!url.endsWith('.js')) return response.setHeader('content-type', 'text/html').end(pageFor(spec));
    const code = await readFile(join(projectRoot, 'dist/browser', url));
    modules.push({ path: `dist/browser${url}`, length: gzippedSize(code) });
    response.setHeader('content-type', 'text/javascript').end(code);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate(() => window.xnodeForms.bindingOf(document.forms[0]));
    await page.click('button');
    await page.waitForSelector('[aria-invalid]');
  } finally {
    await browser.close();
    server.close();
  }
  return { bytes: modules.reduce((sum, { length }) => sum + length, 0), modules };
}
