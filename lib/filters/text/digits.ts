import { castToString } from '../../php/casts.js';
import { isInt } from '../../php/types.js';
import type { Conversion } from '../types.js';

/** Keeps only the digits 0 to 9. A whole number becomes a string and, as on the server, keeps its sign. */
export function digits(): Conversion<string | number, string> {
  return (value) => {
    if (typeof value !== 'string' && typeof value !== 'number') return value as never;
    return (isInt(value) ? `${value}` : castToString(value).replace(/\D/g, '')) as never;
  };
}
