import { warnOfUnknownOptions } from '../options/spelling.js';
import { type FieldLimits, type NestedFields, nestFields } from '../php/nest-fields.js';
import { isFilledIn } from './file-source.js';

/** Nested text and files, as read from a form. */
export type FormDataValues = NestedFields<FormDataEntryValue>;

type Entries = Iterable<readonly [string, FormDataEntryValue]>;

/** `fromFormData` for our own callers, whose options need no checking. */
export const nestEntries = (entries: Entries, limits?: FieldLimits): FormDataValues =>
  nestFields([...entries].filter(isFilledIn), limits);

/**
 * Nests the entries of a `FormData`, a `URLSearchParams` or any list of pairs by their `a[b][]` names, as PHP does.
 * An untouched file input is left out.
 *
 * @example
 * ```ts
 * import { fromFormData } from 'xnode-sdk/form-data';
 *
 * fromFormData(new URLSearchParams('user[tags][]=a')); // => { user: { tags: ['a'] } }
 * ```
 */
export function fromFormData(entries: Entries, limits?: FieldLimits): FormDataValues {
  warnOfUnknownOptions('fromFormData', limits, ['maxPairs', 'maxDepth']);
  return nestEntries(entries, limits);
}
