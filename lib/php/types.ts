/** What PHP calls a scalar. */
export type Scalar = string | number | boolean;

/** What PHP calls an array: a list, or a plain object standing for one with string keys. */
export type PhpArray = unknown[] | Record<string, unknown>;

/** `is_scalar`: a string, a number or a boolean. `null` is not one. */
export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

/** Whether `value` is an object literal or parsed JSON, and not a list, a `File`, a `Date` or another class's. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  // Counting prototypes, instead of comparing with Object.prototype, accepts objects from other frames too.
  return typeof value === 'object' && !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** `is_array`: a list or a plain object. `Object.values` and `Object.entries` read both. */
export function isArray(value: unknown): value is PhpArray {
  return Array.isArray(value) || isPlainObject(value);
}

/** `is_int`: a whole number that fits in 64 bits, the largest of which rounds to 2^63. Every other number is a float. */
export function isInt(value: unknown): boolean {
  return Number.isInteger(value) && Math.abs(value as number) <= 2 ** 63;
}

/** `empty()`: `null`, `undefined`, `false`, `0`, `''`, `'0'`, `[]` and `{}`. `NaN` and `'0.0'` are not empty. */
export function isEmpty(value: unknown): boolean {
  return isArray(value) ? !Object.keys(value).length : value === '0' || !(value || Number.isNaN(value));
}

// The lookahead and back reference keep a long run of digits from being given back one by one.
const numericString = /^[\t-\r ]*(?=([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?))\1[\t-\r ]*$/i;

/**
 * `is_numeric`: any number, or a decimal string such as `'-1'`, `'.5'`, `'1.'` or `'1e3'`, with ASCII white space
 * allowed on both sides. `Number(value)` then gives PHP's value for it.
 */
export function isNumeric(value: unknown): value is number | string {
  return typeof value === 'number' || (typeof value === 'string' && numericString.test(value));
}

/** PHP's `get_debug_type`, which is what Laminas writes for `%type%`. */
export function debugType(value: unknown): string {
  if (typeof value === 'number') return isInt(value) ? 'int' : 'float';
  if (typeof value === 'boolean') return 'bool';
  return value == null ? 'null' : isArray(value) ? 'array' : typeof value;
}
