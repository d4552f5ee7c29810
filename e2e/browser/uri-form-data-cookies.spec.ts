import { expect, test } from '@playwright/test';
import { serve } from '../../unit/support/loopback.js';
import { emptyPage, html, site } from '../support/site.js';

const form =
  '<form><input name="user[name]" value="Ada"><input type="file" name="user[avatar]"><input type="file" name="user[papers][]"></form>';
let server: Awaited<ReturnType<typeof serve>>;

test.beforeAll(async () => {
  server = await serve(
    site(async (request: Request, pathname: string) => {
      if (pathname === '/cookie') return new Response(request.headers.get('cookie'));
      if (pathname !== '/upload') return html(emptyPage + form, { 'set-cookie': 'hidden=1; HttpOnly' });
      const read = async ([name, value]: [string, FormDataEntryValue]) => [
        name,
        typeof value === 'string' ? value : await value.text(),
      ];
      return Response.json(await Promise.all([...(await request.formData())].map(read)));
    }),
  );
});
test.afterAll(() => server.close());
test.beforeEach(({ page }) => page.goto(server.url));

test("resolves against the page's address and reads a query", async ({ page }) => {
  const result = await page.evaluate(async () => {
    const { Uri, parseQuery } = await import('/sdk/uri.js');
    const uri = Uri.merge(location.href, 'a/../b?c[]=%C3%A9%FF');
    return [`${uri}`, parseQuery(uri.query)];
  });
  expect(result).toEqual([`${server.url}/b?c[]=%C3%A9%FF`, { c: ['é\ufffd'] }]);
});

test('writes cookies that the browser takes, and reads back those a script may see', async ({ page }) => {
  const [known, sent] = await page.evaluate(async () => {
    const { Cookie, CookieJar } = await import('/sdk/cookies.js');
    for (const init of [
      { name: 'a', value: 'x%20y' },
      { name: '__Host-b', value: '2', secure: true },
    ]) {
      // biome-ignore lint/suspicious/noDocumentCookie: it is what this test is about.
      document.cookie = new Cookie(init).toSetCookieHeader();
    }
    const jar = new CookieJar();
    jar.addDocumentCookies();
    return [jar.getCookieHeader(location.href), await (await fetch('/cookie')).text()];
  });
  expect([known, sent]).toEqual(['a=x%20y; __Host-b=2', 'hidden=1; a=x%20y; __Host-b=2']);
});

test('leaves out an untouched file input, and sends a chosen file twice', async ({ page }) => {
  await page.setInputFiles('[name="user[avatar]"]', {
    name: 'me.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('hi'),
  });
  const { keys, replies } = await page.evaluate(async () => {
    const { encodeMultipart, fromFormData } = await import('/sdk/form-data.js');
    const values = fromFormData(new FormData(document.forms[0]));
    const { body, contentType } = encodeMultipart({
      ...values,
      list: document.querySelector<HTMLInputElement>('[type=file]')?.files,
    });
    const send = async () =>
      (await fetch('/upload', { method: 'POST', body, headers: { 'content-type': contentType } })).json();
    return { keys: Object.keys(values.user), replies: [await send(), await send()] };
  });
  expect(keys).toEqual(['name', 'avatar']);
  expect(replies).toEqual(
    Array(2).fill([
      ['user[name]', 'Ada'],
      ['user[avatar]', 'hi'],
      ['list[0]', 'hi'],
    ]),
  );
});
