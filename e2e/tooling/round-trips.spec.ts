import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { serve } from '../../unit/support/loopback.js';
import { projectRoot } from '../support/entry-points.js';
import { emptyPage, html, script } from '../support/site.js';

const exportsFolder = join(projectRoot, 'unit/laminas/exports');
const builtFile = (path: string) => readFileSync(join(projectRoot, 'dist/browser', path));

/** The scripts that a page with this spec fetches, and those of them that it asks for only after a chunk has come. */
async function fetchedFor(page, spec: string) {
  const rules = `<script type="application/json" data-form-rules>${spec.replaceAll('<', '\\u003c')}</script>`;
  const fetched: string[] = [];
  let release: () => void;
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const server = await serve(async (request) => {
    const { pathname } = new URL(request.url);
    if (!pathname.endsWith('.js')) return html(`${emptyPage}<form>${rules}</form>`);
    fetched.push(pathname);
    if (pathname !== '/forms.js') await released;
    return script(builtFile(pathname));
  });
  try {
    await page.goto(server.url);
    const firstChunk = page.waitForRequest('**/chunks-*/*');
    await page.evaluate(() => import('/forms.js?v=2').then(() => {}));
    await firstChunk;
    const releasedAt = await page.evaluate(() => performance.now());
    release();
    const outcome = await page.evaluate(async (since) => {
      const isBound = !!(await window.xnodeForms.bindingOf(document.forms[0]));
      const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
      return { isBound, late: scripts.filter(({ startTime }) => startTime > since).map(({ name }) => name) };
    }, releasedAt);
    return { ...outcome, fetched };
  } finally {
    await server.close();
  }
}

test('every exported form is bound after two round trips, and forms.js is fetched once', async ({ page }) => {
  for (const name of readdirSync(exportsFolder)) {
    const { isBound, fetched, late } = await fetchedFor(page, readFileSync(join(exportsFolder, name), 'utf8'));
    const entries = fetched.filter((path) => !path.includes('/chunks-'));
    expect({ isBound, entries, late }, name).toEqual({ isBound: true, entries: ['/forms.js'], late: [] });
  }
});

/** For each of the larger things that a form may need, an input that does, and a text that only its code has. */
const features = [
  [{ validators: [{ name: 'Iban' }] }, 'ibanCheckFailed'],
  [{ validators: [{ name: 'Hostname' }] }, 'hostnameUnknownTld'],
  [{ validators: [{ name: 'DateStep' }] }, 'dateStepNotStep'],
  [{ validators: [{ name: 'CreditCard' }] }, 'creditcardChecksum'],
  [{ type: 'FileInput', validators: [{ name: 'File\\Size', options: { max: 9 } }] }, 'fileSizeTooBig'],
  [{ type: 'Collection', input_filter: {} }, 'data-add-row'],
] as const;

test('a form fetches the rules that it names, and no others', async ({ page }) => {
  const texts = features.map(([, text]) => text);
  for (const [input, text] of features) {
    const { fetched } = await fetchedFor(page, JSON.stringify({ input_filter: { a: input } }));
    const code = fetched.map(builtFile).join('');
    expect(texts.filter((each) => code.includes(each))).toEqual([text]);
  }
});
