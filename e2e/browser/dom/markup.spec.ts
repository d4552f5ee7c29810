import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';
import { elements, order, signUp, test } from './page.js';

const names = (page: Page) =>
  page.locator('input[type=number]').evaluateAll((all) => all.map((one) => one.getAttribute('name')));

test('rows can be added and removed, and new rows are judged', async ({ page, form }) => {
  await form.open(order);
  const add = page.locator('[data-add-row]');
  await form.control('lines[0][quantity]').fill('1');
  await add.click();
  await page.keyboard.type('2');
  await add.click();
  await page.keyboard.type('30');
  await page.keyboard.press('Tab');
  const messages = await form.errors('lines[2][quantity]');
  expect(messages).toHaveLength(1);

  await page.locator('[data-remove-row]').nth(1).click();
  expect(await names(page)).toEqual(['lines[0][quantity]', 'lines[1][quantity]']);
  expect(await form.errors('lines[1][quantity]')).toEqual(messages);
  await expect(form.control('lines[1][quantity]')).toBeFocused();
  await form.control('lines[1][quantity]').fill('3');
  await add.click();
  await page.keyboard.type('4');
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
  expect(new Set(ids).size).toBe(ids.length);
  await form.submit();
  expect(await form.submits()).toMatchObject([
    { values: { lines: [{ quantity: '1' }, { quantity: '3' }, { quantity: '4' }] } },
  ]);
});

test('a collection with every row removed is valid, and focus stays in it', async ({ page, form }) => {
  await form.open(order);
  await page.locator('[data-remove-row]').click();
  await expect(page.locator('[data-add-row]')).toBeFocused();
  await form.submit();
  expect(await form.submits()).toMatchObject([{ values: { lines: [] } }]);
});

const escapeAttribute = (text: string) =>
  text.replace(/[^\w,.-]/g, (character) => `&#x${character.charCodeAt(0).toString(16)};`);
const laminasRow = (key: string) =>
  `<fieldset><label><span>Quantity</span><input type="number" name="lines&#x5B;${key}&#x5D;&#x5B;quantity&#x5D;" min="1" max="9" value=""></label><button type="button" data-remove-row="">Remove</button></fieldset>`;
const laminas = `<form method="POST">
  <label><span>User</span><input type="text" name="user" class="input-error" value="ana"></label><ul><li>Taken</li></ul>
  <label><span>Terms</span><input type="hidden" name="terms" value="0"><input type="checkbox" name="terms" value="1"></label>
  <fieldset><legend>Tags</legend><input type="hidden" name="tags" value="">
    <label><input type="checkbox" name="tags[]" value="a">A</label><label><input type="checkbox" name="tags[]" value="b">B</label></fieldset>
  <fieldset><legend>Lines</legend>${laminasRow('0')}<span data-template="${escapeAttribute(laminasRow('__index__'))}"></span></fieldset>
  <button type="button" data-add-row="lines">Add</button><input type="submit" name="send" value="Send"></form>`;
const laminasSpec = {
  elements: [
    ...elements(
      ['user', 'text'],
      ['terms', 'checkbox'],
      ['tags', 'multicheckbox', { options: { value_options: { a: 'A', b: 'B' } } }],
    ),
    ...order.elements,
  ],
};

test("works on the markup of Laminas's view helpers", async ({ page, form }) => {
  await form.open(laminasSpec, { markup: laminas });
  await expect(page.getByRole('listitem')).toHaveText(['Taken']);
  await form.control('user').pressSequentially('x');
  await expect(page.locator('ul, .input-error')).toHaveCount(0);

  await page.getByText('Add').click();
  await page.keyboard.type('5');
  await page.getByText('Remove').first().click();
  await form.submit();
  expect(await form.errors('tags[]')).toHaveLength(1);
  expect(await form.violations()).toEqual([]);
  await page.getByLabel('B', { exact: true }).check();
  await form.submit();
  expect(await form.submits()).toMatchObject([{ values: { terms: '0', tags: ['b'], lines: [{ quantity: '5' }] } }]);
});

test("readSpec gives a working form from Laminas's markup", async ({ page, form }) => {
  await form.load(laminas);
  await page.evaluate(() => void sdk.bindForm(element, sdk.createForm(sdk.readSpec(element)), { onSubmit: record }));
  await page.getByText('Add').click();
  await page.keyboard.type('12');
  await form.submit();
  expect(await form.errors('lines[1][quantity]')).toHaveLength(1);
  await form.control('lines[1][quantity]').fill('2');
  await form.submit();
  expect(await form.submits()).toMatchObject([{ values: { user: 'ana', terms: '0', lines: [{}, { quantity: '2' }] } }]);
});

test('judges controls that are inserted later or tied on with form=', async ({ page, form }) => {
  const markup = '<form id="join"><button>Send</button></form><input name="user" form="join"><input name="other">';
  await form.open(signUp, { markup });
  await page.evaluate(() => element.insertAdjacentHTML('afterbegin', '<input name="password"><input name="confirm">'));
  for (const name of ['password', 'user', 'other']) await form.control(name).pressSequentially('a');
  expect([await form.errors('password'), await form.errors('user')]).toEqual([['Too short'], ['Too short']]);
  for (const name of ['password', 'user', 'confirm']) await form.control(name).fill('abc');
  await form.submit();
  expect((await form.submits())[0]?.data).toEqual({ password: 'abc', confirm: 'abc', user: 'abc' });
});

test("controls may have the names of the form's own members", async ({ page, form }) => {
  const members = `submit elements requestSubmit reset method id prepend matches querySelector querySelectorAll children
    addEventListener setAttribute getAttribute ownerDocument localName getRootNode reportValidity parentElement nodeType`.split(
    /\s+/,
  );
  await form.load(
    `<form method="post">${members.map((name) => `<input name="${name}">`).join('')}<button>Send</button></form>`,
  );
  await page.evaluate((members) => {
    const form = sdk.createForm({
      elements: members.map((name) => ({ spec: { name } })),
      input_filter: { submit: { validators: [async () => []] } },
    });
    globalThis.binding = sdk.bindForm(element, form);
    binding.showIssues([{ name: '', message: 'Expired' }]);
    binding.setValues({ submit: 'a' });
    (document.querySelector('button') as HTMLElement).click();
  }, members);
  await expect
    .poll(() => form.posts)
    .toEqual([members.map((name) => `${name}=${name === 'submit' ? 'a' : ''}`).join('&')]);
});

test('works inside a shadow root', async ({ page, form }) => {
  await form.load('<div id="host"></div>');
  await page.evaluate((spec) => {
    const root = (document.getElementById('host') as HTMLElement).attachShadow({ mode: 'open' });
    const form = sdk.createForm(spec);
    root.innerHTML = sdk.renderForm(form);
    sdk.bindForm(root.querySelector('form') as HTMLFormElement, form);
  }, signUp);
  await form.control('user').pressSequentially('a');
  await expect(page.getByRole('listitem')).toHaveCount(0);
  await form.submit();
  await expect(page.getByRole('listitem')).toHaveCount(3);
  await expect(form.control('user')).toBeFocused();
});

test('reset clears the messages, and fields wait to be left again', async ({ page, form }) => {
  await form.open({ ...signUp, elements: [...signUp.elements, { spec: { name: 'undo', type: 'reset' } }] });
  await form.submit();
  await page.keyboard.type('ana');
  await page.evaluate(() => binding.showIssues([{ name: '', message: 'Expired' }]));
  await form.control('undo').click();
  await expect(page.locator('li, [aria-invalid], :user-invalid')).toHaveCount(0);
  await expect(form.control('user')).toHaveJSProperty('validity.valid', false);
  await form.control('user').pressSequentially('a');
  expect(await form.errors('user')).toEqual([]);
});

const choices = { options: { value_options: { a: 'A', b: 'B' } } };
const everything = {
  elements: [
    ...elements(
      ['text', 'text'],
      ['day', 'date', { options: { format: 'd.m.Y' } }],
      ['at', 'time'],
      ['moment', 'datetimelocal'],
      ['terms', 'checkbox'],
      ['one', 'radio', choices],
      ['many', 'multicheckbox', choices],
      ['menu', 'select', { ...choices, attributes: { multiple: true } }],
      ['photo', 'file'],
    ),
    ...order.elements,
  ],
};

test('values can be set from outside, in the formats of the server', async ({ page, form }) => {
  await form.open(everything);
  const values = {
    text: 'x',
    day: '31.01.2024',
    at: '09:15:00',
    moment: '2024-01-31T09:15',
    terms: '1',
    one: 'b',
    many: ['a', 'b'],
    menu: ['a', 'b'],
    lines: [{ quantity: '1' }, { quantity: '2' }],
  };
  await form.submit();
  await page.evaluate((values) => binding.setValues({ ...values, photo: new File(['a'], 'a.txt') }), values);
  await expect(page.getByRole('listitem')).toHaveCount(0);
  await expect(form.control('day')).toHaveValue('2024-01-31');
  await expect(form.control('photo')).toHaveValue(/a\.txt$/);
  await form.submit();
  expect(await form.submits()).toMatchObject([{ values }]);
});

test('axe finds no violations, with errors showing or not', async ({ page, form }) => {
  await form.open(everything);
  expect(await form.violations()).toEqual([]);
  await page.locator('[data-add-row]').click();
  await form.submit();
  await page.evaluate(() => binding.showIssues([{ name: 'csrf', message: 'Expired' }]));
  expect(await page.locator('[aria-live] li, [role=alert] li').count()).toBeGreaterThan(8);
  expect(await form.violations()).toEqual([]);
});

for (const [source, markup] of [
  ["renderForm's markup", undefined],
  [
    'bare markup',
    '<form method="post"><input name="user" aria-describedby="hint" aria-invalid="false"><p id="hint">Hint</p><button>Send</button></form>',
  ],
] as const) {
  test(`destroy leaves ${source} as it was`, async ({ page, form }) => {
    await form.open(signUp, { markup });
    const after = await page.evaluate((spec) => {
      binding.destroy();
      const before = element.outerHTML;
      globalThis.binding = sdk.bindForm(element, sdk.createForm(spec), { onSubmit: record });
      return before;
    }, signUp);
    await form.submit();
    expect(await form.errors('user')).toHaveLength(1);
    await page.evaluate(() => binding.destroy());
    await form.control('user').pressSequentially('a');
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => element.outerHTML)).toBe(after);
    await expect(form.control('user')).toHaveJSProperty('validationMessage', '');
    const session = await page.context().newCDPSession(page);
    for (const expression of ['document', 'window']) {
      const { result } = await session.send('Runtime.evaluate', { expression });
      const { listeners } = await session.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId as string,
      });
      expect(listeners.filter(({ type }) => /submit|input|reset|pageshow|blur/.test(type))).toEqual([]);
    }
  });
}

test("the manual's Vue recipe works, with v-model and v-for", async ({ page, form }) => {
  const manual = await readFile(new URL('../../../lib/forms/frameworks.md', import.meta.url), 'utf8');
  const source = /```vue\n(.*?)```/s.exec(manual)?.[1] as string;
  const require = createRequire(import.meta.url);
  const { parse, compileScript } = require('vue/compiler-sfc');
  const { content } = compileScript(parse(source).descriptor, { id: 'recipe', inlineTemplate: true });
  const modules = {
    '/vue.js': await readFile(require.resolve('vue/dist/vue.runtime.esm-browser.js'), 'utf8'),
    '/recipe.js': content.replace(/['"]vue['"]/g, "'/vue.js'").replace(/'xnode-sdk\/\w+'/g, "'/sdk/binder.js'"),
  };
  Object.assign(form.scripts, modules);
  await form.load('<div id="app"></div>');
  await page.evaluate(`Promise.all([import('/vue.js'), import('/recipe.js')]).then(([{ createApp }, recipe]) => {
    createApp(recipe.default, { save: async (values) => submits.push(values) }).mount('#app');
  })`);

  await form.control('guests[0]').pressSequentially('ana@example.com');
  await page.getByText('Add a guest').click();
  await form.control('guests[1]').pressSequentially('bo@');
  await form.submit();
  expect(await form.errors('guests[1]')).toHaveLength(1);
  await page.keyboard.type('example.com');
  expect(await form.errors('guests[1]')).toEqual([]);
  await form.submit();
  expect(await form.submits()).toEqual([{ guests: ['ana@example.com', 'bo@example.com'] }]);
});
