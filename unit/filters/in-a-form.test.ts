import { expect, test } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { vectors } from '../support/vectors.js';

const formWith = (filters, validators = []) =>
  createForm({ input_filter: { x: { filters, validators } } }, { rules: allRules });

/** What Laminas needs too, to make or run these. */
const neededOptions = {
  DataUnitFormatter: { unit: 'B' },
  Inflector: { target: ':a', rules: { a: 'b' } },
  PregReplace: { pattern: '/a/' },
  StringPrefix: { prefix: 'a' },
  StringSuffix: { suffix: 'a' },
};
const needsServer = /\\(Callback|Encrypt|Decrypt)$/;

test.each(Object.entries<string[]>(vectors('laminas-filter-names.json')))(
  '%s runs or is left to the server, alike under each of its names',
  async (className, aliases) => {
    const options = neededOptions[className.split('\\').at(-1)];
    const answers = [];
    for (const name of [className, ...aliases]) {
      const form = formWith([{ name, options }]);
      expect(form.serverOnly).toEqual(needsServer.test(className) ? [{ name: 'x', rule: name }] : []);
      answers.push(await form.validateAsync({ x: ' 1-a_b/<C>\n' }).then(({ values }) => values, String));
    }
    expect(answers).toEqual(answers.map(() => answers[0]));
  },
);

test.each([
  ['Callback', { callback: 'strtolower' }],
  ['Callback', { callback: ['App\\Text', 'clean'], callback_params: [1] }],
  ['RealPath', { exists: true }],
  ['Encrypt', { adapter: 'BlockCipher', key: 'secret' }],
  ['Compress', { adapter: 'Bz2' }],
  ['Decompress', { adapter: 'Zip', options: { archive: 'a.zip' } }],
  ['NumberFormat', { style: 5 }],
])('%s with %j is left to the server, and so are the validators behind it', (name, options) => {
  const form = formWith([{ name, options }], [{ name: 'Digits' }]);
  expect(form.serverOnly).toEqual([{ name: 'x', rule: name }]);
  expect(form.validate({ x: 'abc' }).valid).toBe(true);
});

test('a chain runs the filters that it holds by their priorities', () => {
  const filters = [
    { name: 'StringSuffix', options: { suffix: 'c' } },
    { name: 'StringTrim', priority: 2000 },
  ];
  const form = formWith([
    { name: 'FilterChain', options: { filters, callbacks: [{ callback: (text) => `${text}b` }] } },
  ]);
  expect(form.validate({ x: ' a ' }).values).toEqual({ x: 'abc' });
});

test.each([
  ['FilterChain', { filters: [{ name: 'StringTrim' }, { name: 'App\\Slug', server_only: true }] }, 'App\\Slug'],
  ['FilterChain', { callbacks: [{ callback: 'strtolower' }] }, 'Callback'],
  ['Inflector', { target: ':a', rules: { ':a': [{ name: 'App\\Slug', server_only: true }] } }, 'App\\Slug'],
])('a server-only filter inside %s is listed, and no validator runs behind it', (name, options, rule) => {
  const form = formWith([{ name, options }], [{ name: 'Digits' }]);
  expect(form.serverOnly).toEqual([{ name: 'x', rule }]);
  expect(form.validate({ x: 'abc' }).valid).toBe(true);
});

test("an inflector finds its filters among the form's rules", () => {
  const options = {
    target: ':page.:suffix',
    rules: { ':page': ['WordCamelCaseToDash', 'StringToLower'], suffix: 'html' },
  };
  const form = createForm({ input_filter: { x: { filters: [{ name: 'Inflector', options }] } } }, { rules: allRules });
  expect(form.validate({ x: { page: 'aboutUs' } }).values).toEqual({ x: 'about-us.html' });
});

test.each([
  ['HtmlEntities', 'quoteStyle', 0, 'quotestyle', '"é', '"&eacute;'],
  ['StripTags', 'allow_tags', ['b'], 'allowTags', '<b>a</b><i>', '<b>a</b>'],
  ['WordSeparatorToSeparator', 'searchSeparator', ':', 'search_separator', 'a:b', 'a-b'],
  ['WordDashToSeparator', 'Separator', ':', 'separator', 'a-b', 'a:b'],
])('%s honours the spelling %s, and warns that the server does not', (name, spelling, value, suggestion, x, output) => {
  const form = formWith([{ name, options: { [spelling]: value } }]);
  expect(form.validate({ x }).values).toEqual({ x: output });
  expect(form.warnings).toMatchObject([{ path: `input_filter.x.filters[0].options.${spelling}`, suggestion }]);
  expect(formWith([{ name, options: { [suggestion]: value } }]).warnings).toEqual([]);
});

test.each(['allowWhiteSpace', 'allowwhitespace', 'allow_white_space', 'AllowWhiteSpace'])(
  'the Alpha filter reads %s as Laminas does, with no warning',
  (spelling) => {
    const form = formWith([{ name: 'Alpha', options: { [spelling]: true } }]);
    expect([form.validate({ x: 'a b!' }).values, form.warnings]).toEqual([{ x: 'a b' }, []]);
  },
);

test('an option of a filter that has none is reported, and an unknown one throws with its likely spelling', () => {
  expect(formWith([{ name: 'ToInt', options: { base: 16 } }]).warnings).toMatchObject([
    { message: expect.stringContaining('ToInt has no options') },
  ]);
  expect(() => formWith([{ name: 'StringTrim', options: { charlsit: ':' } }])).toThrow('Did you mean "charlist"?');
});

test('NumberParse stops within a number only in an exported form, where it must take what the server takes', () => {
  const input_filter = { x: { required: true, filters: [{ name: 'NumberParse' }] } };
  const parsed = (spec) => createForm(spec, { rules: allRules }).validate({ x: '1.234,56' }).values;
  expect([parsed({ input_filter }), parsed({ exported: 1, input_filter })]).toEqual([{ x: '1.234,56' }, { x: 1.234 }]);
});
