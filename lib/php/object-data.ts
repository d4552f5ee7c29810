import { isArray } from './types.js';

/** What a value's `toJSON()` gives, or the value itself if it has none. */
export function toData(value: unknown): unknown {
  const { toJSON } = Object(value);
  return typeof value === 'object' && typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** Whether an object would be written as empty though it may not be: a `Map`, a `FormData`, one with private fields. */
export function hidesItsData(value: object): boolean {
  return !isArray(value) && Object.keys(value).length === 0;
}
