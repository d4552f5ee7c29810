import { expect, test } from 'vitest';
import {
  booleanOption,
  camelCaseOptions,
  listOption,
  numberOption,
  objectOption,
  stringOption,
} from '../../lib/options/checks.js';
import { byPriority } from '../../lib/rules/priority.js';
import { ruleKey } from '../../lib/rules/rule-name.js';

test.each([
  [
    'stringlength',
    ['StringLength', 'string_length', '\\Laminas\\Validator\\StringLength', 'Zend_Validate_StringLength'],
  ],
  ['isint', ['ISINT', 'Zend\\I18n\\Validator\\IsInt']],
  ['filesize', ['fileSize', 'File\\Size', 'Laminas\\Validator\\File\\Size', 'Zend_Validate_File_Size']],
  ['worddashtocamelcase', ['Laminas\\Filter\\Word\\DashToCamelCase', 'Zend_Filter_Word_DashToCamelCase']],
  ['datetimelocal', ['datetime-local', 'Laminas\\Form\\Element\\DateTimeLocal']],
  ['form', ['Laminas\\Form\\Form']],
  ['appvalidatordigits', ['App\\Validator\\Digits']],
])('every spelling of %s has that key', (key, names) => {
  expect(new Set(names.map(ruleKey))).toEqual(new Set([key]));
});

test('options are read as PHP writes them', () => {
  expect([numberOption('R', 'o', '2.5'), numberOption('R', 'o', null, Infinity)]).toEqual([2.5, Infinity]);
  expect(['0', '1', 0, '', undefined].map((value) => booleanOption('R', 'o', value, true))).toEqual([
    false,
    true,
    false,
    false,
    true,
  ]);
  expect(listOption('R', 'o', { 0: 'a', 2: 'b' })).toEqual(['a', 'b']);
  expect(objectOption('R', 'o', [])).toEqual({});
});

test.each([
  ['a number', () => numberOption('Rule', 'size', 'ten')],
  ['a number', () => numberOption('Rule', 'size', NaN)],
  ['a number', () => numberOption('Rule', 'size', undefined)],
  ['a string', () => stringOption('Rule', 'size', 1)],
  ['true or false', () => booleanOption('Rule', 'size', 'false')],
  ['an array', () => listOption('Rule', 'size', 'a')],
  ['an object', () => objectOption('Rule', 'size', [1])],
])('an option that is not %s is refused by name', (expected, read) => {
  expect(read).toThrow(new TypeError(`Rule: option "size" must be ${expected}.`));
});

test('option keys become camelCase at the top level only, and __proto__ stays a key', () => {
  const options = camelCaseOptions(
    'R',
    JSON.parse('{"allow_white_space":{"a_b":1},"baseValue":2,"__proto__":{"min":3}}'),
  );
  expect(Object.entries(options)).toEqual([
    ['allowWhiteSpace', { a_b: 1 }],
    ['baseValue', 2],
    ['__proto__', { min: 3 }],
  ]);
  expect(options.min).toBeUndefined();
});

test('a chain runs its highest priority first and ties in order', () => {
  const links = [{ name: 'a', priority: 0 }, { name: 'b' }, { name: 'c', priority: 2 }, { name: 'd', priority: 1 }];
  expect(byPriority(links, 1).map(({ name }) => name)).toEqual(['c', 'b', 'd', 'a']);
  expect(links[0]?.name).toBe('a');
});
