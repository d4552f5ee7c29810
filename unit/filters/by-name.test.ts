import { expect, expectTypeOf, test } from 'vitest';
import {
  boolean,
  callback,
  compress,
  createFilter,
  decompress,
  filter,
  filterChain,
  inflector,
  stringPrefix,
  stringSuffix,
  stringToUpper,
  stringTrim,
  stripNewlines,
  toInt,
} from 'xnode-sdk/filters';

test.each(['toint', 'ToInt', 'Int', 'Laminas\\Filter\\ToInt', '\\Zend\\Filter\\Int', 'Zend_Filter_Int'])(
  '%s names ToInt',
  (name) => expect(filter(name, '3.9', [])).toBe(3),
);

test('the older names and the namespaced ones work', () => {
  expect(filter('Whitelist', 'a', { list: ['b'] })).toBeNull();
  expect(filter('Blacklist', 'a', { list: ['a'] })).toBeNull();
  expect(filter('Null', '', null)).toBeNull();
  expect(filter('Laminas\\I18n\\Filter\\Alpha', 'a1')).toBe('a');
  expect(filter('Zend_Filter_Word_DashToCamelCase', 'a-b')).toBe('AB');
});

test.each(['Trim', 'constructor', '__proto__', ''])('"%s" is no filter', (name) => {
  expect(() => createFilter(name)).toThrow(`There is no filter named "${name}"`);
});

test.each<[string, object, string]>([
  ['StringTrim', { chars: 'x' }, 'chars'],
  ['StringTrim', JSON.parse('{"__proto__": "x"}'), '__proto__'],
  ['StringTrim', { charlist: [] }, 'charlist'],
  ['StringToLower', { encoding: 'ISO-8859-1' }, 'encoding'],
  ['StringPrefix', {}, 'prefix'],
  ['Boolean', { type: 'constructor' }, 'type'],
  ['Boolean', { casting: 'false' }, 'casting'],
  ['ToNull', { type: 64 }, 'type'],
  ['Callback', { callback: 'strtolower' }, 'callback'],
  ['AllowList', { list: 'a' }, 'list'],
  ['RealPath', { exists: true }, 'exists'],
  ['HtmlEntities', { quotestyle: 51 }, 'quoteStyle'],
  ['StripTags', { allowTags: [1] }, 'allowTags'],
  ['PregReplace', { pattern: '/(/' }, 'pattern'],
  ['PregReplace', { pattern: '/a/', replacement: ['b'] }, 'replacement'],
  ['UriNormalize', { enforcedScheme: 'http://' }, 'enforcedScheme'],
  ['WordSeparatorToDash', { separator: '' }, 'separator'],
  ['Inflector', { target: ':a', rules: [] }, 'rules'],
  ['NumberFormat', { style: 5 }, 'style'],
  ['NumberFormat', { locale: 'de', style: 2 }, 'locale'],
  ['NumberParse', { locale: 'xx_XX' }, 'locale'],
  ['NormalizedToLocalized', { date_format: 'Y-m-d' }, 'dateFormat'],
  ['LocalizedToNormalized', { precision: -1 }, 'precision'],
  ['Compress', { adapter: 'Bz2' }, 'adapter'],
  ['Compress', { adapter: 'Rar' }, 'adapter'],
  ['Compress', { options: { level: 10 } }, 'level'],
  ['Compress', { adapter: 'Zip', options: { archive: '/tmp/a.zip' } }, 'archive'],
  ['Compress', { adapter: 'Tar', options: { target: 'é'.repeat(51) } }, 'target'],
  ['Decompress', { max_bytes: -1 }, 'maxBytes'],
  ['Decompress', { output: 'json' }, 'output'],
  ['Encrypt', {}, 'key'],
  ['Encrypt', { key: 'a', passphrase: 'b' }, 'passphrase'],
  ['Encrypt', { key: new Uint8Array(5) }, 'key'],
  ['Encrypt', { passphrase: '' }, 'passphrase'],
  ['Encrypt', { passphrase: 'a', iterations: 1 }, 'iterations'],
  ['Encrypt', { key: 'a', vector: '1234567890123456' }, 'vector'],
  ['Encrypt', { public_key: '/path/to/key.pem' }, 'publicKey'],
  ['FileRename', { randomize: 'yes' }, 'randomize'],
])('%s with %j throws when it is made, naming %s', (name, options, option) => {
  expect(() => createFilter(name, options)).toThrow(`"${option}"`);
});

test('a chain runs higher priorities first, and equal ones in order', () => {
  const add = (suffix: string) => stringSuffix({ suffix });
  const chain = filterChain([
    { filter: add('d'), priority: 1 },
    add('b'),
    add('c'),
    { filter: add('a'), priority: 1001 },
  ]);
  expect(chain('')).toBe('abcd');
  expect(filterChain([])(5)).toBe(5);
  expect(() => filterChain(['StringTrim' as never])).toThrow('must be a function');
});

test('a chain by name holds filters by name and callbacks', () => {
  const filters = [
    { name: 'StringSuffix', options: { suffix: 'c' } },
    { name: 'StringTrim', priority: 2000 },
  ];
  expect(filter('FilterChain', ' a ', { filters, callbacks: [{ callback: (text: string) => `${text}b` }] })).toBe(
    'abc',
  );
  expect(() => createFilter('FilterChain', { filters: [{ name: 'Nope' }] })).toThrow('"Nope"');
});

test('a file filter needs no File before its name, unless a text filter has that name', async () => {
  const file = new File(['Ab'], 'a.txt');
  expect(filter('RenameUpload', file, { target: 'b.txt' })).toMatchObject({ name: 'b.txt' });
  expect(await ((await filter('UpperCase', file)) as File).text()).toBe('AB');
});

test('a chain waits for an asynchronous filter before the next', async () => {
  const result = filterChain([stringTrim(), async (value: string) => `${value}!`, stringToUpper()])(' a ');
  expectTypeOf(result).toEqualTypeOf<Promise<unknown>>();
  expect(await result).toBe('A!');
});

test('a chain is typed as a promise only when one of its filters gives one', () => {
  expectTypeOf(filterChain([stringTrim(), { filter: toInt() }, stripNewlines()])('1')).toEqualTypeOf<unknown>();
  expectTypeOf(filterChain([stringTrim(), { filter: compress() }])('1')).toEqualTypeOf<Promise<unknown>>();
});

test('a callback gets its parameters after the value', () => {
  const join = (...parts: unknown[]) => parts.join('-');
  expect(filter('Callback', 'a', { callback: join, callback_params: ['b', ['c']] })).toBe('a-b-c');
  expect(callback({ callback: join })('a')).toBe('a');
});

test('the inflector factory takes functions, and says how to use names', () => {
  expect(inflector({ target: ':a', rules: { ':a': [stringPrefix({ prefix: '/' })] } })({ a: 'b' })).toBe('/b');
  expect(() => inflector({ target: ':a', rules: { ':a': 'StringTrim' } })).toThrow("createFilter('Inflector'");
});

test('a result has the type that its value leads to', async () => {
  const text: string = stringTrim()(' a ');
  const number: number | null = toInt()('1' as string | null);
  const flag: boolean = boolean()('0');
  const lines: string[] = stripNewlines()(['a\n']);
  const unpacked: string = await decompress()(await compress()('a'));
  expect([text, number, flag, lines, unpacked]).toEqual(['a', 1, false, ['a'], 'a']);
});
