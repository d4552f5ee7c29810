import { isIPv4, isIPv6 } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  encodeFragment,
  encodePath,
  encodeQuery,
  encodeUserInfo,
  hostKind,
  isFragment,
  isHost,
  isPath,
  isQuery,
  isUserInfo,
  Uri,
  type UriChanges,
} from 'xnode-sdk/uri';

const pieces = [
  ...':/?#[]@%.aA0 é\n\\\ud800',
  '//',
  '..',
  '%2F',
  '%2e',
  '%34',
  '%41',
  'http:',
  'mailto:',
  '::1',
  ':080',
];
const anyText = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14, size: 'max' });
const seeded = { seed: 1, numRuns: 3000 };

describe('parsing', () => {
  it('gives each part as written, and can not be changed', () => {
    const uri = Uri.parse('HTTP://a%40b:c:d@[::1]:8080/e%2Ff?g#h');
    expect({ ...uri }).toEqual({
      scheme: 'HTTP',
      userInfo: 'a%40b:c:d',
      host: '[::1]',
      port: 8080,
      path: '/e%2Ff',
      query: 'g',
      fragment: 'h',
    });
    expect([uri.user, uri.password, JSON.stringify(uri)]).toEqual(['a@b', 'c:d', `"${uri}"`]);
    expect(() => Object.assign(uri, { path: '' })).toThrow(TypeError);
  });

  it('prints any text back, and gives it a verdict', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        expect(`${Uri.parse(text)}`).toBe(text);
        expect(Uri.check(text)).toBe(Uri.parse(text).isAbsolute() && Uri.parse(text).findProblem() === undefined);
      }),
      seeded,
    );
  });

  it('refuses what is no text', () => {
    expect(() => Reflect.construct(Uri, ['http://a/'])).toThrow(/Uri.parse/);
    expect(() => Uri.parse('/').with({ query: { a: 1 } } as never)).toThrow(/query as text/);
    expect(() => Uri.parse('//a').with({ password: 'hush' } as never)).toThrow(
      /^A URI has no "password", only .*fragment\.$/,
    );
    expect(() => Uri.parse(undefined as never)).toThrow(/must be a string.*not undefined/);
    expect([null, 1, {}, Symbol()].some((value) => Uri.check(value))).toBe(false);
  });

  it.each(['a', '/', '../', '%', '@', ':', '[', '1.', '0', 'a@"', '%2e/'])('gets through a megabyte of %j', (piece) => {
    for (const prefix of ['', 'http://', 'http://a/', 'mailto:']) {
      const text = `${prefix}${piece.repeat(1e6 / piece.length)} `;
      expect(Uri.parse(text).isValid()).toBe(false);
      expect(Uri.merge('http://a/', text).isAbsolute()).toBe(true);
    }
  });
});

describe('the verdict', () => {
  it('checks for a whole URI, which a word or a path is not', () => {
    const whole = ['https://a/', 'mailto:a@b.c', new URL('https://a/'), Uri.parse('urn:a')];
    expect([...whole, 'hello', 'example.com', '/a', '//a', ''].filter((input) => Uri.check(input))).toEqual(whole);
  });

  it.each([
    'http://a',
    'http://a:/',
    '//a/b',
    '../a?b#c',
    'a/b:c',
    'urn:isbn:1',
    'x://[v7.a:b]',
    'file:///c:/a',
    'mailto:a@b.c,d@e.f?subject=x',
    'mailto:?to=a@b.c',
    'mailto:%22a%20b%22@%C3%A9.fr',
    'constructor://__proto__',
  ])('accepts %s', (text) => {
    expect(Uri.parse(text).findProblem()).toBeUndefined();
  });

  it.each([
    ['', /empty/],
    ['1a:b', /scheme "1a"/],
    [':a', /path/],
    ['//a@b@c', /user info/],
    ['//[::1', /host/],
    ['//é', /host/],
    ['//a:65536', /port/],
    ['//a:1e3', /port/],
    ['/a b', /path/],
    ['/%zz', /path/],
    ['/a\n', /path/],
    ['?a[]', /query/],
    ['#a#', /fragment/],
    ['HTTP:///a', /Add a host/],
    ['file:a', /absolute path/],
    ['file://u@h/a', /no user/],
    ['mailto:a', /address/],
    ['mailto:a%0A@b.c', /address/],
  ])('says what is wrong with %j', (text, problem) => {
    expect(Uri.parse(text).findProblem()).toMatch(problem);
  });

  it.each([...'{}|\\^`'])('admits %s only with allowUnwise, and never in a host', (character) => {
    const text = `http://a/${character}?${character}#${character}`;
    expect([Uri.check(text), Uri.check(text, { allowUnwise: true })]).toEqual([false, true]);
    expect(Uri.check(`http://a${character}b/`, { allowUnwise: true })).toBe(false);
  });

  it('calls a reference relative only when it stays on the host', () => {
    expect(['a', '/a', '//a', 'x:a', 'a b'].filter((text) => Uri.parse(text).isValidRelative())).toEqual(['a', '/a']);
  });
});

describe('hosts', () => {
  it.each([
    ['1.2.3.4', 'ipv4'],
    ['[::ffff:1.2.3.4]', 'ipv6'],
    ['[v1.x]', 'ipvfuture'],
    ['a-b.example.', 'dns-name'],
    ['a_b', 'registered-name'],
    ['1.2.3.256', 'registered-name'],
    ['0x7f000001', 'registered-name'],
    ['a-.b', 'registered-name'],
    ['a'.repeat(64), 'registered-name'],
    ['::1', undefined],
  ])('takes %s for %s', (host, kind) => {
    expect(hostKind(host)).toBe(kind);
  });

  it('agrees with Node on IP addresses', () => {
    const joined = (separator: string, ...groups: string[]) =>
      fc.array(fc.constantFrom(...groups), { maxLength: 9 }).map((list) => list.join(separator));
    fc.assert(
      fc.property(
        joined(':', '', '', '0', '1', 'a', 'fFfF', '12345', '1.2.3.4'),
        joined('.', '0', '9', '255', '256', '01'),
        (six, four) => {
          expect([hostKind(`[${six}]`) === 'ipv6', hostKind(four) === 'ipv4']).toEqual([isIPv6(six), isIPv4(four)]);
        },
      ),
      seeded,
    );
  });

  it('allows only the kinds asked for', () => {
    expect(Uri.check('http://1.2.3.4', { hostKinds: ['dns-name', 'registered-name'] })).toBe(false);
    expect(isHost('a.example', { hostKinds: ['registered-name'] })).toBe(true);
  });
});

describe('encoders', () => {
  it.each([
    [encodeUserInfo, isUserInfo],
    [encodePath, isPath],
    [encodeQuery, isQuery],
    [encodeFragment, isFragment],
  ])('%o gives a valid part, and never encodes twice', (encode, check) => {
    expect(encode('%2F 😀%')).toBe('%2F%20%F0%9F%98%80%25');
    fc.assert(
      fc.property(anyText, (text) => check(encode(text)) && encode(encode(text)) === encode(text)),
      seeded,
    );
  });
});

describe('with', () => {
  const uri = Uri.parse('http://u@a:1/b?c#d');

  it('replaces, encodes and removes parts', () => {
    expect(`${uri.with({ host: '::1', path: '/x?y', query: 'a#b', userInfo: null, fragment: undefined })}`).toBe(
      'http://[::1]:1/x%3Fy?a%23b',
    );
    expect(`${Uri.parse('').with({ path: '//a' })}`).toBe('/.//a');
  });

  it.each([{ host: 'a/b' }, { scheme: 'a:' }, { port: 1.5 }, { path: 'b' }, { host: null }, { hostname: 'a' }])(
    'refuses %j',
    (changes) => {
      expect(() => uri.with(changes as UriChanges)).toThrow(TypeError);
    },
  );
});

describe('normalize and equals', () => {
  it.each([
    ['HTTP://%45x%c3%a9.COM:080', 'http://ex%C3%A9.com/'],
    ['https://%2f@a:/b/%2e%2E/%7e%2f c?%2f#%2f', 'https://%2F@a/~%2F%20c?%2F#%2F'],
    ['http://[::A]:443/?', 'http://[::a]:443/?'],
    ['../a/./b', '../a/./b'],
  ])('writes %s as %s', (text, normal) => {
    expect(`${Uri.parse(text).normalize()}`).toBe(normal);
    expect(Uri.parse(text).equals(normal)).toBe(true);
  });

  it('tells different resources apart', () => {
    expect(Uri.parse('http://a/b%2Fc').equals('http://a/b/c')).toBe(false);
    expect(Uri.parse('http://\u212a/').equals('http://k/')).toBe(false);
  });

  it('changes nothing the second time, and keeps a valid URI valid', () => {
    fc.assert(
      fc.property(
        anyText.filter((text) => Uri.parse(text).isValid()),
        (text) => {
          const normal = Uri.parse(`${Uri.parse(text).normalize()}`);
          expect([`${normal.normalize()}`, normal.isValid()]).toEqual([`${normal}`, true]);
        },
      ),
      seeded,
    );
  });
});

describe('schemes', () => {
  it('knows default ports and the mailto address', () => {
    expect(
      ['http://a', 'HTTPS://a', 'http://a:0', 'http://a:x', 'x://a'].map((text) => Uri.parse(text).effectivePort),
    ).toEqual([80, 443, 0, Number.NaN, undefined]);
    expect(['mailto:a%2Bb@c.d?x', 'x:a@b'].map((text) => Uri.parse(text).address)).toEqual(['a+b@c.d', undefined]);
  });

  it("carries a user's scheme to derived URIs, and to no others", () => {
    const base = Uri.parse('ws://a:80/', {
      schemes: { ws: { defaultPort: 80, findProblem: ({ fragment }) => fragment && 'Drop the fragment.' } },
    });
    expect(`${Uri.merge(base, 'b').normalize()}`).toBe('ws://a/b');
    expect(base.with({ fragment: 'x' }).findProblem()).toBe('Drop the fragment.');
    expect(Uri.parse('ws://a').effectivePort).toBeUndefined();
  });
});
