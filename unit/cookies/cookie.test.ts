import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cookie, CookieError, splitSetCookie } from 'xnode-sdk/cookies';
import { isPublicSuffix } from 'xnode-sdk/cookies/public-suffix';

const url = 'https://www.example.com/shop/cart';

describe('reading and writing', () => {
  it('reads every attribute and writes it back', () => {
    const header =
      'id=a%20%C3%A9+%FF; Domain=example.com; Path=/; Expires=Tue, 01 Jan 2030 00:00:00 GMT; Secure; HttpOnly; SameSite=Lax; Partitioned';
    const cookie = Cookie.fromString(header, url);
    expect({ ...cookie }).toEqual({
      name: 'id',
      value: 'a%20%C3%A9+%FF',
      domain: 'example.com',
      hostOnly: false,
      path: '/',
      expires: Date.UTC(2030, 0),
      secure: true,
      httpOnly: true,
      sameSite: 'Lax',
      partitioned: true,
    });
    expect([cookie.decodedValue, cookie.toSetCookieHeader()]).toEqual(['a é+%FF', header]);
  });

  it('takes the host and folder of its URL by default', () => {
    expect(Cookie.fromString('a=1', url)).toMatchObject({ domain: 'www.example.com', hostOnly: true, path: '/shop' });
  });

  it('prefers Max-Age to Expires', () => {
    const cookie = Cookie.fromString('a=1; Max-Age=2; Expires=1 Jan 2030 0:0:0', url, { now: 1000 });
    expect([cookie.isExpired(2999), cookie.isExpired(new Date(3000))]).toEqual([false, true]);
    expect(Cookie.fromString(`a=1; Max-Age=${'9'.repeat(400)}`).toSetCookieHeader()).toContain('31 Dec 9999');
  });

  it.each([
    ['1-Jan-69 0:0:0', Date.UTC(2069, 0)],
    ['1-Jan-70 0:0:1', 1000],
    ['29 February 2024 23:59:59', Date.UTC(2024, 1, 29, 23, 59, 59)],
    ['29 Feb 2023 0:0:0', undefined],
    ['1 Jan 2030 24:0:0', undefined],
    ['1 Jan 2030 0:60:0', undefined],
    ['1 Jan 2030 0:0:60', undefined],
    ['1 Jan 1600 0:0:0', undefined],
    ['1 Jan 2030', undefined],
    ['1 2030 0:0:0', undefined],
  ])('reads the date %s', (date, expires) => {
    expect(Cookie.fromString(`a=1; Expires=${date}`).expires).toBe(expires);
  });

  it.each([
    { name: 'a=b' },
    { value: '1; Secure' },
    { value: '1\r\nX: y' },
    { path: '/\n' },
    { expires: Number.NaN },
    { name: '__Host-a' },
  ])('will not build a cookie with %j', (change) => {
    expect(() => new Cookie({ name: 'a', value: '1', ...change })).toThrow(CookieError);
  });

  it("keeps a URL's semicolon from starting an attribute", () => {
    expect(Cookie.fromString('a=1', 'https://a.example/x;Domain=b/y').toSetCookieHeader()).toBe(
      'a=1; Path=/x%3BDomain=b',
    );
  });

  it('splits joined headers around dates and lists', () => {
    const headers = [
      'a=1; Expires=Tue, 01 Jan 2030 00:00:00 GMT',
      'b=x,y; Expires=Tue,01-Jan-30 00:00:00 GMT; Path=/',
      'c=',
    ];
    expect(splitSetCookie(headers.join(', '))).toEqual(headers);
  });
});

describe('refusals', () => {
  it.each([
    ['a', url, 'syntax'],
    ['=1', url, 'syntax'],
    ['a=1; x=\0', url, 'syntax'],
    [`a=${'é'.repeat(2048)}`, url, 'size'],
    ['a=1; Domain=ample.com', url, 'domain'],
    ['a=1; Domain=0.0.1', 'http://10.0.0.1', 'domain'],
    ['a=1; Domain=com', url, 'public-suffix'],
    ['a=1; Domain=com.', 'https://example.com.', 'public-suffix'],
    ['__Secure-a=1', url, 'prefix'],
    ['__secure-a=1; Secure', 'http://example.com', 'prefix'],
    ['__Host-a=1; Secure', 'https://example.com', 'prefix'],
    ['__Host-a=1; Secure; Path=/; Domain=www.example.com', url, 'prefix'],
  ])('refuses case %# with its reason', (header, from, reason) => {
    expect(() => Cookie.fromString(header, from)).toThrow(expect.objectContaining({ name: 'CookieError', reason }));
  });

  it.each(['co.uk', 'github.io', 'xn--55qx5d.cn'])('refuses Domain=%s only with the suffix list', (domain) => {
    const [header, from] = [`a=1; Domain=${domain}`, `https://site.${domain}`];
    expect(Cookie.fromString(header, from).domain).toBe(domain);
    expect(() => Cookie.fromString(header, from, { isPublicSuffix })).toThrow(/not one site's own/);
    expect(Cookie.fromString(`a=1; Domain=site.${domain}`, from, { isPublicSuffix }).hostOnly).toBe(false);
  });

  it.each(['localhost', '10.0.0.1', '[::1]'])('takes Domain=%s from that host, for it alone', (host) => {
    const cookie = Cookie.fromString(`a=1; Domain=${host}`, `http://${host}:81`, { isPublicSuffix });
    expect([cookie.hostOnly, cookie.match(`http://${host}`)]).toEqual([true, true]);
  });
});

describe('matching', () => {
  const cookie = Cookie.fromString('a=1; Secure; Max-Age=1', url, { now: 0 });

  it.each([
    ['https://www.example.com/shop/x', 0, undefined],
    ['https://a.www.example.com/shop', 0, 'domain'],
    ['https://www.example.com/shopping', 0, 'path'],
    ['http://www.example.com/shop', 0, 'secure'],
    [url, 1000, 'expired'],
  ])('at %s and time %i finds the mismatch %s', (to, now, reason) => {
    expect([cookie.findMismatch(to, { now })?.reason, cookie.match(to, { now })]).toEqual([reason, !reason]);
  });

  it('leaves out session cookies when asked', () => {
    expect(Cookie.fromString('a=1', url).findMismatch(url, { sessionCookies: false })?.reason).toBe('session');
  });

  it('counts only loopback hosts as secure over http', () => {
    const hosts = ['localhost', '127.0.0.1', '[::1]', '127.0.0.1.example.com', 'notlocalhost'];
    const isSent = (host: string) => Cookie.fromString('a=1; Secure', `https://${host}`).match(`http://${host}`);
    expect(hosts.filter(isSent)).toEqual(hosts.slice(0, 3));
  });
});

describe('hostile text', () => {
  it('gives a CookieError, or a cookie that survives being written and read', () => {
    const unit = fc.constantFrom(
      ...'a=; \t,"/.é%',
      '; Domain=',
      'example.com',
      '; Path=/',
      '; Max-Age=',
      '-',
      '9',
      '; Expires=',
      '1 Jan 30 1:2:3',
      '; Secure',
      '; SameSite=lax',
    );
    const start = fc.constantFrom('', 'a=', '__Host-a=', '__proto__=', '\n');
    let accepted = 0;
    fc.assert(
      fc.property(start, fc.string({ unit }), (first, rest) => {
        let cookie: Cookie;
        try {
          cookie = Cookie.fromString(first + rest, url, { now: 0 });
        } catch (error) {
          return error instanceof CookieError;
        }
        accepted++;
        expect(Cookie.fromString(cookie.toSetCookieHeader(), url)).toEqual(cookie);
      }),
      { seed: 1, numRuns: 3000 },
    );
    expect(accepted).toBeGreaterThan(500);
  });

  it.each([' ', ';', ',', ', a', '=', '; Expires=1'])('gets through a megabyte of %j', (piece) => {
    const header = `a=1; x${piece.repeat(1e6 / piece.length)}x`;
    expect(`${Cookie.fromString(header, url)}`).toBe('a=1');
    expect(splitSetCookie(header)).toHaveLength(1);
  });
});

describe('a cookie made by hand', () => {
  it('expires after maxAge, which wins over expires', () => {
    const before = Date.now();
    const { expires } = new Cookie({ name: 'a', value: '1', maxAge: 60, expires: 5 });
    expect(expires).toBeGreaterThanOrEqual(before + 60_000);
    expect(expires).toBeLessThanOrEqual(Date.now() + 60_000);
    expect(new Cookie({ name: 'a', value: '', maxAge: 0 }).toSetCookieHeader()).toContain('Expires=Thu, 01 Jan 1970');
    expect(() => new Cookie({ name: 'a', value: '1', maxAge: '1 day' })).toThrow('maxAge');
  });

  it('encodes its value when asked to', () => {
    const cookie = new Cookie({ name: 'a', value: 'Zoë; 100%\n', encode: true });
    expect([`${cookie}`, cookie.decodedValue]).toEqual(['a=Zo%C3%AB%3B%20100%25%0A', 'Zoë; 100%\n']);
    expect(new Cookie({ ...cookie })).toEqual(cookie);
    for (const value of [undefined, '\ud800'])
      expect(() => new Cookie({ name: 'a', value, encode: true })).toThrow(CookieError);
  });
});
