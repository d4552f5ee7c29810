import { type FieldLimits, type NestedFields, nestFields } from '../php/nest-fields.js';
import { isFilledIn } from './file-source.js';

/** Nested text and files, as read from a form. */
export type FormDataValues = NestedFields<FormDataEntryValue>;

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
export function fromFormData(
  entries: Iterable<readonly [string, FormDataEntryValue]>,
  limits?: FieldLimits,
): FormDataValues {
  return nestFields([...entries].filter(isFilledIn), limits);
}
