import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allRules } from 'xnode-sdk/forms';
import { ruleKey } from '../../lib/rules/rule-name.js';
import { entries } from '../../lib/tooling/build/catalogue.js';
import { generatedFiles } from '../../lib/tooling/build/tables.js';

const textOf = (file: string) => readFileSync(new URL(`../../lib/${file}`, import.meta.url), 'utf8');

test.each([...generatedFiles()])('lib/%s is what `npm run tables` writes', (file, text) => {
  expect(textOf(file)).toBe(text);
});

test('no two entries of a table go by one name', () => {
  const keys = entries.flatMap(({ table, keys }) => keys.map((key) => `${table} ${key}`));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('each rule is listed under the name in its definition', () => {
  const rules = entries.filter(({ table }) => table === 'validators' || table === 'filters');
  expect(rules.map(({ table, name }) => allRules[table][name].definition.name)).toEqual(rules.map(({ name }) => name));
});

test('whatever a page can run has a chunk', () => {
  expect(entries.filter(({ file, chunk }) => file && !chunk)).toEqual([]);
});

/** The names that the exporters write, as the PHP source lists them. */
const exported = [
  ['validators', 'laminas/src/Export/ValidatorOptions.php', /^ {12}(?:I18n\\)?(?:Validator\\)?([\w\\]+)::class =>/gm],
  ['validators', 'laminas/src/Export/FileValidatorOptions.php', /^ {12}(File\\\w+)::class =>/gm],
  ['validators', 'laminas/src/Export/ConditionWriter.php', /(?<=NAMES = .*)'(\w+)'/g],
  ['filters', 'laminas/src/Export/FilterOptions.php', /^ {12}(?:I18n\\)?(?:Filter\\)?([\w\\]+)::class =>/gm],
  ['elements', 'laminas/src/Export/ElementWriter.php', /::class => '(?!fieldset)([\w-]+)'/g],
  ['validators', 'laminas/zend/Export/ValidatorOptions.php', /^ {12}'\w+' => \['(\w+)'/gm],
  ['filters', 'laminas/zend/Export/FilterOptions.php', /(?:onText\(|inUtf8\(\$filter, |'name' => )'(\w+)'/g],
].map(([table, file, pattern]) => ({
  table,
  file,
  keys: [...textOf(file).matchAll(pattern)].map(([, name]) => ruleKey(name)),
}));

test.each(exported)('the page can run all the $table of lib/$file', ({ table, keys }) => {
  const known = entries.filter((entry) => entry.table === table && entry.file).flatMap((entry) => entry.keys);
  expect(keys.length).toBeGreaterThan(3);
  expect(keys.filter((key) => !known.includes(key))).toEqual([]);
});

const notInLists = [
  // The exporter writes these by other means, or as their parent class.
  /^(ValidatorChain|FilterChain|Reset|Word\w+To(CamelCase|Dash|Underscore)|WordUnderscoreToSeparator)$/,
  // These are Zend Framework 1's, or only a server can run them as the server does.
  /^(\w*Localized\w*|Callback|RealPath|File(Rename\w*|\w+Case)|\w*(En|De)crypt|(C|Dec)ompress)$/,
];

test('an exporter lists each rule and element that the page can run', () => {
  const isListed = (entry) =>
    exported.some(({ table, keys }) => table === entry.table && keys.some((key) => entry.keys.includes(key)));
  const names = entries
    .filter((entry) => entry.file && entry.table !== 'inputs' && !entry.exportsOnly && !isListed(entry))
    .map(({ name }) => name);
  expect(names.filter((name) => !notInLists.some((pattern) => pattern.test(name)))).toEqual([]);
});
