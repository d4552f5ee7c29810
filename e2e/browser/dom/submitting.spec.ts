import { expect, type Page } from '@playwright/test';
import { elements, send, signUp, test } from './page.js';

const booking = {
  elements: [
    ...elements(
      ['at', 'time'],
      ['day', 'date', { options: { format: 'd.m.Y' } }],
      ['note', 'textarea'],
      ['news', 'checkbox', { options: { checked_value: 'yes', unchecked_value: 'no' } }],
    ),
    send,
  ],
  input_filter: {
    note: { validators: [{ name: 'StringLength', options: { max: 4, encoding: '8bit', message: 'Too long' } }] },
  },
};
const bare = `<form method="post"><input type="time" name="at"><input type="date" name="day">
  <textarea name="note"></textarea><input type="checkbox" name="news" value="yes">
  <input type="submit" name="send" value="Send"></form>`;
const booked = { at: '09:15:00', day: '31.01.2024', note: 'a\r\nb', news: 'no', send: 'Send' };

for (const [source, markup] of [
  ["renderForm's markup", undefined],
  ['bare markup', bare],
] as const) {
  for (const native of [false, true]) {
    test(`${native ? 'a native submit' : 'onSubmit'} gets the server's formats from ${source}`, async ({
      page,
      form,
    }) => {
      await form.open(booking, { markup, native });
      await form.control('at').pressSequentially('0915A');
      await form.control('day').pressSequentially('01312024');
      await form.control('note').pressSequentially('a\nbc');
      await form.submit();
      expect(await form.errors('note')).toEqual(['Too long']);
      await page.keyboard.press('Backspace');
      await form.submit();
      if (native) {
        await expect
          .poll(() => form.posts.map((body) => Object.fromEntries(new URLSearchParams(body))))
          .toEqual([booked]);
      } else expect(await form.submits()).toEqual([{ values: booked, data: booked, validated: true }]);
    });
  }
}

test('a date that the server renders back in its own format is not lost', async ({ page, form }) => {
  const markup = '<form><input type="date" name="day" value="31.01.2024"><button>Send</button></form>';
  await form.open({ elements: elements(['day', 'date', { options: { format: 'd.m.Y' } }]) }, { markup });
  await expect(form.control('day')).toHaveValue('2024-01-31');
  await form.control('day').fill('');
  await form.submit();
  expect(await form.errors('day')).toHaveLength(1);
  await page.evaluate(() => element.reset());
  await form.submit();
  expect(await form.submits()).toMatchObject([{ data: { day: '31.01.2024' } }]);
});

test('seconds that the format has no place for are refused, not dropped', async ({ form }) => {
  const markup = '<form><input type="datetime-local" name="at" step="1"><button>Send</button></form>';
  await form.open({ elements: elements(['at', 'datetimelocal']) }, { markup });
  await form.control('at').fill('2024-01-31T09:15:30');
  await form.submit();
  expect(await form.errors('at')).toHaveLength(1);
});

test('formnovalidate skips the rules, for onSubmit and for a native submit', async ({ form }) => {
  const markup =
    '<form method="post"><input name="user" value="a" required><button formnovalidate>Send</button></form>';
  await form.open(signUp, { markup });
  await form.submit();
  expect(await form.submits()).toMatchObject([{ values: { user: 'a' }, validated: false }]);
  await form.open(signUp, { markup, native: true });
  await form.submit();
  await expect.poll(() => form.posts).toEqual(['user=a']);
});

test('a second click does not repeat a native submit, and an edit allows the next', async ({ page, form }) => {
  const markup = '<form method="post"><input name="note" value="a"><button>Send</button></form>';
  await form.open({ elements: elements(['note', 'text']) }, { markup, native: true });
  const { x, y } = (await page.getByRole('button').boundingBox()) as { x: number; y: number };
  const answered = page.waitForResponse((response) => response.status() === 204);
  await page.mouse.click(x + 5, y + 5);
  await expect.poll(() => form.posts).toHaveLength(1);
  await page.mouse.click(x + 5, y + 5);
  await answered;
  await form.control('note').fill('b');
  await form.submit();
  await expect.poll(() => form.posts).toEqual(['note=a', 'note=b']);
});

test('a double click calls onSubmit once', async ({ page, form }) => {
  await form.open({ elements: [...elements(['note', 'text']), send] });
  await page.getByRole('button').dblclick();
  expect(await form.submits()).toHaveLength(1);
});

test("a failed submit keeps the input, shows the server's issues and allows another try", async ({ page, form }) => {
  await form.load('<form><input name="user"><button>Send</button></form>');
  const refuse = await page.evaluateHandle(() => {
    const rejections: ((error: unknown) => void)[] = [];
    sdk.bindForm(element, sdk.createForm({ elements: [{ spec: { name: 'user' } }] }), {
      onSubmit: (...given) => new Promise((_, reject) => rejections.push(reject) && record(...given)),
    });
    return (issues: object[]) => rejections.at(-1)?.(Object.assign(new Error('Refused'), { issues }));
  });
  await form.control('user').fill('ana');
  await form.submit();
  await form.submit();
  expect(await form.submits()).toHaveLength(1);

  await refuse.evaluate((call) =>
    call([
      { name: 'user', message: '<b>Taken</b>' },
      { name: 'csrf', message: 'Expired' },
    ]),
  );
  expect(await form.errors('user')).toEqual(['<b>Taken</b>']);
  await expect(page.locator('form > :first-child')).toHaveText('Expired');
  await expect(form.control('user')).toBeFocused();
  await expect(form.control('user')).toHaveValue('ana');
  await form.submit();
  expect(await form.submits()).toHaveLength(2);
  await expect(page.getByRole('listitem')).toHaveCount(0);
});

/** Binds a field whose rule answers only when told to. */
const bindAsking = (page: Page, native = false) =>
  page.evaluateHandle((native) => {
    const calls: { value: unknown; answer(message?: string): void }[] = [];
    const ask = (value: unknown) =>
      new Promise<{ code: string; message: string }[]>((resolve) => {
        calls.push({ value, answer: (message) => resolve(message ? [{ code: 'taken', message }] : []) });
      });
    const form = sdk.createForm({
      elements: [{ spec: { name: 'user' } }],
      input_filter: { user: { validators: [ask] } },
    });
    sdk.bindForm(element, form, native ? {} : { onSubmit: record });
    return calls;
  }, native);
const asking = '<form method="post"><input name="user"><button name="action" value="save">Send</button></form>';

test('a native submit waits for async rules, and goes once with its button', async ({ page, form }) => {
  await form.load(asking);
  const calls = await bindAsking(page, true);
  await form.control('user').fill('ana');
  await form.submit();
  await form.submit();
  await expect(page.locator('form')).toHaveAttribute('data-submitting');
  expect(form.posts).toEqual([]);
  await calls.evaluate((all) => all.map(({ answer }) => answer()));
  await expect.poll(() => form.posts).toEqual(['user=ana&action=save']);
});

test('a submit goes on after an async rule that answers at once', async ({ page, form }) => {
  await form.load(asking);
  await page.evaluate(() => {
    const input_filter = { user: { validators: [async () => []] } };
    sdk.bindForm(element, sdk.createForm({ elements: [{ spec: { name: 'user' } }], input_filter }));
  });
  await form.control('user').fill('ana');
  await form.submit();
  await expect.poll(() => form.posts).toEqual(['user=ana&action=save']);
});

test('a value typed while a submit is being checked is checked too', async ({ page, form }) => {
  await form.load(asking);
  const calls = await bindAsking(page);
  await form.control('user').fill('ana');
  await page.keyboard.press('Enter');
  await page.keyboard.type('!');
  await expect(async () => {
    await calls.evaluate((all) => all.map(({ value, answer }) => answer(value === 'ana' ? '' : 'Taken')));
    await expect(page.locator('form')).not.toHaveAttribute('data-submitting', { timeout: 50 });
  }).toPass();
  expect(await form.errors('user')).toEqual(['Taken']);
  expect(await form.submits()).toEqual([]);
});

test.describe('with a fake clock', () => {
  test.use({ ownTab: true });

  test('async rules are debounced, and a stale answer never replaces a newer one', async ({ page, form }) => {
    await page.clock.install();
    await form.load(asking);
    const calls = await bindAsking(page);
    const asked = () => calls.evaluate((all) => all.map(({ value }) => value));
    await form.submit();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.keyboard.type('annie');
    await page.clock.runFor(300);
    expect(await asked()).toEqual(['a', 'annie']);
    await page.clock.resume();

    await calls.evaluate((all) => all[1]?.answer('Newer'));
    await calls.evaluate((all) => all[0]?.answer('Stale'));
    expect(await form.errors('user')).toEqual(['Newer']);
  });

  for (const attributes of ['method="get"', 'method="post" target="result"']) {
    test(`a form with ${attributes} can be sent again unchanged after a second`, async ({ page, form }) => {
      const markup = `<form ${attributes} action="/report"><input name="note" value="a"><button>Send</button></form>`;
      await page.clock.install();
      let count = 0;
      await page.context().route('**/report*', (route) => route.fulfill({ status: 204 }).then(() => count++));
      await form.open({ elements: elements(['note', 'text']) }, { markup, native: true });
      await page.getByRole('button').dblclick({ noWaitAfter: true });
      await expect.poll(() => count).toBe(1);
      await page.clock.fastForward(1100);
      await form.submit();
      await expect.poll(() => count).toBe(2);
    });
  }
});

test('fields that the Back button refills are judged as they now are', async ({ page, form }) => {
  const start = `import { bindForm, createForm } from '/sdk/binder.js';
    bindForm(document.forms[0], createForm({ input_filter: { user: {} } }));`;
  form.scripts['/start.js'] = start;
  await form.load('<form><input name="user"></form><script type="module" src="/start.js"></script>');
  await expect(page.locator('input:invalid')).toHaveCount(1);
  await form.control('user').fill('ana');
  await page.goto(`${page.url()}?elsewhere`);
  await page.goBack();
  await expect(form.control('user')).toHaveValue('ana');
  await expect(page.locator('input:invalid')).toHaveCount(0);
});
