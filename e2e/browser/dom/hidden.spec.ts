import { expect } from '@playwright/test';
import { bootstrap, libraries, oneField, test } from './page.js';

const user = '<label>User <input name="user" value="a"></label>';
const formOf = (content: string) => `<form method="post">${content}<button>Send</button></form>`;
const visibleMessages = '[data-errors-for] li:visible';

for (const [place, content] of [
  ['nested <details>', `<details><summary>More</summary><details><summary>Yet</summary>${user}</details></details>`],
  ['hidden=until-found', `<div hidden="until-found">${user}</div>`],
]) {
  test(`an error in ${place} is revealed and focused`, async ({ page, form }) => {
    await form.open(oneField, { markup: formOf(content) });
    await form.submit();
    await expect(page.locator(visibleMessages)).toHaveText(['Too short']);
    await expect(form.control('user')).toBeFocused();
  });
}

test('an error that stays hidden is listed at the top with its label, until it is mended', async ({ page, form }) => {
  await form.open(oneField, { markup: formOf(`<div hidden>${user}</div>`) });
  await form.submit();
  await expect(page.locator(visibleMessages)).toHaveText(['User: Too short']);
  await expect(page.locator('form > :first-child')).toBeFocused();
  expect(await form.violations()).toEqual([]);
  await page.evaluate(() => binding.setValues({ user: 'ana' }));
  await expect(page.locator('li')).toHaveCount(0);
});

test('an error in a panel that is folded to no height is listed at the top', async ({ page, form }) => {
  await form.open(oneField, { markup: formOf(`<div id="panel"><p>${user}</p></div>`) });
  await page.locator('#panel').evaluate(({ style }) => Object.assign(style, { maxHeight: 0, overflow: 'hidden' }));
  await form.submit();
  await expect(page.locator('form > :first-child')).toHaveText('User: Too short');
});

test('a hidden control with no label in sight is named at the top', async ({ page, form }) => {
  await form.open(oneField, { markup: formOf('<input name="user" value="a" aria-label="Your name" hidden>') });
  await form.submit();
  await expect(page.locator(visibleMessages).first()).toHaveText('Your name: Too short');
});

test('a page opens its Bootstrap tab when it is told to', async ({ page, form }) => {
  const tab = (id: string, isOpen: boolean) =>
    `<button type="button" class="nav-link ${isOpen ? 'active' : ''}" data-bs-toggle="tab" data-bs-target="#${id}">${id}</button>`;
  const content = `<div class="nav nav-tabs" role="tablist">${tab('one', true)}${tab('two', false)}</div>
    <div class="tab-content"><div class="tab-pane fade show active" id="one">Hello</div>
    <div class="tab-pane fade" id="two">${user}</div></div>`;
  await form.open(oneField, { markup: libraries(...bootstrap) + formOf(content) });
  await page.evaluate(() => {
    element.addEventListener('xnode:reveal', ({ target }) => {
      const pane = target.closest('.tab-pane');
      document.querySelector(`[data-bs-target="#${pane.id}"]`).click();
    });
  });
  await form.submit();
  await expect(page.locator(visibleMessages)).toHaveText(['Too short']);
  await expect(form.control('user')).toBeFocused();
  await expect(page.locator('#two')).toHaveCSS('opacity', '1');
  expect(await form.violations()).toEqual([]);
});

test('a tab that a framework opens a moment later gets the focus too', async ({ page, form }) => {
  await form.open(oneField, { markup: formOf(`<div hidden>${user}</div>`) });
  await page.evaluate(() => {
    element.addEventListener('xnode:reveal', ({ target }) => setTimeout(() => (target.closest('div').hidden = false)));
  });
  await form.submit();
  await expect(form.control('user')).toBeFocused();
  await expect(page.locator(visibleMessages)).toHaveText(['Too short']);
});

test('a hidden required control without a name is reported, with its label', async ({ page, form }) => {
  const terms = '<div hidden><label>Terms <input type="checkbox" required></label></div>';
  await form.open(oneField, { markup: formOf(`<input name="user" value="ana">${terms}`) });
  await form.submit();
  await expect(page.locator(visibleMessages)).toHaveText([/^Terms: ./]);
  expect(await form.submits()).toEqual([]);
});

test('a required field with no control is named, in the page and in the console', async ({ page, form }) => {
  await form.open(oneField, { markup: formOf('') });
  await form.submit();
  await expect(page.locator(visibleMessages)).toHaveText(['user: Fill in this field.']);
  expect(form.logs).toEqual([expect.stringContaining('no control named "user"')]);
});

for (const [method, button] of [
  ['post', 'formmethod="dialog"'],
  ['post', 'formmethod="dialog" formnovalidate'],
  ['dialog', 'formnovalidate'],
]) {
  test(`<button ${button}> closes a dialog with method="${method}", and saves nothing`, async ({ page, form }) => {
    const markup = `<dialog><form method="${method}">${user}<button>Send</button>
      <button value="no" ${button}>Cancel</button></form></dialog>`;
    await form.open(oneField, { markup });
    const dialog = page.locator('dialog');
    for (const value of ['a', 'ana']) {
      await dialog.evaluate((box: HTMLDialogElement) => box.showModal());
      await form.control('user').fill(value);
      await page.getByText('Cancel').click();
      await expect(dialog).toBeHidden();
    }
    await expect(dialog).toHaveJSProperty('returnValue', 'no');
    expect([await form.submits(), form.posts]).toEqual([[], []]);
  });
}

test('a dialog that was closed opens again with no error showing', async ({ page, form }) => {
  const markup = `<dialog><form>${user}<button formmethod="dialog">Cancel</button></form></dialog>`;
  await form.open(oneField, { markup });
  for (const close of [() => page.getByText('Cancel').click(), () => page.keyboard.press('Escape')]) {
    await page.locator('dialog').evaluate((box: HTMLDialogElement) => box.showModal());
    await page.keyboard.press('Tab');
    await expect(page.locator('li')).toHaveText('Too short');
    await close();
    await expect(page.locator('li')).toHaveCount(0);
  }
});

test('the other button of a form with method="dialog" is validated', async ({ page, form }) => {
  const markup = `<dialog open><form method="dialog">${user}<button>Send</button></form></dialog>`;
  await form.open(oneField, { markup, native: true });
  await form.submit();
  expect(await form.errors('user')).toEqual(['Too short']);
  await page.keyboard.type('na\n');
  await expect(page.locator('dialog')).toBeHidden();
});
