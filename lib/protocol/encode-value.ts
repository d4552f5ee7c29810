// Each encoder gives a value's text on the wire, or throws a TypeError whose message says what it expected.
// They stand alone so that a bundle holds only those of the argument classes that it uses.
import { toBase64 } from '../bytes/base64.js';
import type { XType } from './types.js';

function expected(what: string): never {
  throw new TypeError(`Expected ${what}.`);
}

/** Whether JSON keeps all of this object. A Map or a File would come out as `{}`. */
export const isStruct = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

export const encodeNull = (value: unknown): string => (value === null || value === undefined ? '' : expected('null'));

export const encodeBoolean = (value: unknown): string =>
  typeof value === 'boolean' ? String(Number(value)) : expected('true or false');

export const encodeInteger = (value: unknown): string =>
  Number.isSafeInteger(value) || typeof value === 'bigint'
    ? String(value)
    : expected('an integer (a bigint beyond 2^53)');

export function encodeDouble(value: unknown): string {
  if (!Number.isFinite(value)) expected('a finite number');
  return Object.is(value, -0) ? '-0' : String(value);
}

export function encodeString(value: unknown): string {
  if (typeof value !== 'string') expected('a string');
  return /\p{Cs}/u.test(value) ? expected('text with no lone surrogate, which UTF-8 cannot hold') : value;
}

export const encodeArray = (value: unknown): string =>
  Array.isArray(value) ? encodeJson(value) : expected('an array');

export const encodeStruct = (value: unknown): string =>
  isStruct(value) ? encodeJson(value) : expected('a plain object');

export function encodeBase64(value: unknown): string {
  if (typeof value === 'string') return toBase64(new TextEncoder().encode(encodeString(value)));
  return value instanceof Uint8Array ? toBase64(value) : expected('a Uint8Array or a string');
}

export function encodeDateTime(value: unknown): string {
  const year = value instanceof Date ? value.getUTCFullYear() : Number.NaN;
  if (!(year >= 0 && year <= 9999)) expected('a valid Date in the years 0 to 9999');
  return (value as Date).toISOString().replace('.000', '');
}

/** Writes JSON, and refuses what `JSON.stringify` would drop or turn into `null` or `{}`. */
export function encodeJson(value: unknown, ancestors: readonly unknown[] = []): string {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value);
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') {
    // In plain digits, a double this large would be read back as a bigint.
    return Number.isFinite(value) && Math.abs(value) >= 2 ** 53 ? value.toExponential() : encodeDouble(value);
  }
  if (value instanceof Date) return `"${encodeDateTime(value)}"`;
  if (value instanceof Uint8Array) return `"${toBase64(value)}"`;

  if (ancestors.includes(value)) expected('data that does not contain itself');
  const path = [...ancestors, value];
  const encodeItem = (item: unknown): string => encodeJson(item, path);
  if (Array.isArray(value)) return `[${Array.from(value, encodeItem)}]`;
  const toJson = (value as { toJSON?: unknown } | undefined)?.toJSON;
  if (typeof toJson === 'function') return encodeItem(toJson.call(value));
  if (!isStruct(value)) expected(`data that JSON can hold, not ${Object.prototype.toString.call(value).slice(8, -1)}`);
  const members = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${members.map(([key, item]) => `${JSON.stringify(key)}:${encodeItem(item)}`)}}`;
}

/** The same JSON with `\u` escapes for all but ASCII, as PHP writes it. */
export const toAsciiJson = (json: string): string =>
  json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const encoders = [
  encodeNull,
  encodeBoolean,
  encodeInteger,
  encodeDouble,
  encodeString,
  encodeArray,
  encodeStruct,
  encodeString,
  encodeBase64,
  encodeDateTime,
] as const;

export const encodeValue = (type: XType, value: unknown): string => encoders[type](value);

/** The type that a value has when no schema gives it one. */
export function typeOfValue(value: unknown): XType {
  if (value === null || value === undefined) return 0;
  if (typeof value === 'boolean') return 1;
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return 2;
  if (typeof value === 'number') return 3;
  if (typeof value === 'string') return 4;
  if (Array.isArray(value)) return 5;
  if (value instanceof Uint8Array) return 8;
  return value instanceof Date ? 9 : 6;
}
