import { castToString } from '../php/casts.js';
import { isArray, isScalar, type Scalar } from '../php/types.js';
import type { Conversion, TextFilter } from './types.js';

/** A filter that gives `edit` each scalar as the string that PHP would make of it. */
export function scalarFilter(edit: (text: string) => string): Conversion<Scalar, string> {
  return (value) => (isScalar(value) ? edit(castToString(value)) : value) as never;
}

/** As `scalarFilter`, and also for the items of an array, one level deep. There, PHP reads `null` as `''`. */
export function textFilter(edit: (text: string) => string): TextFilter {
  const editScalar = scalarFilter(edit);
  const editItem = (item: unknown): unknown => editScalar(item ?? '');
  return (value) => {
    if (!isArray(value)) return editScalar(value) as never;
    if (Array.isArray(value)) return value.map(editItem) as never;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, editItem(item)])) as never;
  };
}
