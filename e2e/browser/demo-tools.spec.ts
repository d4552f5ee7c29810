import { expect } from '@playwright/test';
import { expectAccessible, inEachCopy, test } from '../support/demo.js';

inEachCopy(() => {
  test.beforeEach(({ page }) => page.goto('tools/'));

  test('takes a URI apart, resolves a relative one, and says what is wrong with a bad one', async ({ page }) => {
    const panel = page.locator('#uri');
    await expect(panel).toContainText('Normal formhttps://ana@example.com/~ana/cart');
    await expect(panel).toContainText('{"items":["tea","jam"],"page":"2"}');
    await expectAccessible(page);
    await page.getByLabel('URI or relative reference').fill('../jam?x=1');
    await expect(panel).toContainText('Resolvedhttps://example.com/shop/jam?x=1');
    await page.getByLabel('URI or relative reference').fill('http://example.com/<b>a b</b>');
    await expect(panel.getByRole('status')).toHaveText(/Not valid.*path/);
    await expect(panel).toContainText('Path/<b>a b</b>');
    await expectAccessible(page);
  });

  test('says whether a cookie would be sent, and why', async ({ page }) => {
    const verdict = page.locator('#cookie').getByRole('status');
    await expect(verdict).toHaveText(/^Sent.*api.example.com is within example.com/);
    for (const [url, reason] of [
      ['https://example.com/shopping', /^Not sent.*under \/shop/],
      ['http://example.com/shop', /^Not sent.*https/],
      ['https://example.org/shop', /^Not sent.*example.com/],
      ['example.com', /^Not a URL/],
      ['https://example.com/shop', /^Sent/],
    ] as const) {
      await page.getByLabel('Next request to').fill(url);
      await expect(verdict).toHaveText(reason);
    }
    await page.getByLabel('Received from').fill('https://shop.example.co.uk/');
    await page.getByLabel('Set-Cookie header').fill('id=1; Domain=co.uk');
    await expect(verdict).toHaveText(/^Ignored on arrival.*co\.uk/);
  });

  test('shows the multipart body of a form with a file', async ({ page }) => {
    await page.getByLabel('Bread').check();
    await page
      .getByLabel('Attachment')
      .setInputFiles({ name: 'note.txt', mimeType: 'text/plain', buffer: Buffer.from('Leave at the door') });
    await expect(page.locator('#multipart pre')).toHaveText(
      /name="topics\[]"\s+bread.*filename="note.txt"\s+Content-Type: text\/plain\s+Leave at the door/s,
    );
  });
});

test('reads a whole header line, reads a query as PHP does, and checks the base', async ({ page }) => {
  await page.goto('tools/');
  const [uri, cookie] = [page.locator('#uri'), page.locator('#cookie').getByRole('status')];
  for (const [text, verdict] of [
    ['Set-Cookie: __Host-sid=1; Domain=example.com; Path=/; Secure', /^Ignored on arrival.*__Host-/],
    ['HTTP/1.1 200 OK\n< set-cookie: id=1; Domain=example.com', /^Sent/],
    ['Cookie: id=1; Domain=example.com', /^Not a Set-Cookie header/],
    ['a=1\nb=2', /^More than one line/],
  ] as const) {
    await page.getByLabel('Set-Cookie header').fill(text);
    await expect(cookie).toHaveText(verdict);
  }
  await page.getByLabel('URI or relative reference').fill('??a=0&user.name=1&+b+c%5Bd.e%5D=2&f%5Bg.h=3');
  await expect(uri).toContainText('{"?a":"0","user_name":"1","b_c":{"d.e":"2"},"f_g_h":"3"}');
  for (const [base, verdict] of [
    ['example.com', /^The base is not valid.*scheme/],
    ['https://exa mple.com/', /^The base is not valid.*is a space/],
    ['https://example.com/a|b', /"\|"\. Write it as %7C/],
  ] as const) {
    await page.getByLabel('Base, for').fill(base);
    await expect(uri.getByRole('status')).toHaveText(verdict);
    await expect(uri).not.toContainText('Resolved');
  }
  await page.goto('call/');
  await page.goBack();
  await expect(uri.getByRole('status')).toContainText('%7C');
});
