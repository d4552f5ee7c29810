import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { jQuery, libraries, test } from './page.js';

/** What laminas-form's view helpers wrote, as recorded by laminas/record.php. */
const asRendered = (name: string) => readFileSync(new URL(`laminas/${name}.html`, import.meta.url), 'utf8');
/** The same with an optional age. Only its attribute requires one. */
const recorded = (name: string) => asRendered(name).replace('id="age" required', 'id="age"');
const account = recorded('account').replace(/,"server_check":.*?}/, '');

const fillIn = (page: Page) => page.evaluate(() => binding.setValues({ user: 'bea', password: 'x', plan: 'free' }));
const filledIn = 'user=bea&password=x&age=&plan=free';

test("with nativeRules off, the server's rules count, not the attributes that it rendered", async ({ page, form }) => {
  await form.withScript(asRendered('account').replace(/,"server_check":.*?}/, ''), 'data-native-rules="false"');
  await form.submit();
  expect(await form.errors('user')).toEqual(["Value is required and can't be empty"]);
  expect(await form.errors('age')).toEqual([]);
  expect(await form.violations()).toEqual([]);
  await fillIn(page);
  await form.submit();
  await expect.poll(() => form.posts).toEqual([`${filledIn}&submit=Send`]);
  expect(form.logs).toEqual([]);
});

test("a control of the page's own is validated by the browser, unless the form had turned that off", async ({
  page,
  form,
}) => {
  const withTerms = account.replace('</form>', '<input type="checkbox" name="terms" required></form>');
  await form.withScript(withTerms);
  await fillIn(page);
  await form.submit();
  expect(await form.errors('terms')).toHaveLength(1);
  await form.withScript(withTerms.replace('<form', '<form novalidate'));
  await fillIn(page);
  await form.submit();
  await expect.poll(() => form.posts).toEqual([`${filledIn}&submit=Send`]);
});

test('Cancel skips the rules, unless the list of buttons is another', async ({ page, form }) => {
  await form.withScript(account, 'data-skip-buttons="abort, zurück"');
  await page.getByText('Never mind').click();
  expect(await form.errors('user')).toHaveLength(1);
  await form.withScript(account);
  await page.getByText('Never mind').click({ noWaitAfter: true });
  await expect.poll(() => form.posts).toEqual(['user=&password=&age=&cancel=Never+mind']);
});

test('a required field that the view leaves out is left to the server, and named once', async ({ page, form }) => {
  await form.withScript(account.replace(/<input type="password".*?>/, ''));
  expect(form.logs).toEqual([expect.stringContaining('required field "password"')]);
  await fillIn(page);
  await form.submit();
  await expect.poll(() => form.posts).toEqual(['user=bea&age=&plan=free&submit=Send']);
  expect(form.logs).toHaveLength(1);
});

for (const on of ['form', 'document', 'window', 'form, stopping the event']) {
  test(`a submit handler on the ${on} runs first, and a button that it disabled is given back`, async ({
    page,
    form,
  }) => {
    await form.withScript(account);
    await fillIn(page);
    await page.evaluate((on) => {
      const texts = ['a', 'from-editor'];
      (globalThis[on] ?? element).addEventListener('submit', (event) => {
        element.user.value = texts.shift();
        event.submitter.disabled = true;
        if (on.includes('stopping')) event.stopPropagation();
      });
    }, on);
    await form.submit();
    expect(await form.errors('user')).toEqual(['Too short']);
    await form.submit();
    await expect.poll(() => form.posts).toEqual(['user=from-editor&password=x&age=&plan=free']);
  });
}

test('a handler that takes over the submit keeps it, and what is wrong is still shown', async ({ page, form }) => {
  await form.withScript(account);
  await fillIn(page);
  await form.control('user').fill('a');
  await page.evaluate(() => {
    element.addEventListener('submit', (event) => {
      event.preventDefault();
      element.password.value = '';
    });
  });
  await page.keyboard.press('Enter');
  expect([await form.errors('user'), await form.errors('password'), form.posts]).toEqual([['Too short'], [], []]);
});

test("jQuery's submit() is validated after its handlers, and the native submit() is not", async ({ page, form }) => {
  await form.withScript(libraries(jQuery) + account.replace('name="submit"', 'name="send"'));
  await page.evaluate(() => {
    $(document).on('submit', () => void $('#password').val('x'));
    $(element).submit();
  });
  expect([await form.errors('user'), await form.errors('password')]).toMatchObject([{ length: 1 }, []]);
  await fillIn(page);
  await page.evaluate(() => void $(element).submit());
  await expect.poll(() => form.posts).toEqual([filledIn]);
  await form.control('user').fill('a');
  await page.evaluate(() => element.submit());
  await expect.poll(() => form.posts).toHaveLength(2);
});

for (const name of ['refused-rows', 'refused-lists', 'refused-divs']) {
  test(`the errors of ${name} are shown once, and go when the value is mended`, async ({ page, form }) => {
    await form.withScript(recorded(name));
    const required = page.getByText("Value is required and can't be empty");
    await expect(form.control('user')).toHaveAccessibleDescription('Taken');
    await expect(page.locator('[aria-invalid]')).toHaveCount(3);
    await form.control('user').pressSequentially('b');
    await expect(page.getByText('Taken')).toHaveCount(0);
    await form.control('password').fill('x');
    await form.submit();
    await expect(required).toHaveCount(1);
    await page.getByLabel('Paid').check();
    await expect(required).toHaveCount(0);
    await expect(page.locator('[aria-invalid], .input-error')).toHaveCount(0);
    await expect(page.getByText('A hint')).toHaveCount(name === 'refused-rows' ? 0 : 1);
  });
}

test('wrapped names, names with brackets, date selects and bare rows are bound', async ({ page, form }) => {
  await form.withScript(recorded('wrapped'));
  await form.control('trip[day][month]').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(page.locator('li')).toHaveCount(0);
  await page.keyboard.press('Tab');
  await expect(page.locator('[name="trip[day][year]"] + div li')).toHaveCount(1);

  const values = {
    'o:title': 'Oslo',
    day: '2023-02-29',
    month: { year: 2024, month: 5 },
    moment: '2024-01-31 09:15:00',
  };
  await page.evaluate((values) => binding.setValues({ ...values, guests: ['a@example.com', 'b@example.com'] }), values);
  await form.submit();
  await expect(page.locator('li')).toHaveText(['The input does not appear to be a valid date']);
  await form.control('trip[day][year]').selectOption('2024');
  await expect(page.locator('li')).toHaveCount(0);
  await page.evaluate(() => binding.removeRow('guests', 0));
  await form.submit();
  await expect.poll(() => form.posts).toHaveLength(1);
  expect(Object.fromEntries(new URLSearchParams(form.posts[0]))).toMatchObject({
    'trip[o:title]': 'Oslo',
    'trip[o:shelf[o:id]]': '1',
    'trip[day][day]': '29',
    'trip[month][month]': '05',
    'trip[moment][minute]': '15',
    'trip[guests][0]': 'b@example.com',
  });
  await page.evaluate(() => binding.showIssues([{ name: 'o:title', message: 'Taken' }]));
  expect(await form.errors('trip[o:title]')).toEqual(['Taken']);
  expect(form.logs).toEqual([]);
});

test('the server is asked about a field that is left, and its objection stops the submit', async ({ page, form }) => {
  const questions: string[] = [];
  form.answer = ({ method, headers }) => {
    const data = headers.get('x-form-check-data');
    if (!data) return undefined;
    questions.push(`${method} ${headers.get('x-form-check')} ${data}`);
    const issues = data.includes('user=ana') ? [{ code: 'taken', message: '<b>Taken</b>' }] : [];
    return Response.json({ formCheck: 1, field: 'user', issues });
  };
  await form.withScript(recorded('account'));
  await fillIn(page);
  await form.control('user').fill('ana');
  await page.keyboard.press('Tab');
  await expect(page.locator('li')).toHaveText(['<b>Taken</b>']);
  expect(questions).toEqual(['GET form=account&field=user user=ana&age=&plan=free']);
  await form.submit();
  await expect(form.control('user')).toBeFocused();
  await page.keyboard.press('Control+A');
  await page.keyboard.type('bea\n');
  await expect.poll(() => form.posts).toEqual([`${filledIn}&submit=Send`]);
});
