import { warnOfUnknownOptions } from '../options/spelling.js';
import { type FlattenOptions, flattenFields } from '../php/flatten-fields.js';
import { isFilledIn, toFile } from './file-source.js';

/** Whether values come as pairs, under names that are already written. */
export function isFlat(values: object): values is FormData | URLSearchParams {
  return values instanceof FormData || values instanceof URLSearchParams;
}

/** The entries to send for nested values, or for a `FormData` or `URLSearchParams`. */
export function toEntries(values: object, options?: FlattenOptions): [string, FormDataEntryValue][] {
  return (isFlat(values) ? [...values] : flattenFields(values, options, toFile)).filter(isFilledIn);
}

/**
 * Writes nested values under `a[b][0]` names. A file is a `File`, a `Blob` or `{ filename, type, content }`.
 *
 * @example
 * ```ts
 * import { toFormData } from 'xnode-sdk/form-data';
 *
 * toFormData({ user: { tags: ['a'] } }).get('user[tags][0]'); // => 'a'
 * ```
 */
export function toFormData(values: object, options?: FlattenOptions): FormData {
  warnOfUnknownOptions('toFormData', options, ['maxDepth']);
  const formData = new FormData();
  for (const [name, value] of toEntries(values, options)) formData.append(name, value);
  return formData;
}
