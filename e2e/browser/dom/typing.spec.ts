import { expect } from '@playwright/test';
import { elements, send, signUp, test } from './page.js';

test('judges a field when it is left, and then on every keystroke', async ({ page, form }) => {
  await form.open(signUp);
  await form.control('user').pressSequentially('a');
  expect(await form.errors('user')).toEqual([]);
  await page.keyboard.press('Tab');
  expect(await form.errors('user')).toEqual(['Too short']);
  expect(await form.errors('password')).toEqual([]);

  await form.control('user').click();
  await page.keyboard.type('bc');
  expect(await form.errors('user')).toEqual([]);
  await page.keyboard.press('Backspace');
  expect(await form.errors('user')).toEqual(['Too short']);
});

test('judges a confirmation again when the password changes', async ({ page, form }) => {
  await form.open(signUp);
  await form.control('password').pressSequentially('secret');
  expect(await form.errors('confirm')).toEqual([]);
  await form.control('confirm').pressSequentially('secret');
  await form.control('password').press('End');
  await page.keyboard.type('!');
  expect(await form.errors('confirm')).toEqual(['Not the same']);
  await page.keyboard.press('Backspace');
  expect(await form.errors('confirm')).toEqual([]);
});

test('an invalid submit shows every error and moves focus to the first, once', async ({ page, form }) => {
  await form.open(signUp);
  await form.control('user').fill('ana');
  await page.evaluate(() => {
    element.addEventListener('focusin', ({ target }) => console.warn((target as HTMLInputElement).name));
  });
  await page.keyboard.press('Enter');
  expect(await form.errors('confirm')).toHaveLength(1);
  await page.keyboard.type('secret');
  await expect(form.control('password')).toHaveValue('secret');
  expect(form.logs).toEqual(['password']);
  expect(await form.submits()).toEqual([]);
});

test('keeps checkValidity and :user-invalid right', async ({ page, form }) => {
  await form.open(signUp);
  const state = () => page.evaluate(() => [element.checkValidity(), element.querySelectorAll(':user-invalid').length]);
  expect(await state()).toEqual([false, 0]);
  await form.control('user').pressSequentially('a');
  await page.keyboard.press('Tab');
  expect(await state()).toEqual([false, 1]);
  await expect(form.control('user')).toHaveJSProperty('validationMessage', 'Too short');
  for (const name of ['user', 'confirm', 'password']) await form.control(name).pressSequentially('abc');
  expect(await state()).toEqual([true, 0]);
});

test('a click on the submit button lands although leaving the field moves the button', async ({ page, form }) => {
  await form.open(signUp);
  await form.control('user').pressSequentially('a');
  const button = page.getByRole('button', { name: 'Send' });
  const before = await button.boundingBox();
  await button.click({ delay: 80 });
  expect(await form.errors('confirm')).toHaveLength(1);
  await expect(form.control('user')).toBeFocused();
  expect((await button.boundingBox())?.y).toBeGreaterThan((before?.y ?? 0) + (before?.height ?? 0));
});

test('moving within a group of checkboxes is not leaving it', async ({ page, form }) => {
  const options = { value_options: { a: 'A', b: 'B' } };
  await form.open({ elements: [...elements(['tags', 'multicheckbox', { options }]), send] });
  await form.control('tags[]').first().press('Tab');
  expect(await form.errors('tags[]')).toEqual([]);
  await page.keyboard.press('Tab');
  expect(await form.errors('tags[]')).toHaveLength(1);
  await page.getByLabel('B', { exact: true }).check();
  expect(await form.errors('tags[]')).toEqual([]);
  await expect(page.locator('[aria-invalid]')).toHaveCount(0);
});

for (const [type, keys] of [
  ['number', '1e'],
  ['date', '12'],
] as const) {
  test(`half-typed text in an optional ${type} is an error, not an empty field`, async ({ page, form }) => {
    await form.open({ elements: [...elements(['field', type]), send], input_filter: { field: { required: false } } });
    await form.control('field').pressSequentially(keys);
    await form.submit();
    expect(await form.errors('field')).toHaveLength(1);
    expect(await form.submits()).toEqual([]);

    await page.keyboard.press('Backspace');
    await page.keyboard.press('Backspace');
    expect(await form.errors('field')).toEqual([]);
    await form.submit();
    expect(await form.submits()).toHaveLength(1);
  });
}

test("a control's own required, pattern, minlength and maxlength still hold", async ({ page, form }) => {
  const markup = `<form><input name="code" required pattern="[a-z]+" minlength="2" maxlength="4" value="abcdef">
    <button>Send</button></form>`;
  await form.open({ elements: elements(['code', 'text']) }, { markup });
  await form.control('code').press('End');
  await page.keyboard.press('Backspace');
  for (const text of [undefined, '', 'a', 'A1']) {
    if (text !== undefined) await form.control('code').fill(text);
    await form.submit();
    expect(await form.errors('code'), text).toHaveLength(1);
  }
  await form.control('code').fill('ab');
  await form.submit();
  expect(await form.submits()).toMatchObject([{ values: { code: 'ab' } }]);
});

test('a required control without a name still stops the submit', async ({ page, form }) => {
  const markup = '<form><input name="note"><input type="checkbox" required><button>Send</button></form>';
  await form.open({ elements: elements(['note', 'text']) }, { markup });
  await form.submit();
  await expect(page.getByRole('checkbox')).toBeFocused();
  expect(await form.submits()).toEqual([]);
});

test('disabled controls are neither judged nor sent, until they are enabled', async ({ page, form }) => {
  const markup = `<form><input name="user"><fieldset disabled><input name="password"></fieldset>
    <input name="confirm" value="x" disabled><button>Send</button></form>`;
  await form.open(signUp, { markup });
  await form.control('user').fill('ana');
  await form.submit();
  expect(await form.submits()).toEqual([
    { values: { user: 'ana', send: null }, data: { user: 'ana' }, validated: true },
  ]);

  await page.locator('fieldset').evaluate((fieldset) => fieldset.removeAttribute('disabled'));
  await form.submit();
  expect(await form.errors('password')).toHaveLength(1);
  await page.locator('fieldset').evaluate((fieldset) => fieldset.setAttribute('disabled', ''));
  expect(await form.errors('password')).toEqual([]);
});

test('the rules apply to a week and a month shown as text boxes', async ({ form }) => {
  const markup = '<form><input name="week"><input name="month"><button>Send</button></form>';
  await form.open({ elements: elements(['week', 'week'], ['month', 'month']) }, { markup });
  await form.control('week').fill('week 5');
  await form.control('month').fill('2024-13');
  await form.submit();
  expect([await form.errors('week'), await form.errors('month')]).toMatchObject([{ length: 1 }, { length: 1 }]);
  await form.control('week').fill('2024-W05');
  await form.control('month').fill('2024-12');
  await form.submit();
  expect(await form.submits()).toMatchObject([{ values: { week: '2024-W05', month: '2024-12' } }]);
});

test('text that an IME is still composing is not judged', async ({ page, form }) => {
  await form.open(signUp);
  await form.submit();
  const before = await form.errors('user');
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'にほんご', selectionStart: 4, selectionEnd: 4 });
  await expect(form.control('user')).toHaveValue('にほんご');
  expect(await form.errors('user')).toEqual(before);
  await session.send('Input.insertText', { text: '日本' });
  expect(await form.errors('user')).toEqual(['Too short']);
});

test('judges a control that is filled without being focused, as autofill does', async ({ form }) => {
  await form.open(signUp);
  const fill = (value: string) =>
    form.control('user').evaluate((input: HTMLInputElement, text) => {
      input.value = text;
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    }, value);
  await fill('a');
  expect(await form.errors('user')).toEqual(['Too short']);
  await fill('ana');
  expect(await form.errors('user')).toEqual([]);
});

test('judges a file when it is chosen, and hands it to onSubmit', async ({ page, form }) => {
  await form.load('<form><input type="file" name="photo"><button>Send</button></form>');
  await page.evaluate(() => {
    const small = (file: unknown) => ((file as File).size > 3 ? [{ code: 'big', message: 'Too big' }] : []);
    const spec = {
      elements: [{ spec: { name: 'photo', type: 'file' } }],
      input_filter: { photo: { validators: [small] } },
    };
    sdk.bindForm(element, sdk.createForm(spec), { onSubmit: ({ photo }, rest) => record((photo as File).name, rest) });
  });
  const choose = (text: string) =>
    form.control('photo').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('12345');
  expect(await form.errors('photo')).toEqual(['Too big']);
  await choose('12');
  await form.submit();
  expect(await form.submits()).toMatchObject([{ values: 'a.txt' }]);
});
