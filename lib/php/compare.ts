import { castToBool, castToString } from './casts.js';
import { isArray, isNumeric, isScalar } from './types.js';

type Entries = Record<string, unknown>;

/** As deep as `json_decode` reads. Arrays nested deeper, or inside themselves, are never equal. */
const maxDepth = 512;

const order = <T>(left: T, right: T): number => (left < right ? -1 : left > right ? 1 : left === right ? 0 : NaN);

/** PHP orders text by its UTF-8 bytes, which is the order of code points and not of UTF-16 units. */
function compareText(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return order(left.codePointAt(index) ?? -1, right.codePointAt(index) ?? -1);
}

function compareNumeric(left: number | string, right: number | string): number {
  const result = order(Number(left), Number(right));
  const size = Math.abs(Number(left));
  if (result !== 0 || size < 2 ** 53) return result;
  // Long integers, such as account numbers, can differ and still round to the same float.
  const [leftText, rightText] = [`${left}`, `${right}`];
  const areIntegers = !/[.e]/i.test(leftText + rightText);
  if (areIntegers && size <= 2 ** 63) return order(BigInt(leftText), BigInt(rightText));
  const areStrings = left === leftText && right === rightText;
  return areStrings && (areIntegers || size === Infinity) ? compareText(leftText, rightText) : 0;
}

function compareArrays(left: Entries, right: Entries, depth: number): number {
  if (depth > maxDepth) return NaN;
  const keys = Object.keys(left);
  let result = order(keys.length, Object.keys(right).length);
  for (const key of keys) {
    if (result !== 0) break;
    result = Object.hasOwn(right, key) ? compareAt(depth + 1, left[key], right[key]) : NaN;
  }
  return result;
}

function compareAt(depth: number, left: unknown, right: unknown): number {
  if (isNumeric(left) && isNumeric(right)) return compareNumeric(left, right);
  if (typeof (left ?? right) === 'string' && typeof (right ?? left) === 'string') {
    return compareText(castToString(left), castToString(right));
  }
  if (typeof (left ?? false) === 'boolean' || typeof (right ?? false) === 'boolean') {
    return order(castToBool(left), castToBool(right));
  }
  if (isArray(left)) return isArray(right) ? compareArrays(left as Entries, right as Entries, depth) : 1;
  if (isArray(right)) return -1;
  if (isScalar(left) && isScalar(right) && !Number.isNaN(left) && !Number.isNaN(right)) {
    return compareText(castToString(left), castToString(right));
  }
  return left === right ? 0 : NaN;
}

/**
 * PHP 8's `<=>`: -1, 0 or 1. Numbers and numeric strings compare as numbers, other strings as text (`5 < 'abc'`),
 * anything against a boolean or `null` as booleans, and an array is greater than every scalar.
 *
 * Values with no order (`NaN`, arrays with different keys, two `File`s) give `NaN`, so that `< 0`, `<= 0`, `> 0`
 * and `>= 0` are all false, as PHP's operators are.
 */
export function compareLoosely(left: unknown, right: unknown): number {
  return compareAt(0, left, right);
}

/** PHP 8's `==`: `'1e1' == '10'` and `null == false`, but `0 != 'a'`. */
export function equalsLoosely(left: unknown, right: unknown): boolean {
  return compareLoosely(left, right) === 0;
}

function identicalAt(depth: number, left: unknown, right: unknown): boolean {
  if (!isArray(left) || !isArray(right)) return (left ?? null) === (right ?? null);
  const [ours, theirs] = [Object.entries(left), Object.entries(right)];
  return (
    depth <= maxDepth &&
    ours.length === theirs.length &&
    ours.every(([key, value], index) => key === theirs[index]?.[0] && identicalAt(depth + 1, value, theirs[index][1]))
  );
}

/** `===`: arrays need the same keys in the same order, with identical values. `undefined` counts as `null`. */
export function equalsStrictly(left: unknown, right: unknown): boolean {
  return typeof left === 'string' ? left === right : identicalAt(0, left, right);
}
