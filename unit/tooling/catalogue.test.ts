import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allRules } from 'xnode-sdk/forms';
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
