import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Cookie, CookieJar } from 'xnode-sdk/cookies';
import { HttpClient } from 'xnode-sdk/http';
import { start } from '../http/servers.js';

const utf8 = (text: string) => Buffer.from(text).toString('latin1');
const reopen = (jar: CookieJar) => CookieJar.fromJSON(JSON.stringify(jar));

it.each(['n=語', 'n=Zoë', 'größe=😀'])('sends %s as UTF-8, before and after saving', async (pair) => {
  const { url, seen } = await start();
  const jar = new CookieJar();
  jar.addCookie(pair, url);
  for (const cookieJar of [jar, reopen(jar)]) await new HttpClient({ cookieJar }).get(url);
  expect(seen.map(({ headers }) => headers.cookie)).toEqual([utf8(pair), utf8(pair)]);
  expect(`${[...reopen(jar)]}`).toBe(pair);
});

it.each([
  [utf8('Zoë'), 'Zoë'],
  [utf8('\ufeffà'), '\ufeffà'],
  [utf8('ZoÃ«'), 'ZoÃ«'],
  ['Zo\xeb', 'Zoë'],
  ['\xff'.repeat(4000), 'ÿ'.repeat(4000)],
])("reads a server's bytes, and sends them back unchanged (%#)", async (bytes, text) => {
  const { url, seen } = await start((reply) => reply.setHeader('set-cookie', `n=${bytes}`).end());
  const jar = new CookieJar();
  await new HttpClient({ cookieJar: jar }).get(url);
  const copied = new CookieJar();
  copied.addCookie(new Cookie({ ...jar.getAllCookies()[0], domain: '' }), url);
  for (const cookieJar of [jar, reopen(jar), copied]) {
    expect(cookieJar.getCookie(url, 'n')?.value).toBe(text);
    await new HttpClient({ cookieJar }).get(url);
    expect(seen.at(-1)?.headers.cookie).toBe(`n=${bytes}`);
  }
});

it("takes a header's value as Headers gives it, and document.cookie as text", () => {
  const jar = new CookieJar();
  expect(jar.addCookie(utf8('n=Zoë'), 'http://a/')?.value).toBe('Zoë');
  expect(jar.addDocumentCookies({ cookie: 'n=Ã«', URL: 'http://a/' })[0].value).toBe('Ã«');
});

it('opens a jar that 0.1.0 saved, and sends the bytes that it sent', () => {
  const saved = readFileSync(new URL('../stored/cookie-jar-v1-bytes.json', import.meta.url), 'utf8');
  const jar = CookieJar.fromJSON(saved);
  expect(jar.getCookieHeader('https://example.com/')).toBe(
    'utf8=Zo\xc3\xab; latin1=Zo\xeb; \xc3\xa9=1; \xe9=2; mixed=\xc3\xa9\xff',
  );
  expect(jar.getCookie('https://example.com/', 'utf8')?.value).toBe('Zoë');
  // That version could save this one, but not send it.
  expect(jar.getCookieHeader('https://example.org/')).toBe(utf8('wide=語'));
  expect(JSON.parse(JSON.stringify(jar)).cookies.slice(0, 5)).toEqual(JSON.parse(saved).cookies.slice(0, 5));
});
