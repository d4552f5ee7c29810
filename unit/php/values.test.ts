import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { castToBool, castToFloat, castToInt, castToString } from '../../lib/php/casts.js';
import { compareLoosely, equalsLoosely, equalsStrictly } from '../../lib/php/compare.js';
import { isArray, isEmpty, isInt, isNumeric, isScalar } from '../../lib/php/types.js';

test('a numeric string is decimal, with ASCII white space around it at most', () => {
  expect(['1', '-1.5', '.5', '1.', '+1e3', ' 1', '1\n'].filter((text) => !isNumeric(text))).toEqual([]);
  expect(['', ' ', '.', '-', '1e', '0x1', '1_0', 'Infinity', '\u00a01', '1 1', true, null].filter(isNumeric)).toEqual(
    [],
  );
});

test('lists and plain objects are arrays, from any frame, and instances are not', () => {
  expect([[], {}, Object.create(null), runInNewContext('({})')].map(isArray)).toEqual([true, true, true, true]);
  expect([null, 'a', new Date(0), new Blob([]), new Map()].filter(isArray)).toEqual([]);
});

test('a whole number is an int while it fits in 64 bits', () => {
  // PHP_INT_MAX, at which ToInt stops, is 2^63 to JavaScript.
  expect([1, 2 ** 63, 2 ** 63 + 2048, 1.5, '1', NaN].filter(isInt)).toEqual([1, 2 ** 63]);
  expect(['', 0, false, null, undefined, []].filter(isScalar)).toEqual(['', 0, false]);
});

test('empty values are the ones that cast to false', () => {
  expect([null, undefined, false, 0, -0, '', '0', [], {}].filter(castToBool)).toEqual([]);
  expect(['0.0', ' ', 'false', NaN, [0], new Blob([])].filter(isEmpty)).toEqual([]);
});

test.each([
  [0.1 + 0.2, '0.3'],
  [1 / 3, '0.33333333333333'],
  [0.0001, '0.0001'],
  [0.00001, '1.0E-5'],
  [-1.5e25, '-1.5E+25'],
  [1e15, '1000000000000000'],
  [10000000000000.5, '10000000000000'],
  [-Infinity, '-INF'],
  [NaN, 'NAN'],
  [true, '1'],
  [false, ''],
  [null, ''],
  [Object.create(null), 'Array'],
  [Symbol('s'), 'Object'],
])('%s casts to the string %j', (value, text) => {
  expect(castToString(value)).toBe(text);
});

test('a string casts to the number it starts with', () => {
  expect([' 1.5kg', '1e3', '-.5', 'Infinity', '\u00a01', ''].map(castToFloat)).toEqual([1.5, 1000, -0.5, 0, 0, 0]);
  expect(['1e3', '-0.9', '1e30', 2 ** 64, NaN, [0], null].map(castToInt)).toEqual([1000, 0, 2 ** 63, 0, 0, 1, 0]);
});

test.each([
  ['9', '10'],
  ['10', '9a'],
  [5, 'abc'],
  [null, 'a'],
  [false, -1],
  [99, []],
  [[9], [1, 1]],
  ['\uff5e', '😀'],
  ['9007199254740992', '9007199254740993'],
  ['12345678901234567890', '12345678901234567891'],
])('%j comes before %j', (less, greater) => {
  expect([compareLoosely(less, greater), compareLoosely(greater, less)]).toEqual([-1, 1]);
});

test('values with no order are neither less, equal nor greater', () => {
  expect([compareLoosely(NaN, 1), compareLoosely('a', NaN), compareLoosely({ a: 1 }, { b: 1 })]).toEqual([
    NaN,
    NaN,
    NaN,
  ]);
  expect(compareLoosely({ constructor: 1 }, { a: 1 })).toBeNaN();
});

test('loose equality ignores types and key order, and strict equality does not', () => {
  const pairs = [
    ['1e1', '10'],
    [null, false],
    [[1], ['1']],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
  ];
  for (const [left, right] of pairs)
    expect([equalsLoosely(left, right), equalsStrictly(left, right)]).toEqual([true, false]);
  expect([equalsLoosely(0, 'a'), equalsLoosely(null, '0'), equalsStrictly([[1]], { 0: [1] })]).toEqual([
    false,
    false,
    true,
  ]);
});

test('arrays nested too deep to compare, or inside themselves, are unequal', () => {
  const nested = () => JSON.parse('['.repeat(20_000) + ']'.repeat(20_000));
  expect([equalsLoosely(nested(), nested()), equalsStrictly(nested(), nested())]).toEqual([false, false]);
});

test('a megabyte of near misses is read to its end', () => {
  const spaces = ' '.repeat(1e6);
  expect([`${'1'.repeat(1e6)}x`, `${spaces}x`, `1${spaces}x`].filter(isNumeric)).toEqual([]);
});
