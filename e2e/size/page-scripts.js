import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/chromium.js';
import { projectRoot } from '../support/entry-points.js';
import { writeTags } from '../support/write-tags.js';
import { gzippedSize } from './measure.js';

function pageFor({ elements = [] }, { rules, scripts }) {
  const controls = elements.map((entry) => `<input name="${entry.spec.name}">`).join('');
  return `<!doctype html><meta charset="utf-8"><form>${rules}${controls}<button>Send</button></form>${scripts}`;
}

/**
 * For each export, on a page that the view helper's code has written, weighs every script that Chromium fetches until the
 * form is bound. Each is gzipped by itself.
 */
export async function measurePages(specs) {
  const tags = writeTags(specs);
  const fetched = [];
  const server = createServer(async ({ url }, response) => {
    const [path] = url.split('?');
    const index = /^\/(\d+)$/.exec(path)?.[1];
    if (!path.endsWith('.js'))
      return response.setHeader('content-type', 'text/html').end(index && pageFor(specs[index], tags[index]));
    const file = path.replace('/xnode/', 'dist/browser/');
    const code = await readFile(join(projectRoot, file));
    fetched.push({ path: file, length: gzippedSize(code) });
    response.setHeader('content-type', 'text/javascript').setHeader('cache-control', 'no-store').end(code);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    const weights = [];
    for (const index of specs.keys()) {
      await page.goto(`http://127.0.0.1:${server.address().port}/${index}`);
      await page.evaluate(() => window.xnodeForms.bindingOf(document.forms[0]));
      const modules = fetched.splice(0);
      weights.push({ bytes: modules.reduce((sum, { length }) => sum + length, 0), modules });
    }
    return weights;
  } finally {
    await browser.close();
    server.close();
  }
}
