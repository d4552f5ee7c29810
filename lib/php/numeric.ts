// The lookahead and back reference keep a long run of digits from being given back one by one.
const numericString = /^[\t-\r ]*(?=([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?))\1[\t-\r ]*$/i;

/**
 * `is_numeric`: any number, or a decimal string such as `'-1'`, `'.5'`, `'1.'` or `'1e3'`, with ASCII white space
 * allowed on both sides. `Number(value)` then gives PHP's value for it.
 */
export function isNumeric(value: unknown): value is number | string {
  return typeof value === 'number' || (typeof value === 'string' && numericString.test(value));
}
