import { defaultMaxDepth, parseFieldName } from '../php/field-name.js';
import { type FlattenOptions, flattenFields } from '../php/flatten-fields.js';
import { type FieldLimits, fieldAdder, type NestedFields } from '../php/nest-fields.js';
import { percentDecode, percentEncode } from './percent-encoding.js';

/** Nested text, as read from a query. */
export type QueryValues = NestedFields<string>;

/** Reads a query as PHP's `parse_str` does, except that a leading `?` is skipped and names keep dots and spaces. */
export function parseQuery(query = '', limits?: FieldLimits): QueryValues {
  const values: QueryValues = {};
  const add = fieldAdder(values, limits);
  const text = query.includes('+') ? query.replaceAll('+', ' ') : query;
  // Scanning is faster than splitting, and reads nothing past the limit on pairs.
  for (let start = text[0] === '?' ? 1 : 0, end = 0, equals = -1; start < text.length; start = end + 1) {
    end = find(text, '&', start);
    // An `=` found in a later pair is remembered, so that no text is searched twice.
    if (equals < start) equals = find(text, '=', start);
    if (end === start) continue;
    add(
      readName(text.slice(start, Math.min(equals, end)), limits?.maxDepth),
      percentDecode(text.slice(equals + 1, end)),
    );
  }
  return values;
}

/** Writes nested values as PHP's `http_build_query` does with `PHP_QUERY_RFC3986`. */
export function formatQuery(values: object, options?: FlattenOptions): string {
  return flattenFields(values, options)
    .map((pair) => pair.map(percentEncode).join('='))
    .join('&');
}

function readName(name: string, maxDepth = defaultMaxDepth): string[] {
  if (/^[\w-]+$/.test(name)) return [name];
  // Most other names are plain words in encoded brackets. Cutting the words out is faster than decoding and then parsing.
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
