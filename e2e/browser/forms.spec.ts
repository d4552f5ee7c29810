import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { expect, type Page, test } from '@playwright/test';
import { allRules, createForm, type FormSpec, type RenderOptions, renderForm } from 'xnode-sdk/forms';
import { entries, everyKind, faults, lines, oneField } from '../../unit/forms/specs.js';
import { serve } from '../../unit/support/loopback.js';
import { html, script, site } from '../support/site.js';

let server: Awaited<ReturnType<typeof serve>>;
let body = '';
let received: Promise<FormData> | undefined;

test.beforeAll(async () => {
  const axe = await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
  server = await serve(
    site(async (request: Request, path: string) => {
      if (path === '/axe.js') return script(axe);
      if (request.method === 'POST') {
        received = request.formData();
        await received;
        return html('<title>Sent</title>');
      }
      const page = `<!doctype html><html lang="en"><title>Form</title><main><h1>Form</h1>${body}</main>`;
      return html(page, { 'content-security-policy': "default-src 'self'; img-src 'self' data:" });
    }),
  );
});
test.afterAll(() => server.close());

async function show(page: Page, spec: FormSpec, options?: RenderOptions): Promise<void> {
  body = renderForm(createForm(spec, { rules: allRules }), options);
  await page.goto(server.url);
}

for (const withErrors of [false, true]) {
  test(`every kind passes axe under a strict policy, ${withErrors ? 'with' : 'without'} errors`, async ({ page }) => {
    const refusals: string[] = [];
    page.on(
      'console',
      (message) => message.text().includes('Content Security Policy') && refusals.push(message.text()),
    );
    const { issues } = createForm(everyKind).validate({ lines: [{}], text: [] });
    await show(page, everyKind, {
      issues: withErrors ? [...issues, { name: '', code: 'x', message: 'Try again.' }] : [],
    });
    expect(refusals).toEqual([]);
    await page.addScriptTag({ url: '/axe.js' });
    expect(await page.evaluate('axe.run().then(({ violations }) => violations)')).toEqual([]);
  });
}

test('date selects pass axe, and send the parts that the form joins', async ({ page }) => {
  const options = { min_year: 2020, max_year: 2030, create_empty_option: true };
  const spec = {
    elements: entries(
      ...['MonthSelect', 'DateSelect', 'DateTimeSelect'].map((type) => ({
        name: type,
        type,
        options: { ...options, label: type },
      })),
      { name: 'send', type: 'submit', options: { label: 'Send' } },
    ),
  };
  const form = createForm(spec, { rules: allRules });
  const values = { MonthSelect: '2025-07', DateSelect: '2025-02-30', DateTimeSelect: '2025-07-01 09:15:00' };
  await show(page, spec, form.validate(values));
  await page.addScriptTag({ url: '/axe.js' });
  expect(await page.evaluate('axe.run().then(({ violations }) => violations)')).toEqual([]);
  await page.getByRole('group', { name: 'DateSelect' }).getByLabel('Month').selectOption('March');
  await page.getByText('Send').click();
  await expect(page).toHaveTitle('Sent');
  expect(form.validate(await received)).toMatchObject({ valid: true, values: { ...values, DateSelect: '2025-03-30' } });
});

test('text from the spec, the values and the issues stays text', async ({ page }) => {
  const markup = `"'></textarea></select></template><img src=x id=injected>&amp;`;
  const options = { label: markup, description: markup, value_options: { [markup]: markup }, empty_option: markup };
  const attributes = { title: markup, 'x" id="injected': 1, 'y><img id=injected ': true, 'z onclick': 'go()' };
  const kinds = ['text', 'textarea', 'select', 'radio', 'checkbox', 'button', 'submit', 'fieldset'];
  const elements = entries(
    ...kinds.map((type) => ({ name: type, type, options, attributes })),
    { name: markup },
    lines({ template_placeholder: markup }),
  );
  await show(
    page,
    { name: markup, elements },
    {
      values: { text: markup, textarea: `\n${markup}`, select: markup, lines: { [markup]: {} } },
      issues: [{ name: 'text', code: 'x', message: markup }],
    },
  );
  await expect(page.locator('img, #injected, [onclick]')).toHaveCount(0);
  await expect(page.locator('[name=text]')).toHaveValue(markup);
  await expect(page.locator('textarea')).toHaveValue(`\n${markup}`);
  await expect(page.locator('select')).toHaveValue(markup);
  await expect(page.locator('label').first()).toHaveText(markup);
  await expect(page.locator('li')).toHaveText(markup);
});

test('a rendered form sends back the values it was given', async ({ page }) => {
  const value_options = { de: 'German', fr: 'French' };
  const spec = {
    elements: entries(
      { name: 'day', type: 'date' },
      { name: 'news', type: 'checkbox' },
      { name: 'terms', type: 'checkbox', options: { checked_value: 'yes' } },
      { name: 'speaks', type: 'multi-checkbox', options: { value_options } },
      { name: 'reads', type: 'select', attributes: { multiple: true }, options: { value_options } },
      { name: 'prefers', type: 'radio', options: { value_options } },
      { name: 'photo', type: 'file' },
      lines(),
      { name: 'send', type: 'submit', options: { label: 'Send' } },
    ),
  };
  const values = {
    ...{ day: '2024-02-29', news: '0', terms: 'yes', speaks: ['fr'], reads: ['de', 'fr'], prefers: 'fr' },
    ...{ photo: null, send: 'Send', lines: [1, 2].map((row) => ({ quantity: `${row}`, note: 'é' })) },
  };
  await show(page, spec, { values });
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page).toHaveTitle('Sent');
  expect(createForm(spec).validate(await received)).toEqual({ valid: true, values, issues: [] });
});

const stepCases = [
  {
    type: 'datetime-local',
    attributes: { min: '2024-01-01T09:00', step: 15 },
    tries: ['2024-01-01T09:15', '2024-01-01T09:20', '2024-01-01T08:45'],
  },
  { type: 'time', attributes: { max: '17:00:00', step: 900 }, tries: ['09:15:00', '09:20:00', '17:15:00'] },
  { type: 'week', attributes: { step: 2 }, tries: ['1970-W03', '1970-W04', '2024-W01', '2024-W02'] },
  { type: 'month', attributes: { step: 3 }, tries: ['2024-01', '2024-02'] },
  { type: 'date', attributes: { step: 7 }, tries: ['2024-01-04', '2024-01-05'] },
  { type: 'number', attributes: { min: 0.5, step: 2 }, tries: ['2.5', '2', '-1.5'] },
];

for (const { tries, ...element } of stepCases) {
  test(`the browser and the form agree on a ${element.type}'s bounds and steps`, async ({ page }) => {
    await show(page, oneField(element));
    const verdicts = await page
      .locator('input')
      .evaluate(
        (input: HTMLInputElement, values) => values.map((value) => Object.assign(input, { value }).validity.valid),
        tries,
      );
    expect(verdicts).toEqual(tries.map((field) => createForm(oneField(element)).validate({ field }).valid));
    expect(new Set(verdicts).size).toBe(2);
  });
}

test('a refused value that is shown again does not move the steps', async ({ page }) => {
  const spec = oneField({ type: 'number', attributes: { step: 5 } });
  const result = createForm(spec).validate({ field: '7' });
  expect(faults(result)).toEqual(['field: stepInvalid']);
  await show(page, spec, result);
  await page.locator('input').fill('10');
  await expect(page.locator('input:valid')).toHaveCount(1);
});

test("a form in the page takes a file input's FileList", async ({ page }) => {
  const spec = oneField({ type: 'file' }, { required: true });
  await show(page, spec);
  const judge = () =>
    page.evaluate(async (given) => {
      const sdk = await import('/sdk/forms.js' as string);
      const { values, issues } = sdk.createForm(given).validate({ field: document.querySelector('input')?.files });
      return issues[0]?.code ?? values.field.name;
    }, spec);
  expect(await judge()).toBe('fileUploadFileErrorNoFile');
  await page.locator('input').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  expect(await judge()).toBe('a.txt');
});
