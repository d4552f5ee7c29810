import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filter, stringTrim } from 'xnode-sdk/filters';
import { trimWhiteSpace } from '../../lib/filters/text/string-trim.js';

type Case = [name: string, options: object, input: unknown, output: unknown];
const check = (...[name, options, input, output]: Case) => expect(filter(name, input, options)).toEqual(output);
const title = '%s with %j turns %j into %j';

test.each<Case>([
  ['StringTrim', {}, '\u0085\u180e\u3000a\ufeff\0 ', 'a\ufeff\0'],
  ['StringTrim', { char_list: 'a-c]\\^😀' }, '😀]^b-a\\', 'b'],
  ['StringTrim', { charlist: '' }, ' a ', 'a'],
  ['StringToLower', { encoding: 'UTF-8' }, 'ΟΔΟΣ', 'οδοσ'],
  ['UpperCaseWords', {}, 'ǆa ßa ﬁX a.B 1a', 'ǅa Ssa Fix A.b 1A'],
  ['StripNewlines', {}, { a: 'x\n', b: 1, c: null, d: ['\n'] }, { a: 'x', b: '1', c: '', d: ['\n'] }],
  ['Digits', {}, -3, '-3'],
  ['Digits', {}, -3.5, '35'],
  ['Alnum', { locale: 'ja_JP', allowwhitespace: 1 }, '日本 é a1', '  a1'],
  ['Alpha', { locale: 'kok_IN' }, 'é1', 'é'],
  ['WordCamelCaseToDash', {}, 'ÉcoleÉlémentaire', 'École-Élémentaire'],
  ['WordDashToSeparator', { separator: '$&' }, 'a-b', 'a$&b'],
  ['WordSeparatorToCamelCase', { separator: '.' }, 'a.b..c.', 'AB.c.'],
  ['WordSeparatorToDash', { search_separator: '::' }, 'a::b', 'a-b'],
  ['PregReplace', { pattern: ['/a/', '/b/'], replacement: ['b$0'] }, 'ab', 'a'],
  ['RealPath', { exists: false }, '/a//b/../../../c/./', '/c'],
  ['RealPath', {}, 'a/../../b', '../b'],
  ['RealPath', {}, 'a/..', '.'],
  [
    'HtmlEntities',
    { doublequote: false },
    '&eacute; &bogus; &#x41; &constructor;',
    '&eacute; &amp;bogus; &#x41; &amp;constructor;',
  ],
  ['HtmlEntities', { quote_style: 19 }, "é'", 'é&apos;'],
])(title, check);

test.each<Case>([
  ['Boolean', { type: 'all' }, 'FALSE', false],
  ['Boolean', { type: 'boolean' }, '', true],
  ['Boolean', { type: 'integer', casting: false }, 1, true],
  ['Boolean', { type: 'integer', casting: false }, '1', '1'],
  ['Boolean', { type: ['localized', 16], translations: { nein: false } }, 'nein', false],
  ['Boolean', { type: 'localized', casting: false, translations: [] }, 'constructor', 'constructor'],
  ['Boolean', { translations: { nein: false } }, 'nein', true],
  ['ToNull', { type: 'float' }, 0, 0],
  ['Boolean', { type: 'float' }, 0, true],
  ['Boolean', { type: 'float', casting: false }, 1, 1],
  ['ToNull', ['zero', 'array'], '0', null],
  ['ToNull', ['zero', 'array'], '', ''],
  ['Boolean', ['false'], 'false', false],
  ['ToNull', { type: '4' }, {}, null],
  ['ToNull', { type: [] }, '', ''],
  ['AllowList', {}, 'a', null],
  ['DenyList', { list: { x: [1] }, strict: true }, [1], null],
])(title, check);

test.each<Case>([
  ['StripTags', {}, 'a<!<!-- x -->-- y -->b', 'ab'],
  ['StripTags', {}, 'a<!-->b', 'a'],
  ['StripTags', ['b'], '<b><i>a', '<b>a'],
  ['StripTags', { allowTags: { 0: 'b', A: 'HREF' } }, `<B href="x"><a HREF = 'y' id="z" b=c>`, `<b><a href='y'>`],
  ['StripTags', { allow_tags: 'i', allow_attribs: 'id' }, '<i id="">a</i><constructor><>', '<i id="">a</i>'],
  [
    'UriNormalize',
    {},
    'HTTP://Ü@EXAMPLE.com:8080/a b/é!?x=%2b%2f y#',
    'http://Ü@example.com:8080/a%20b/%C3%A9%21?x=%2B/%20y',
  ],
  ['UriNormalize', {}, 'http://bad host/./', 'http://bad host/./'],
  ['UriNormalize', {}, 'FTP://EXAMPLE.com/./', 'FTP://EXAMPLE.com/./'],
  ['UriNormalize', {}, 'MAILTO:a@example.com', 'mailto:a@example.com'],
  ['UriNormalize', {}, 'file:///a/../b', 'file:///b'],
  ['UriNormalize', { default_scheme: 'http' }, '//Example.com:80', '//example.com:80/'],
  ['UriNormalize', { enforcedScheme: 'http' }, '10.0.0.1:8080/a?b', 'http://10.0.0.1:8080/a?b'],
])(title, check);

const page = { target: ':page.:suffix', rules: { ':page': 'StringToUpper', suffix: 'html' } };

test.each<Case>([
  ['Inflector', page, { ':page': 'a' }, 'A.html'],
  ['Inflector', page, { page: '$1', suffix: ':page' }, '$1.:page'],
  ['Inflector', page, { suffix: 'txt' }, { suffix: 'txt' }],
  ['Inflector', { ...page, throw_target_exceptions_on: false }, {}, ':page.html'],
  ['Inflector', { target: 'c:#a', rules: { ':a': [] }, targetReplacementIdentifier: '#' }, { a: 1 }, 'c:1'],
])(title, check);

test("a form's own trimming gives what stringTrim gives", () => {
  const texts = fc.string({ unit: fc.constantFrom(...'   a~!é\t\n\0\x7f\u00a0\ufeff\u3000'), maxLength: 6 });
  const [quick, general] = [trimWhiteSpace(), stringTrim()];
  const property = fc.property(fc.oneof(texts, fc.constantFrom(null, 1, [' a '])), (value) => {
    expect(quick(value)).toEqual(general(value));
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});
