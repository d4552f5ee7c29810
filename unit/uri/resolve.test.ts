import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Uri } from 'xnode-sdk/uri';

// RFC 3986 sections 5.4.1 and 5.4.2.
const examples = {
  'g:h': 'g:h',
  g: 'http://a/b/c/g',
  './g': 'http://a/b/c/g',
  'g/': 'http://a/b/c/g/',
  '/g': 'http://a/g',
  '//g': 'http://g',
  '?y': 'http://a/b/c/d;p?y',
  'g?y': 'http://a/b/c/g?y',
  '#s': 'http://a/b/c/d;p?q#s',
  'g#s': 'http://a/b/c/g#s',
  'g?y#s': 'http://a/b/c/g?y#s',
  ';x': 'http://a/b/c/;x',
  'g;x': 'http://a/b/c/g;x',
  'g;x?y#s': 'http://a/b/c/g;x?y#s',
  '': 'http://a/b/c/d;p?q',
  '.': 'http://a/b/c/',
  './': 'http://a/b/c/',
  '..': 'http://a/b/',
  '../': 'http://a/b/',
  '../g': 'http://a/b/g',
  '../..': 'http://a/',
  '../../': 'http://a/',
  '../../g': 'http://a/g',
  '../../../g': 'http://a/g',
  '../../../../g': 'http://a/g',
  '/./g': 'http://a/g',
  '/../g': 'http://a/g',
  'g.': 'http://a/b/c/g.',
  '.g': 'http://a/b/c/.g',
  'g..': 'http://a/b/c/g..',
  '..g': 'http://a/b/c/..g',
  './../g': 'http://a/b/g',
  './g/.': 'http://a/b/c/g/',
  'g/./h': 'http://a/b/c/g/h',
  'g/../h': 'http://a/b/c/h',
  'g;x=1/./y': 'http://a/b/c/g;x=1/y',
  'g;x=1/../y': 'http://a/b/c/y',
  'g?y/./x': 'http://a/b/c/g?y/./x',
  'g?y/../x': 'http://a/b/c/g?y/../x',
  'g#s/./x': 'http://a/b/c/g#s/./x',
  'g#s/../x': 'http://a/b/c/g#s/../x',
  'http:g': 'http:g',
};

const uris = (...segments: string[]) =>
  fc
    .tuple(
      fc.constantFrom('http://a', 'http://a', 'http://a', 'http://u@[::1]:8', 'https://a', 'file://', 'x:/r', 'x:r'),
      fc.array(fc.constantFrom('/a', '/b', '/', '/c:d', '/%2F', ...segments), { maxLength: 4 }),
      fc.constantFrom('', '?', '?q', '?r'),
      fc.constantFrom('', '#', '#f'),
    )
    .map((pieces) => pieces.flat().join(''));

describe('resolve', () => {
  it.each(Object.entries(examples))('takes %j to %s', (reference, target) => {
    expect(`${Uri.merge('http://a/b/c/d;p?q', reference)}`).toBe(target);
  });

  it('agrees with URL on generated paths', () => {
    const path = fc.array(fc.constantFrom('a/', 'b', './', '../', '.', '..', 'c//')).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(
        path,
        (text) => void expect(`${Uri.merge('http://h/x/y', text)}`).toBe(new URL(text, 'http://h/x/y').href),
      ),
      { seed: 1, numRuns: 500 },
    );
  });

  it('keeps an IPv6 host, its port and %2F', () => {
    expect(`${Uri.merge(new URL('http://[::1]:81/a%2Fb/c'), '..%2Fd')}`).toBe('http://[::1]:81/a%2Fb/..%2Fd');
  });

  it('never turns a path into a host', () => {
    expect(Uri.parse(`${Uri.merge('x:/a', '..//b')}`).host).toBeUndefined();
  });

  it('refuses a base with no scheme', () => {
    expect(() => Uri.merge('/a/', 'b')).toThrow(/no scheme/);
  });
});

describe('makeRelative', () => {
  it.each([
    ['http://a/b/c/e', 'e'],
    ['http://a/b/x/', '../x/'],
    ['http://a/b/c/', './'],
    ['http://a/b/c/d', 'd'],
    ['http://a/b/c/d?q', '?q'],
    ['http://a/b/c/d?q#f', '#f'],
    ['http://a/b/c/e:f', './e:f'],
    ['http://a/b/c//e', './/e'],
    ['https://a/b/c/e', 'https://a/b/c/e'],
  ])('writes %s as %s', (target, reference) => {
    expect(`${Uri.parse(target).makeRelative('http://a/b/c/d?q')}`).toBe(reference);
  });

  it('gives text that resolves to the original', () => {
    fc.assert(
      fc.property(uris(), uris('/.', '/..'), (target, base) => {
        expect(`${Uri.merge(base, `${Uri.parse(target).makeRelative(base)}`)}`).toBe(target);
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});
