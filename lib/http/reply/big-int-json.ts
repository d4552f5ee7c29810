/** Reading a bigint takes more than linear time, and no database has an integer this long. */
const mostDigits = 1000;

/**
 * `JSON.parse`, except that an integer that a number would round, such as a 64-bit id from PHP, is a bigint.
 *
 * @example
 * ```ts
 * import { parseBigIntJson } from 'xnode-sdk/http';
 *
 * parseBigIntJson('[1, 9223372036854775807]'); // => [1, 9223372036854775807n]
 * ```
 */
export function parseBigIntJson(text: string): unknown {
  const plain: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return plain;

  // A reviver sees only the rounded number, so long integers go through it as strings with a mark that no data has.
  const mark = `${Math.random()}:`;
  let marked = '';
  let copied = 0;
  let isInString = false;
  // One pattern for a whole string would overflow the stack on a few million escapes.
  for (const { 0: token, index } of text.matchAll(/\\.|"|[-\d][-+.\deE]*/g)) {
    if (token === '"') isInString = !isInString;
    if (isInString || !/^-?\d{16,}$/.test(token) || Number.isSafeInteger(Number(token))) continue;
    if (token.length > mostDigits) throw new RangeError(`The JSON has an integer of more than ${mostDigits} digits.`);
    marked += `${text.slice(copied, index)}"${mark}${token}"`;
    copied = index + token.length;
  }
  return JSON.parse(marked + text.slice(copied), (_, value) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}
