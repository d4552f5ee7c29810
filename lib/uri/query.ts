import { type FlattenOptions, flattenFields } from '../php/flatten-fields.js';
import { type FieldLimits, type NestedFields, nestFields } from '../php/nest-fields.js';
import { percentDecode, percentEncode } from './percent-encoding.js';

/** Nested text, as read from a query. */
export type QueryValues = NestedFields<string>;

/** Reads a query as PHP's `parse_str` does, except that a leading `?` is skipped and names keep dots and spaces. */
export function parseQuery(query = '', limits?: FieldLimits): QueryValues {
  return nestFields(readPairs(query.replaceAll('+', ' ')), limits);
}

/** Writes nested values as PHP's `http_build_query` does with `PHP_QUERY_RFC3986`. */
export function formatQuery(values: object, options?: FlattenOptions): string {
  return flattenFields(values, options)
    .map((pair) => pair.map(percentEncode).join('='))
    .join('&');
}

/** Lazy, so that nothing past the limit on pairs is decoded. */
function* readPairs(query: string): Generator<[string, string]> {
  for (let start = query.startsWith('?') ? 1 : 0, end = 0; start < query.length; start = end + 1) {
    end = query.indexOf('&', start);
    if (end < 0) end = query.length;
    const pair = query.slice(start, end);
    const equals = pair.indexOf('=');
    if (equals >= 0) yield [percentDecode(pair.slice(0, equals)), percentDecode(pair.slice(equals + 1))];
    else if (pair) yield [percentDecode(pair), ''];
  }
}
