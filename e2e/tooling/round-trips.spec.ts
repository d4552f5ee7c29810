// What forms.js fetches and when, wherever it is served from and whichever version wrote the page.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { lateParts } from '../../lib/dom/needed-parts.js';
import { neededChunks } from '../../lib/forms/load/needed-chunks.js';
import manifest from '../../package.json' with { type: 'json' };
import { serve } from '../../unit/support/loopback.js';
import fiveFields from '../size/five-fields.export.json' with { type: 'json' };
import { projectRoot } from '../support/entry-points.js';
import { html, script } from '../support/site.js';

const readJson = (path: string) => JSON.parse(readFileSync(join(projectRoot, path), 'utf8'));
const builtFile = (path: string) => readFileSync(join(projectRoot, 'dist/browser', path));

/** An export as a view helper writes it. e2e/interop/needs.test.ts holds the PHP to the same chunks. */
function asRendered(spec, version = manifest.version) {
  const needs = neededChunks(spec).filter((name) => name !== 'elements');
  if (/"advice":true/.test(JSON.stringify(spec))) needs.push('advice');
  if (spec.options?.wrap_elements) needs.push('rare');
  return { ...spec, needs, page: { invalid: [], version } };
}

const oneField = (rules: object) => ({ exported: 1, input_filter: { a: { required: true, ...rules } } });
const ibanField = oneField({ validators: [{ name: 'Iban', options: { message: 'No IBAN' } }] });

/**
 * Opens a page whose scripts come from another origin, as from a CDN, under a sub-path and a policy that wants a nonce. It
 * gives the files that were fetched, in rounds: a file's round is one more than that of the last to have come before it.
 */
async function open(page, spec: object, { controls = '<input name="a" value="x">', before = '' } = {}) {
  const rounds: string[][] = [];
  const logs: string[] = [];
  page.on('console', (message) => /warning|error/.test(message.type()) && logs.push(message.text()));
  let round = 0;
  const cdn = await serve(async (request) => {
    const path = new URL(request.url).pathname.replace('/shop/xnode/', '');
    const own = round;
    rounds[own] = [...(rounds[own] ?? []), path.replace(/chunks-\w+\/|\.js$/g, '')].sort();
    // Requests of one round are made in one task, so this is long enough for all of them to have come.
    await page.evaluate(() => fetch('/pause').then(() => fetch('/pause')));
    round = own + 1;
    return script(builtFile(path), { 'access-control-allow-origin': '*' });
  });
  const rules = `<script type="application/json" data-form-rules>${JSON.stringify(spec).replaceAll('<', '\\u003c')}</script>`;
  const address = `${cdn.url}/shop/xnode/forms.js?v=2`;
  const markup = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <form>${rules}${controls}<button>Send</button></form>
    <script type="module" nonce="n0nce">import * as forms from '${address}'; ${before}
      window.bound = forms.bindingOf(document.forms[0]).then(() => {});</script>`;
  const site = await serve(async () => html(markup, { 'content-security-policy': "script-src 'nonce-n0nce'" }));
  try {
    await page.goto(site.url);
    await page.evaluate(() => window.bound);
    return { rounds, logs };
  } finally {
    await Promise.all([site.close(), cdn.close()]);
  }
}

async function errorsShown(page) {
  await page.click('button');
  await page.waitForSelector('[aria-invalid]');
  return page.locator('li').allTextContents();
}

test('five fields need nothing but forms.js', async ({ page }) => {
  const controls = fiveFields.elements.map(({ spec }) => `<input name="${spec.name}">`);
  const { rounds, logs } = await open(page, asRendered(fiveFields), { controls: controls.join('') });
  expect({ rounds, logs }).toEqual({ rounds: [['forms']], logs: [] });
  expect(await errorsShown(page)).toEqual(controls.map(() => "Value is required and can't be empty"));
});

test('every recorded export gets all its chunks in one round, and none of Zend', async ({ page }) => {
  for (const name of readdirSync(join(projectRoot, 'unit/laminas/exports'))) {
    const spec = asRendered(readJson(`unit/laminas/exports/${name}`));
    const { rounds } = await open(page, spec);
    // A form is bound without waiting for the late parts.
    const awaited = rounds.filter((names) => names.some((each) => !lateParts.includes(each)));
    expect(awaited, name).toEqual(spec.needs.length ? [['forms'], spec.needs.sort()] : [['forms']]);
    expect(`${rounds}`).not.toContain('zend');
  }
});

test('an export that a release stored shows the errors that it showed then', async ({ page }) => {
  const { spec, cases } = readJson('unit/stored/exported-v1.json').find(
    ({ title }) => title === 'separate-input-filter',
  );
  // A page never shows the text that prints a pattern.
  const { input, faults } = cases.findLast((each) => each.faults.length > 0 && !/regex/.test(each.faults));
  const controls = Object.entries(input).map(([name, value]) => `<input name="${name}" value="${value}">`);
  const { logs } = await open(page, spec, { controls: controls.join('') });
  expect((await errorsShown(page)).sort()).toEqual(faults.map((fault) => fault.replace(/^.*?: .*?: /, '')).sort());
  expect(logs).toEqual([]);
});

test("a page that another version wrote is reported, and works without that version's names", async ({ page }) => {
  const { logs } = await open(page, { ...asRendered(ibanField, '99.0.0'), needs: ['renamed-since'] });
  expect(logs).toEqual([expect.stringContaining(`forms.js is version ${manifest.version}, but version 99.0.0`)]);
  expect(await errorsShown(page)).toEqual(['No IBAN']);
});

test("a translator translates an export's messages", async ({ page }) => {
  await open(page, asRendered(ibanField), { before: "forms.configure({ translator: { 'No IBAN': 'Keine IBAN' } });" });
  expect(await errorsShown(page)).toEqual(['Keine IBAN']);
});

test('a hand-written spec gets the rules of its elements, in the words of a translator', async ({ page }) => {
  const spec = { elements: [{ spec: { name: 'a', type: 'number', attributes: { min: 5000 } } }] };
  const translator = "{ '@@locale': 'de', notGreaterThanInclusive: 'Ab %min%.' }";
  await open(page, spec, {
    controls: '<input name="a" value="1">',
    before: `forms.configure({ translator: ${translator} });`,
  });
  expect(await errorsShown(page)).toEqual(['Ab 5.000.']);
});

test('a hand-written spec gives advice', async ({ page }) => {
  const validators = [{ name: 'Iban', options: { message: 'No IBAN' }, server_only: true, advice: true }];
  await open(page, { input_filter: { a: { validators } } });
  await page.fill('input', 'y');
  await page.locator('input').blur();
  await expect(page.locator('[data-advice]')).toHaveText('No IBAN');
});

test("a chunk's name can't lead out of its folder", async ({ page }) => {
  await expect(open(page, { ...asRendered(ibanField), needs: ['../forms'] })).rejects.toThrow('is no chunk');
});

/** For each of the larger things that a form may need, an input that does, and a text that only its code has. */
const features = [
  [{ validators: [{ name: 'Iban' }] }, 'ibanCheckFailed'],
  [{ validators: [{ name: 'Hostname' }] }, 'hostnameUnknownTld'],
  [{ validators: [{ name: 'DateStep' }] }, 'dateStepNotStep'],
  [{ type: 'FileInput', validators: [{ name: 'File\\Size', options: { max: 9 } }] }, 'fileSizeTooBig'],
  [{ type: 'Collection', input_filter: {} }, 'data-add-row'],
] as const;

test('a hand-written form fetches the rules that it names, and no others', async ({ page }) => {
  const folder = readdirSync(join(projectRoot, 'dist/browser')).find((name) => name.startsWith('chunks-'));
  const texts = features.map(([, text]) => text);
  for (const [input, text] of features) {
    const { rounds } = await open(page, { input_filter: { a: input } });
    const code = rounds.flat().map((name) => builtFile(name === 'forms' ? 'forms.js' : `${folder}/${name}.js`));
    expect(texts.filter((each) => code.join('').includes(each))).toEqual([text]);
  }
});
