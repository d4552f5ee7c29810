import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Cookie, CookieJar, type CookieJarOptions } from 'xnode-sdk/cookies';
import { isPublicSuffix } from 'xnode-sdk/cookies/public-suffix';
import { serve } from '../support/loopback.js';

const url = 'https://www.example.com/a/b';
const names = (cookies: Iterable<Cookie>) => [...cookies].map(({ name }) => name).join(' ');

function filled(headers: string, options?: CookieJarOptions) {
  const jar = new CookieJar(options);
  jar.addCookies(headers, url);
  return jar;
}

describe('adding and getting', () => {
  it('sends longer paths first, and keeps the place of a replaced cookie', () => {
    const jar = filled('a=1; Path=/, b=1; Path=/; Domain=example.com, c=1, a=2; Path=/, d=1, d=; Max-Age=0');
    expect(jar.getCookieHeader(url)).toBe('c=1; a=2; b=1');
    expect([jar.getCookieHeader('https://example.com'), jar.getCookie(url, 'a')?.value]).toEqual(['b=1', '2']);
  });

  it("takes each of a real response's headers as one cookie", async () => {
    const headers = [
      ['set-cookie', 'a=1, x=2'],
      ['set-cookie', 'b=2'],
    ] as [string, string][];
    const server = await serve(() => new Response(null, { headers }));
    expect(names(new CookieJar().addCookies(await fetch(server.url).finally(server.close)))).toBe('a b');
  });

  it('asks for the URL when a response has none', () => {
    expect(() => new CookieJar().addCookies(new Response('', { headers: { 'set-cookie': 'a=1' } }))).toThrow(/URL/);
  });

  it('reads the text of document.cookie', () => {
    const jar = new CookieJar();
    jar.addDocumentCookies({ cookie: 'a=1; nameless; __Host-b=x=y; a=2', URL: url });
    expect(jar.getCookieHeader('https://www.example.com')).toBe('a=1; __Host-b=x=y');
  });

  it('says why it ignores a cookie', () => {
    const reasons: string[] = [];
    const jar = filled('a=1; Secure', { isPublicSuffix, onIgnored: ({ reason }) => reasons.push(reason) });
    jar.addCookie('b=1; Secure', 'http://www.example.com');
    jar.addCookie('a=2; Domain=example.com; Path=/a', 'http://other.example.com');
    jar.addCookie(new Cookie({ name: 'c', value: '', domain: 'co.uk' }));
    jar.addCookie(new Cookie({ name: 'd', value: '', domain: 'example.org' }), url);
    jar.addCookie('e', url);
    expect([reasons, `${[...jar]}`]).toEqual([['secure', 'secure', 'public-suffix', 'domain', 'syntax'], 'a=1']);
  });

  it('gives a cookie with no domain to the host of its URL, and asks for that URL', () => {
    const jar = new CookieJar();
    const cookie = new Cookie({ name: 'a', value: '1', secure: true });
    expect(jar.addCookie(cookie, url)).toEqual(new Cookie({ ...cookie, domain: 'www.example.com' }));
    expect(jar.getCookieHeader('https://www.example.com/')).toBe('a=1');
    expect(() => jar.addCookie(cookie)).toThrow(/Pass the URL/);
  });

  it('refuses to restore more cookies than it may hold', () => {
    const saved = filled('a=1, b=2, c=3').toJSON();
    expect(() => CookieJar.fromJSON(saved, { maxCookies: 2 })).toThrow(/too many saved cookies/);
    expect(() => CookieJar.fromJSON(saved, { maxCookiesPerDomain: 2 })).toThrow(RangeError);
    expect(names(CookieJar.fromJSON(saved, { maxCookies: 3 }))).toBe('a b c');
  });

  it('keeps a host that starts with a dot apart from the host without it', () => {
    const jar = new CookieJar();
    jar.addCookie('a=1', 'http://.example.com/');
    expect(jar.getCookieHeader('http://example.com/')).toBe('');
  });

  it('takes __proto__ and constructor as ordinary names and hosts', () => {
    const jar = new CookieJar();
    jar.addCookie('constructor=1', 'http://__proto__/');
    expect(CookieJar.fromJSON(JSON.stringify(jar)).getCookieHeader('http://__proto__/')).toBe('constructor=1');
    expect(jar.getCookieHeader('http://constructor/')).toBe('');
  });
});

describe('deleting', () => {
  it.each<[string, (jar: CookieJar) => void, string]>([
    ['all', (jar) => jar.deleteAllCookies(), ''],
    ['the expired', (jar) => jar.deleteExpiredCookies(), 'b c'],
    ['the session ones', (jar) => jar.deleteSessionCookies(), 'a b'],
    ["a host's", (jar) => jar.deleteDomainCookies('WWW.example.com'), 'c'],
    ["a domain's", (jar) => jar.deleteDomainCookies('.example.com'), ''],
  ])('deletes %s', (_, remove, left) => {
    let time = 0;
    const jar = filled('a=1; Max-Age=1, b=1; Max-Age=9, c=1; Domain=example.com', { now: () => time });
    time = 5000;
    remove(jar);
    time = 0;
    expect([names(jar), names(jar.getMatchingCookies(url))]).toEqual([left, left]);
  });
});

describe('caps', () => {
  it('keeps 180 cookies for a domain and 3,000 in all', () => {
    const jar = new CookieJar();
    for (let index = 0; index < 200; index++) jar.addCookie(`c${index}=1`, url);
    expect(jar.getAllCookies()).toHaveLength(180);
    for (let index = 0; index < 3000; index++) jar.addCookie('a=1', `https://site${index}.example`);
    expect([jar.getAllCookies().length, jar.getCookieHeader(url)]).toEqual([3000, '']);
  });

  it('evicts an expired cookie first, then the one unused longest', () => {
    let time = 0;
    const jar = filled('a=1, b=1; Path=/b, c=1; Max-Age=1', { now: () => time, maxCookiesPerDomain: 3 });
    time = 5000;
    jar.addCookie('d=1', url);
    expect(names(jar)).toBe('a b d');
    jar.getCookieHeader(url);
    jar.addCookie('e=1', url);
    expect(names(jar)).toBe('a d e');
  });
});

describe('saving', () => {
  it('opens the stored jar of version 1 whole', () => {
    const text = readFileSync(new URL('../stored/cookie-jar-v1.json', import.meta.url), 'utf8');
    const jar = CookieJar.fromJSON(text, { now: () => Date.UTC(2026, 0), isPublicSuffix });
    expect([...jar]).toMatchObject(JSON.parse(text).cookies);
    expect(jar.getCookieHeader('https://shop.example.com/cart/1')).toBe(
      'cart=a%20b; __Host-session=s3; theme="dark"; embed=1',
    );
  });

  it.each([null, {}, { version: 2, cookies: [] }, { version: 1 }])('refuses %j', (saved) => {
    expect(() => CookieJar.fromJSON(saved as never)).toThrow(/version 1/);
  });

  it.each([
    null,
    { name: 'a', value: '1\n', domain: 'a.b' },
    { name: 'a', value: '', domain: 'com' },
    { name: 'a', value: '', domain: 1 },
  ])('refuses the damaged cookie %j', (cookie) => {
    expect(() => CookieJar.fromJSON({ version: 1, cookies: [cookie as never] })).toThrow(
      expect.objectContaining({ name: 'CookieError' }),
    );
  });
});

it('deletes one cookie by name, wherever it would come from', () => {
  const jar = filled('a=1, a=2; Domain=example.com; Path=/, a=3; Path=/other, b=1');
  expect([jar.deleteCookie(url, 'a'), jar.deleteCookie(url, 'a'), `${[...jar]}`]).toEqual([true, false, 'a=3,b=1']);
});

it.each([{ maxCookies: 2 }, { maxCookiesPerDomain: 2 }])('evicts Secure cookies last under %j', (options) => {
  const kinds: string[] = [];
  const jar = filled('a=1; Secure, b=1, c=1', { ...options, onIgnored: ({ kind }) => kinds.push(kind) });
  expect(names(jar)).toBe('a c');
  jar.addCookie('d=1; Secure', url);
  expect([jar.addCookie('e=1', url), kinds, names(jar)]).toEqual([undefined, ['secure'], 'a d']);
  jar.addCookie('f=1; Secure', url);
  expect(names(jar)).toBe('d f');
});

it('takes a mistyped option, and says how it is spelled', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  new CookieJar({ maxCookie: 1 } as never).addCookie(
    new Cookie({ name: 'a', value: '', httponly: true } as never),
    url,
  );
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('"maxCookies"'),
    expect.stringContaining('"httpOnly"'),
  ]);
});
