import assert from 'node:assert/strict';
import { CookieJar as ToughJar } from 'tough-cookie';
import { Cookie, CookieJar, splitSetCookie } from 'xnode-sdk/cookies';
import { reportGrowth } from '../growth.js';
import { reportRatio } from '../report.js';
import { timeInterleaved } from '../timing.js';

const names = Array.from({ length: 20 }, (_, index) => `c${index}`);

/** Gives each site 20 cookies, of which the first 10 match the URL that is looked up. */
function fill(sites, add) {
  for (let site = 0; site < sites; site++) {
    for (const [index, name] of names.entries()) {
      const domain = index % 2 ? `; Domain=site${site}.com` : '';
      add(`${name}=1; Max-Age=9999; Path=${index < 10 ? '/' : '/admin'}${domain}`, `https://www.site${site}.com/`);
    }
  }
}

const [jar, largeJar, toughJar] = [new CookieJar(), new CookieJar({ maxCookies: 30_000 }), new ToughJar()];
fill(150, (header, url) => jar.addCookie(header, url));
fill(1500, (header, url) => largeJar.addCookie(header, url));
fill(150, (header, url) => toughJar.setCookieSync(header, url));
assert.deepEqual([[...jar].length, [...largeJar].length], [3000, 30_000]);

const url = 'https://www.site75.com/shop/cart';
const expected = names
  .slice(0, 10)
  .map((name) => `${name}=1`)
  .join('; ');
const { ours, large, tough } = await timeInterleaved(
  {
    ours: () => jar.getCookieHeader(url),
    large: () => largeJar.getCookieHeader(url),
    tough: () => toughJar.getCookieStringSync(url),
  },
  { check: (header) => assert.equal(header, expected) },
);
reportRatio('Lookup among 3,000 cookies: times as fast as tough-cookie', tough, ours, { atLeast: 2 });
// The aim is 1. The tenth over it is room for noise.
reportRatio('Lookup: time with ten times the domains', large, ours, { atMost: 1.1 });

for (const piece of [' ', ', a', '; Expires=1']) {
  await reportGrowth(`Set-Cookie of "${piece}"`, {
    makeText: (length) => `a=1; x${piece.repeat(length / piece.length)}x`,
    read: (text) => splitSetCookie(text).map((header) => Cookie.fromString(header)),
    check: (cookies) => assert.equal(`${cookies}`, 'a=1'),
  });
}
