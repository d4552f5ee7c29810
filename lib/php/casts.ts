import { isArray, isEmpty, isInt } from './types.js';

/** A float as PHP prints it: 14 significant digits, `1.0E+25`, `1.5E-7`, `INF`, `NAN`. */
function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return `${value}`.replace('inity', '').toUpperCase();
  // PHP rounds an exact half to the even digit, where toExponential would round it up.
  const nearest = Number(value.toExponential(40).replace(/(\.\d{12}[02468])50*e/, '$1e'));
  const rounded = Number(nearest.toExponential(13));
  if (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e14) return `${rounded}`;
  return nearest.toExponential(13).replace(/(\.\d+?)0*e/, '$1E');
}

/**
 * `(string)`: `true` is `'1'`, `false` and `null` are `''`, `0.1 + 0.2` is `'0.3'` and an array is `'Array'`.
 * It never throws: an object, which PHP would refuse, gives `'Object'`.
 */
export function castToString(value: unknown): string {
  if (typeof value === 'number') return isInt(value) ? `${value}` : formatFloat(value);
  if (typeof value === 'string' || typeof value === 'bigint') return `${value}`;
  return value === true ? '1' : !value ? '' : isArray(value) ? 'Array' : 'Object';
}

/** `(bool)`: the opposite of `isEmpty`. */
export function castToBool(value: unknown): boolean {
  return !isEmpty(value);
}

/** `(float)`: a string gives the number it starts with (`'1.5kg'` is 1.5), or 0. Anything else gives 0 or 1. */
export function castToFloat(value: unknown): number {
  // parseFloat alone would also skip Unicode spaces and read "Infinity".
  if (typeof value === 'string') return /^[\t-\r ]*[+-]?\.?\d/.test(value) ? Number.parseFloat(value) : 0;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : Number(castToBool(value));
}

/**
 * `(int)`: as `castToFloat`, without the fraction (`'1e3'` is 1000). Past 64 bits a string stops at the limit and a
 * float wraps around; an infinite number and `NaN` give 0. Past 2^53 the result is the nearest JavaScript number.
 */
export function castToInt(value: unknown): number {
  const whole = Math.trunc(castToFloat(value));
  if (!Number.isFinite(whole) || !whole) return 0;
  if (typeof value === 'string') return Math.max(-(2 ** 63), Math.min(whole, 2 ** 63));
  return Number(BigInt.asIntN(64, BigInt(whole)));
}

/** The values of `(array)`: those of a list or a plain object, none for `null`, and any other value on its own. */
export function castToList(value: unknown): unknown[] {
  return isArray(value) ? Object.values(value) : value == null ? [] : [value];
}

/** A string or a number as the text that PHP makes of it, and `undefined` for any other value. */
export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : typeof value === 'number' ? castToString(value) : undefined;
}
