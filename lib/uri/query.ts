import { warnOfUnknownOptions } from '../options/spelling.js';
import { defaultMaxDepth, parseFieldName } from '../php/field-name.js';
import { type FlattenOptions, flattenFields } from '../php/flatten-fields.js';
import { type FieldLimits, fieldAdder, type NestedFields } from '../php/nest-fields.js';
import { percentDecode, percentEncode } from './percent-encoding.js';

/** Nested text, as read from a query. */
export type QueryValues = NestedFields<string>;

/**
 * Reads a query as PHP's `parse_str` does, except that a leading `?` is skipped and names keep dots and spaces.
 *
 * @example
 * ```ts
 * import { parseQuery } from 'xnode-sdk/uri';
 *
 * parseQuery('a[]=1&a[]=2&b[c]=x+y'); // => { a: ['1', '2'], b: { c: 'x y' } }
 * ```
 */
export function parseQuery(query = '', limits?: FieldLimits): QueryValues {
  if (typeof query !== 'string') throw new TypeError('parseQuery takes text, such as url.search.');
  warnOfUnknownOptions('parseQuery', limits, ['maxPairs', 'maxDepth']);
  const values: QueryValues = {};
  const add = fieldAdder(values, limits);
  const text = query.includes('+') ? query.replaceAll('+', ' ') : query;
  const hasNameSyntax = text.includes('[') || text.includes('\0');
  let equals = -1;
  let percent = -1;
  // Scanning is faster than splitting, and reads nothing past the limit on pairs.
  for (let start = text[0] === '?' ? 1 : 0, end = 0; start < text.length; start = end + 1) {
    end = find(text, '&', start);
    // An `=` or `%` found in a later pair is remembered, so that no text is searched twice.
    if (equals < start) equals = find(text, '=', start);
    if (percent < start) percent = find(text, '%', start);
    if (end === start) continue;
    const name = text.slice(start, Math.min(equals, end));
    const value = text.slice(equals + 1, end);
    const isPlain = name && !hasNameSyntax && percent >= start + name.length;
    add(isPlain ? [name] : readName(name, limits?.maxDepth), percent < end ? percentDecode(value) : value);
  }
  return values;
}

/**
 * Writes nested values as PHP's `http_build_query` does with `PHP_QUERY_RFC3986`.
 *
 * @example
 * ```ts
 * import { formatQuery } from 'xnode-sdk/uri';
 *
 * formatQuery({ page: 2, on: true, none: null }); // => 'page=2&on=1'
 * ```
 */
export function formatQuery(values: object, options?: FlattenOptions): string {
  warnOfUnknownOptions('formatQuery', options, ['maxDepth']);
  return joinPairs(flattenFields(values, options));
}

/** Pairs as a query, with RFC 3986's escapes. */
export const joinPairs = (pairs: [string, string][]): string =>
  pairs.map((pair) => pair.map(percentEncode).join('=')).join('&');

/** The path of a name that may have brackets or escapes. */
function readName(name: string, maxDepth = defaultMaxDepth): string[] {
  // Most such names are plain words in encoded brackets. Cutting the words out is faster than decoding and then parsing.
  if (/^[\w-]+(?:%5B[\w-]*%5D){1,9}$/.test(name)) {
    let end = name.indexOf('%');
    const path = [name.slice(0, end)];
    for (let start = end + '%5B'.length; start < name.length; start = end + '%5D%5B'.length) {
      end = name.indexOf('%', start);
      path.push(name.slice(start, end));
    }
    if (path.length - 1 <= maxDepth) return path;
  }
  return parseFieldName(percentDecode(name), maxDepth);
}

function find(text: string, character: string, start: number): number {
  const index = text.indexOf(character, start);
  return index < 0 ? text.length : index;
}
