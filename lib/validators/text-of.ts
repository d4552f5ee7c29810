import { castToString } from '../php/casts.js';

/** A string or a number as the text that PHP makes of it, and `undefined` for any other value. */
export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : typeof value === 'number' ? castToString(value) : undefined;
}
