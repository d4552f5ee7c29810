import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createFilter, FilterError } from 'xnode-sdk/filters';
import { allFilters } from '../../lib/filters/all-filters.js';
import { noise } from './noise.js';

const key = noise(32);
const options: Record<string, object> = {
  AllowList: { list: ['a', 1, [1], null] },
  Callback: { callback: (value: unknown) => value },
  DataUnitFormatter: { unit: 'B' },
  Decrypt: { key },
  Encrypt: { key },
  FileDecrypt: { key },
  FileEncrypt: { key },
  HtmlEntities: { doubleQuote: false },
  Inflector: { target: ':a', rules: { ':a': ['StringToLower'] } },
  PregReplace: { pattern: '/a+/', replacement: '$0$0' },
  StringPrefix: { prefix: 'a' },
  StringSuffix: { suffix: 'a' },
  StripTags: { allowTags: ['a'], allowAttribs: ['a'] },
  UriNormalize: { enforcedScheme: 'http' },
};
const filters = Object.keys(allFilters).map((name) => [name, createFilter(name, options[name])] as const);

const anyValue = fc.oneof(
  fc.anything({ withBigInt: true, withDate: true, withMap: true, withNullPrototype: true, withTypedArray: true }),
  fc.string({ unit: fc.constantFrom(...'<>!-&#;/.:?%@"=, a1É٣', '\ud800', '\0') }),
  fc.dictionary(
    fc.constantFrom('a', 'year', 'month', 'day', 'hour', 'minute', '__proto__'),
    fc.oneof(fc.nat(), fc.anything()),
  ),
  fc.uint8Array().map((bytes) => new File([bytes], 'a.txt')),
  fc.constantFrom(Symbol(), () => {}),
);

test.each(filters)('%s throws on no value, and rejects only with a FilterError', async (_, run) => {
  for (const value of fc.sample(anyValue, { seed: 4, numRuns: 300 })) {
    const result = run(value);
    if (result instanceof Promise) await result.catch((error) => expect(error).toBeInstanceOf(FilterError));
  }
  expect(Object.keys(Object.prototype)).toEqual([]);
});

const million = (piece: string) => piece.repeat(1e6 / piece.length);

// A pattern that backtracked would need hours for any of these.
test.each<[string, string, unknown]>([
  ['StringTrim', `a${million(' ')}a `, `a${million(' ')}a`],
  ['Digits', million('a1'), '1'.repeat(5e5)],
  ['Alpha', million('1é'), 'é'.repeat(5e5)],
  ['BaseName', `${million('/')}a`, 'a'],
  ['Dir', `a${million('/')}b`, 'a'],
  ['RealPath', million('a/../'), '.'],
  ['UpperCaseWords', `a${million("'")}A`, `A${million("'")}a`],
  ['HtmlEntities', `&${million('a')}`, `&amp;${million('a')}`],
  ['StripTags', million('<'), ''],
  ['StripTags', `${'<!'.repeat(1e5)}${'---->'.repeat(1e5)}a`, 'a'],
  ['StripTags', `<a ${million('a')}>`, '<a>'],
  ['StripTags', `<a a${million(' ')}>`, '<a>'],
  ['StripTags', `<a ${million('b=\'"')}>`, '<a>'],
  ['UriNormalize', `a/${million('b/../')}`, 'http://a/'],
  ['UriNormalize', `a/${million('%')}`, `http://a/${'%25'.repeat(1e6)}`],
  ['WordCamelCaseToDash', million('A'), million('A')],
  ['WordDashToCamelCase', million('-'), '-'.repeat(5e5)],
  ['NumberParse', `1${million(',000')},0`, `1${million(',000')},0`],
  ['NumberParse', `1${million(' ')}`, 1],
  ['LocalizedToNormalized', `${million('1')}x`, `${million('1')}x`],
  ['NormalizedToLocalized', `${million('1')}x`, `${million('1')}x`],
])('%s gets through a hostile megabyte (case %#)', (name, input, output) => {
  expect(createFilter(name, options[name])(input) === output).toBe(true);
});
