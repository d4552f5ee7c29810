import { castToString } from '../php/casts.js';
import { isArray, isScalar, type Scalar } from '../php/types.js';
import type { Conversion, Filter, TextFilter } from './types.js';

/** A filter that gives `edit` each scalar as the string that PHP would make of it. */
export function scalarFilter(edit: (text: string) => string): Conversion<Scalar, string>;
export function scalarFilter(edit: (text: string) => string): Filter {
  return (value) => (isScalar(value) ? edit(castToString(value)) : value);
}

/** As `scalarFilter`, and also for the items of an array, one level deep. There, PHP reads `null` as `''`. */
export function textFilter(edit: (text: string) => string): TextFilter;
export function textFilter(edit: (text: string) => string): Filter {
  const editScalar = scalarFilter(edit);
  const editItem = (item: unknown): unknown => editScalar(item ?? '');
  return (value) => {
    if (!isArray(value)) return editScalar(value);
    if (Array.isArray(value)) return value.map(editItem);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, editItem(item)]));
  };
}
