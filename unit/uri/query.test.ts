import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatQuery, parseQuery } from 'xnode-sdk/uri';
import { vectors } from '../support/vectors.js';

const recorded = (name: string): { input: never; output: unknown }[] =>
  vectors('php-encodings.json').find(({ operation }: { operation: string }) => operation === name).cases;

describe('parseQuery', () => {
  it.each(recorded('parseQuery'))('reads $input as PHP does', ({ input, output }) => {
    expect(parseQuery(input)).toStrictEqual(output);
  });

  it('keeps dots and spaces in names, and skips a leading question mark', () => {
    expect(parseQuery('?a.b=1&c+d=2')).toEqual({ 'a.b': '1', 'c d': '2' });
  });

  it('reads a name the same whether or not its brackets are encoded', () => {
    const names = fc.string({ unit: fc.constantFrom('a', '0', '[', ']', '[]', '[b]') });
    fc.assert(
      fc.property(names, (name) => void expect(parseQuery(encodeURIComponent(name))).toEqual(parseQuery(name))),
      { seed: 1, numRuns: 1000 },
    );
    expect(() => parseQuery('a%5B%5D%5B%5D', { maxDepth: 1 })).toThrow(/maxDepth/);
  });

  it('keeps the good text around a bad escape', () => {
    expect(parseQuery('a=é%FF%2B+%26%C3%A9%&b=%EF%BB%BF%')).toEqual({ a: 'é\ufffd+ &é%', b: '\ufeff%' });
  });

  it('keeps a list of 900 items a list', () => {
    const list = Array.from({ length: 900 }, (_, index) => `${index}`);
    expect(parseQuery(formatQuery({ list }))).toStrictEqual({ list });
  });

  it('reads any text or throws its own error, and pollutes nothing', () => {
    const unit = fc.constantFrom(
      ...'a0[]=&%+\ud800',
      '[]',
      '[0]',
      '%FF',
      '__proto__',
      '[__proto__]',
      '[constructor]',
      '[prototype]',
      '[length]',
    );
    const inherited = () => [Object.prototype, Array.prototype, Object].map(Reflect.ownKeys);
    const before = inherited();
    let parsed = 0;
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), (text) => {
        let outcome: unknown;
        try {
          outcome = Object.getPrototypeOf(parseQuery(text, { maxDepth: 2 }));
        } catch (error) {
          return /raise maxDepth/.test(`${error}`);
        }
        parsed++;
        return outcome === Object.prototype;
      }),
      { seed: 1, numRuns: 3000 },
    );
    expect(parsed).toBeGreaterThan(1000);
    expect(inherited()).toEqual(before);
  });

  it('gets through a megabyte of hostile text', () => {
    expect(parseQuery('&'.repeat(1e6))).toEqual({});
    expect(parseQuery(`a=${'%'.repeat(1e6)}`).a).toHaveLength(1e6);
    expect(Object.keys(parseQuery(`a${'['.repeat(1e6)}`))).toHaveLength(1);
    expect(() => parseQuery('a&'.repeat(5e5))).toThrow(/maxPairs/);
    expect(() => parseQuery(`a${'[]'.repeat(5e5)}`)).toThrow(/maxDepth/);
  });
});

describe('formatQuery', () => {
  it.each(recorded('formatQuery'))('writes $output as PHP does', ({ input, output }) => {
    expect(formatQuery(input)).toBe(output);
  });

  it('keeps any text as one value', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        expect(parseQuery(formatQuery({ a: [text] }))).toEqual({ a: [text] });
      }),
      { seed: 1 },
    );
  });

  it('refuses a file rather than dropping it', () => {
    expect(() => formatQuery({ a: new File([], 'a') })).toThrow(/"a" \(File\)/);
  });
});

it('reads a name the same whatever the other pairs hold', () => {
  const name = fc.string({ unit: fc.constantFrom('a', '0', '.', '+', '%41', '%', '%5B', '%5D', ']', 'é') });
  const pairs = fc.array(
    fc.oneof(
      name,
      fc.tuple(name, name).map((pair) => pair.join('=')),
    ),
  );
  fc.assert(
    // PHP ignores a name that starts with a bracket, but a bracket anywhere takes every name the long way.
    fc.property(pairs, (list) => void expect(parseQuery(list.join('&'))).toEqual(parseQuery([...list, '['].join('&')))),
    { seed: 3, numRuns: 500 },
  );
});

it('says what to pass in place of URLSearchParams', () => {
  expect(() => parseQuery(new URLSearchParams() as never)).toThrow(/takes text/);
});
