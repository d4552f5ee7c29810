import fc from 'fast-check';
import { expect, test } from 'vitest';
import { castToBool, castToFloat, castToInt, castToString } from '../../lib/php/casts.js';
import { compareLoosely, equalsLoosely, equalsStrictly } from '../../lib/php/compare.js';
import { isArray, isEmpty, isInt, isNumeric, isScalar } from '../../lib/php/types.js';
import { askPhp, disagreements, seed } from './php-oracle.js';

const numberLike = fc.string({ unit: fc.constantFrom(...'00112599..eE+- \t\n\v\f\r\0x_a\u00a0'), maxLength: 6 });
const landmarks: unknown[] = [
  ...[null, true, false, 0, 1, -1, 1.5, 10, 0.1 + 0.2, 1e25, 1e-7, 10000000000000.5, 99999999999999.98, 2 ** 53],
  ...['', '0', '0.0', '1', '01', '1e1', '10', ' 1', '1 ', '1.5', 'abc', 'ABC', 'é', '\uff5e', '😀', 'Infinity', 'INF'],
  ...['9007199254740992', '9007199254740993', '12345678901234567890', '12345678901234567891', '1e999', '2e999'],
  ...['9999999999999999998', '09999999999999999999', '-9999999999999999998', '-9999999999999999999', '0.3', 'Array'],
  ...['00000009007199254740993', '9223372036854775807', '9223372036854775808'],
  ...[[], {}, [0], ['0'], [1, 2], [2, 1], [[1]], [null], { 0: 0 }, { a: 1 }, { b: 1 }, { a: 1, b: 2 }, { b: 2, a: 1 }],
];

test('casts and type checks give what PHP gives', () => {
  const float = fc.double({ noNaN: true, noDefaultInfinity: true });
  const decimal = fc
    .tuple(fc.maxSafeInteger(), fc.integer({ min: -25, max: 8 }))
    .map((parts) => Number(parts.join('e')));
  const half = fc.tuple(fc.maxSafeNat(), fc.nat(12)).map(([whole, shift]) => (whole % 2 ** 48) / 2 ** shift);
  const values = [...landmarks, ...fc.sample(fc.oneof(numberLike, float, decimal, half), { seed, numRuns: 20_000 })];
  const cases = values.map((value): [unknown] => [value]);
  const answers = askPhp<unknown[]>(
    '$v',
    `return [(string) $v, (string) (int) $v, bin2hex(pack('E', (float) $v + 0)), (bool) $v, empty($v),
      is_numeric($v), is_int($v), is_scalar($v), is_array($v)];`,
    cases,
  ).map(([text, int, ...others]) => [text, Number(int), ...others]);
  const bits = (float: number) =>
    Buffer.from(new Float64Array([float + 0]).buffer)
      .reverse()
      .toString('hex');

  const ours = (value: unknown) => [
    ...[castToString(value), castToInt(value), bits(castToFloat(value))],
    ...[castToBool(value), isEmpty(value), isNumeric(value), isInt(value), isScalar(value), isArray(value)],
  ];
  expect(disagreements(cases, answers, ours)).toEqual([]);
});

test('comparisons give what PHP gives', () => {
  const values = [...landmarks, ...fc.sample(numberLike, { seed, numRuns: 90 })];
  const cases = values.flatMap((left) => values.map((right): [unknown, unknown] => [left, right]));
  const answers = askPhp('$a, $b', 'return [$a < $b, $a <= $b, $a > $b, $a >= $b, $a == $b, $a === $b];', cases);

  const ours = (left: unknown, right: unknown) => {
    const order = compareLoosely(left, right);
    return [order < 0, order <= 0, order > 0, order >= 0, equalsLoosely(left, right), equalsStrictly(left, right)];
  };
  expect(disagreements(cases, answers, ours)).toEqual([]);
});
