import { expect } from '@playwright/test';
import { bootstrap, libraries, rulesTag, signUp, test } from './page.js';

const fields = `<div class="mb-3"><label class="form-label" for="user">User: *</label>
    <div class="input-group"><input class="form-control" id="user" name="user"><span class="input-group-text">@</span></div></div>
  <details class="mb-3"><summary>More</summary>
    <label class="form-label d-block">Password <input class="form-control" type="password" name="password"></label></details>
  <div class="form-floating mb-3"><input class="form-control" id="confirm" name="confirm" placeholder="">
    <label for="confirm">Confirm</label></div>
  <button class="btn btn-primary">Send</button>`;
const markup = `${libraries(bootstrap[0])}<form method="post" class="m-3">${rulesTag(signUp)}${fields}</form>`;

test('a summary takes the focus, its links focus the fields, and it shrinks as they are mended', async ({
  page,
  form,
}) => {
  await form.withScript(markup, 'data-summary="Look again"');
  const summary = page.locator('.error-summary');
  await form.control('user').pressSequentially('a');
  await page.keyboard.press('Tab');
  await expect(summary).toHaveCount(0);
  await form.submit();
  await expect(summary).toBeFocused();
  await expect(summary.getByRole('heading')).toHaveText('Look again');
  await expect(summary.getByRole('link')).toHaveText(['User: Too short', /^Password: /, /^Confirm: /]);
  expect(await form.violations()).toEqual([]);

  await page.getByText('More').click();
  await summary.getByRole('link').nth(1).click();
  await expect(form.control('password')).toBeFocused();
  await page.keyboard.type('ab');
  await expect(summary.getByRole('link').nth(1)).toHaveText('Password: Too short');
  for (const name of ['user', 'password']) await form.control(name).fill('abc');
  await expect(summary.getByRole('link')).toHaveCount(1);
  await form.control('confirm').fill('abc');
  await expect(summary).toHaveCount(0);
});

test("Bootstrap's styles show each error, wherever the control stands", async ({ page, form }) => {
  await form.withScript(markup, 'data-classes="bootstrap"');
  await form.submit();
  const red = 'rgb(220, 53, 69)';
  await expect(page.locator('.invalid-feedback:visible')).toHaveCount(3);
  await expect(page.locator('.input-group.has-validation > .invalid-feedback')).toHaveCSS('color', red);
  await expect(form.control('password')).toHaveCSS('border-top-color', red);
  expect(await form.violations()).toEqual([]);
  await form.control('user').fill('ana');
  await expect(form.control('user')).toHaveClass('form-control');
});

test("Bootstrap's inline choices and button groups keep their line, with the message under it", async ({
  page,
  form,
}) => {
  const radio = (name, value, className) =>
    `<input class="${className}" type="radio" name="${name}" value="${value}" id="${name}${value}">`;
  const inline = (value) =>
    `<div class="form-check form-check-inline">${radio('a', value, 'form-check-input')}<label for="a${value}">A</label></div>`;
  const button = (value) => `${radio('b', value, 'btn-check')}<label class="btn" for="b${value}">B</label>`;
  const elements = ['a', 'b'].map((name) => ({
    spec: { name, type: 'radio', options: { value_options: ['x', 'y'] } },
  }));
  const choices = `<div>${inline(0)}${inline(1)}</div><div class="btn-group">${button(0)}${button(1)}</div>`;
  await form.withScript(
    `${libraries(bootstrap[0])}<form method="post">${rulesTag({ elements })}${choices}<button>Send</button></form>`,
    'data-classes="bootstrap"',
  );
  await form.submit();
  for (const name of ['a', 'b']) {
    const [message, first, last] = await Promise.all(
      [`[data-errors-for=${name}]`, `[for=${name}0]`, `[for=${name}1]`].map((each) => page.locator(each).boundingBox()),
    );
    expect(last.y).toBe(first.y);
    expect(message.y).toBeGreaterThanOrEqual(last.y + last.height);
  }
});
