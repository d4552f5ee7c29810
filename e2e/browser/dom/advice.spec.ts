import { expect } from '@playwright/test';
import { elements, rulesTag, test } from './page.js';

const short = { name: 'StringLength', options: { min: 3, messages: { stringLengthTooShort: 'Too short' } } };
const doubt = { server_only: true, advice: true, rule: 'App\\Form' };
const spec = {
  exported: 1,
  name: 'account',
  elements: elements(['user', 'text'], ['city', 'text'], ['code', 'text']),
  input_filter: {
    user: { ...doubt, required: true, validators: [short] },
    city: { required: false, validators: [short] },
    code: { required: false, validators: [{ name: 'App\\Unique', server_only: true }] },
  },
};
const formOf = (spec: object, attributes = '') =>
  `<form method="post" ${attributes}>${rulesTag(spec)}<input name="user" value="a"><input name="city" maxlength="9">
    <input name="code"><button>Send</button></form>`;

test('advice shows when the field is left, sets no validity, and lets the form go', async ({ page, form }) => {
  await form.withScript(formOf(spec));
  await form.control('user').fill('ab');
  expect(await form.errors('user')).toEqual([]);
  await page.keyboard.press('Tab');
  await expect(page.locator('[data-advice]')).toHaveText('Too short');
  expect(await page.evaluate(() => element.checkValidity())).toBe(true);
  await form.submit();
  await expect.poll(() => form.posts).toEqual(['user=ab&city=&code=']);
  await form.control('user').fill('abc');
  expect(await form.errors('user')).toEqual([]);
  await form.control('user').fill('a');
  expect(await form.errors('user')).toEqual(['Too short']);
});

test('the focus and the summary pass advice over for an error', async ({ page, form }) => {
  await form.withScript(formOf(spec), 'data-summary');
  await form.control('user').focus();
  await form.control('city').fill('x');
  await form.submit();
  await expect(page.locator('.error-summary li')).toHaveText(['city: Too short']);
  await expect(page.locator('[data-advice]')).toHaveCount(1);
});

test('bindForm shows advice too, and a slow rule of it delays no submit', async ({ page, form }) => {
  await form.load(formOf(spec));
  await page.evaluate((spec) => {
    spec.input_filter.code = { server_only: true, advice: true, rule: 'App', validators: [{ name: 'Slow' }] };
    const Slow = () => () => new Promise((resolve) => (window.answer = resolve));
    sdk.bindForm(element, sdk.createForm(spec, { rules: { validators: { Slow } } }), { onSubmit: record });
  }, spec);
  await form.control('code').fill('x');
  await form.submit();
  expect(await form.submits()).toHaveLength(1);
  await page.evaluate(() => answer([{ code: 'taken', message: 'Taken' }]));
  await expect(page.locator('[data-advice]')).toHaveText(['Taken']);
});

test('debug tells the console what runs for each field, and remarks reach it anyway', async ({ page, form }) => {
  const lines: string[] = [];
  const note = (message) => message.type() === 'info' && lines.push(message.text());
  page.on('console', note);
  const report = [
    { field: 'user', rule: 'App\\Form', reason: 'It overrides isValid().', kind: 'advice' },
    { field: 'code', rule: 'App\\Unique', reason: 'It is not described.', kind: 'server' },
  ];
  await form.withScript(formOf({ ...spec, page: { invalid: [], report, remarks: ['No rules yet.'] } }));
  expect([lines, form.logs]).toEqual([[], [expect.stringContaining('forms.js: No rules yet.')]]);
  await page.evaluate(() => xnodeForms.configure({ debug: true }));
  await expect
    .poll(() => lines)
    .toEqual([
      'user\n  advice: required, StringLength\n  advice because of App\\Form: It overrides isValid().',
      'city\n  enforced: StringLength\n  attributes: maxlength',
      'code\n  left to the server: App\\Unique\n  left to the server because of App\\Unique: It is not described.',
    ]);
  await form.withScript(formOf({ input_filter: { user: { requird: true } } }), 'data-debug');
  await expect.poll(() => lines.at(-1)).toMatch(/^Warning at input_filter.user.requird/);
  page.off('console', note);
});

test.describe('a question to the server', () => {
  const checked = { ...spec, server_check: { fields: ['code'] }, page: { invalid: [] } };
  const taken = [{ code: 'taken', message: 'Taken' }];

  for (const [answering, asked] of [
    ['/save', ['/save', '/save']],
    ['page', ['/save', 'page', 'page']],
  ] as const) {
    test(`goes to the form's action first, and is answered by ${answering}`, async ({ page, form }) => {
      const paths: string[] = [];
      form.answer = ({ url, headers }) => {
        if (!headers.has('x-form-check')) return undefined;
        paths.push(url.endsWith('/save') ? '/save' : 'page');
        return paths.at(-1) === answering ? Response.json({ formCheck: 1, field: 'code', issues: taken }) : undefined;
      };
      await form.withScript(formOf(checked, 'action="/save"'));
      for (const value of ['x', 'y']) {
        await form.control('code').fill(value);
        await page.keyboard.press('Tab');
        await expect(page.locator('li')).toHaveText(['Taken']);
      }
      expect([paths, form.logs]).toEqual([asked, []]);
    });
  }

  test('outlives the validation of a step and a refused submit', async ({ page, form }) => {
    let reply: (response: Response) => void;
    form.answer = ({ headers }) =>
      headers.has('x-form-check') ? new Promise((resolve) => (reply = resolve)) : undefined;
    await form.withScript(formOf(checked));
    await form.control('code').fill('x');
    await form.control('city').fill('x');
    await expect.poll(() => reply).toBeDefined();
    await page.evaluate(() => xnodeForms.validateStep(binding, ['code']));
    await form.submit();
    reply(Response.json({ formCheck: 1, field: 'code', issues: taken }));
    await expect(page.locator('li')).toHaveText(['Too short', 'Taken']);
  });

  test('may be answered with advice, which stops nothing', async ({ page, form }) => {
    form.answer = ({ headers }) =>
      headers.has('x-form-check')
        ? Response.json({ formCheck: 1, field: 'code', issues: [], advice: taken })
        : undefined;
    await form.withScript(formOf(checked));
    await form.control('code').fill('x');
    await page.keyboard.press('Tab');
    await expect(page.locator('[data-advice]')).toHaveText(['Taken']);
    await form.submit();
    await expect.poll(() => form.posts).toHaveLength(1);
  });
});
