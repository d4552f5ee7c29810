import { expect, type Page } from '@playwright/test';
import { elements, rulesTag, test } from './page.js';

const short = { name: 'StringLength', options: { min: 3, message: 'Too short' } };
const list = { type: 'ArrayInput', validators: [short] };
const exploded = { validators: [{ name: 'Explode', options: { validator: short } }] };
const formOf = (spec: object, content: string) =>
  `<form method="post" enctype="multipart/form-data">${rulesTag(spec)}${content}<button>Send</button></form>`;
const inputs = (name: (index: number) => string, values = ['one', 'two', 'x']) =>
  values.map((value, index) => `<p><input name="${name(index)}" value="${value}"></p>`).join('');
const marked = (page: Page) => page.locator('[aria-invalid]').evaluateAll((all) => all.map(({ value }) => value));
const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from('x') });

for (const [kind, tags, name] of [
  ['an ArrayInput', list, () => 'tags[]'],
  ['an ArrayInput with indexes', list, (index) => `tags[${index}]`],
  ['an ArrayInput with keys', list, (index) => `tags[k${index}]`],
  ['Explode', exploded, () => 'tags[]'],
] as const) {
  test(`the wrong item of ${kind} is marked and focused, and the mark follows the fault`, async ({ page, form }) => {
    await form.withScript(formOf({ input_filter: { tags } }, inputs(name)));
    await form.submit();
    await expect(page.locator('input').nth(2)).toBeFocused();
    expect(await marked(page)).toEqual(['x']);
    await page.locator('input').nth(0).fill('y');
    await page.locator('input').nth(2).fill('three');
    await expect(page.locator('p:has(li)')).toHaveCount(1);
    await expect(page.locator('p').first()).toHaveText('Too short');
    expect([await marked(page), await page.locator('input:invalid').count()]).toEqual([['y'], 1]);
  });
}

test('so is the item that the browser refuses, or that a server names', async ({ page, form }) => {
  await form.withScript(
    formOf(
      { exported: 1, input_filter: {} },
      inputs(() => 'tags[]', ['1', 'b', '3']).replaceAll('<input', '<input pattern="\\d"'),
    ),
  );
  await form.submit();
  expect(await marked(page)).toEqual(['b']);
  await page.evaluate(() => binding.showIssues([{ name: 'tags[2]', message: 'Taken' }]));
  await expect(page.locator('input').nth(2)).toBeFocused();
  await expect.poll(() => marked(page)).toEqual(['3']);
});

test('a box, an option or an address is named in the message', async ({ page, form }) => {
  const choices = { options: { value_options: { one: 'One', x: 'Ex' } } };
  const multiple = { attributes: { multiple: true } };
  const spec = {
    elements: elements(
      ['boxes', 'multi-checkbox', choices],
      ['picks', 'select', { ...choices, ...multiple }],
      ['to', 'email', multiple],
    ),
    input_filter: { boxes: exploded, picks: exploded },
  };
  const boxes = ['one', 'x'].map(
    (value) => `<label><input type="checkbox" name="boxes[]" value="${value}" checked>Box ${value}</label>`,
  );
  const picks =
    '<select name="picks[]" multiple><option value="one" selected>One<option value="x" selected>Ex</select>';
  await form.withScript(
    formOf(spec, `${boxes.join('')}${picks}<input type="email" multiple name="to" value="a@b.test,c">`),
  );
  await form.submit();
  await expect(page.locator('li')).toHaveText(['Box x: Too short', 'Ex: Too short', /^c: /]);
  await expect(page.getByLabel('Box x')).toBeFocused();
});

test('so is an item of a delimited text, and no part of any other text', async ({ page, form }) => {
  const tags = { validators: [{ name: 'Explode', options: { validator: short, valueDelimiter: ';' } }] };
  const title = { validators: [{ name: 'Digits', options: { message: 'Not a number' } }] };
  const content = '<input name="tags" value="one;x;a,b;y"><input name="title" value="1;x">';
  await form.withScript(formOf({ input_filter: { tags, title } }, content));
  await form.submit();
  await expect(page.locator('li')).toHaveText(['x, y: Too short', 'Not a number']);
});

test('a file is named, also by a rule that has to read it', async ({ page, form }) => {
  const validators = [{ name: 'FileMimeType', options: { mimeType: 'image/gif', message: 'No GIF' } }];
  const spec = {
    elements: elements(['files', 'file', { attributes: { multiple: true } }]),
    input_filter: { files: { type: 'FileInput', validators } },
  };
  await form.withScript(formOf(spec, '<input type="file" name="files[]" multiple>'));
  await page
    .locator('input')
    .setInputFiles([{ ...file('a.gif'), buffer: Buffer.from('GIF89a\x01\0\x01\0\0\0\0;') }, file('b.txt')]);
  await expect(page.locator('li')).toHaveText(['b.txt: No GIF']);
});
