import { castToString } from '../php/casts.js';
import { defaultMaxDepth } from '../php/field-name.js';
import { isArray, isEmpty, isScalar } from '../php/types.js';

/** An error that already says where in the spec the mistake is. To users it is a plain `TypeError`. */
export class SpecError extends TypeError {}

/** Throws the error for a mistake at a place in the spec, such as `elements[2].spec.type`. */
export function specError(at: string, problem: string, cause?: unknown): never {
  throw new SpecError(`Form spec, at ${at.replace(/^\./, '') || 'the top'}: ${problem}`, { cause });
}

/** A PHP array from the spec. One that is absent or `null` is empty. */
export function readArray(value: unknown, at: string): Record<string, unknown> {
  const given = value ?? {};
  return isArray(given) ? (given as Record<string, unknown>) : specError(at, 'expected an array or a plain object.');
}

/** The items of a PHP array that are not `null`, each with its place in the spec and its key. */
export function readItems(value: unknown, at: string): [item: unknown, at: string, key: string][] {
  return Object.entries(readArray(value, at)).flatMap(([key, item]) =>
    item == null ? [] : [[item, isIndex(key) ? `${at}[${key}]` : `${at}.${key}`, key]],
  );
}

/** Text from the spec, which PHP may have written as a number or a boolean. */
export function readText(value: unknown, at: string): string | undefined {
  if (value == null) return undefined;
  return isScalar(value) ? castToString(value) : specError(at, 'expected text.');
}

/** A whole number from the spec, which PHP may have written as text. */
export function readInteger(value: unknown, at: string): number | undefined {
  const text = readText(value, at);
  if (text === undefined) return undefined;
  return /^-?\d+$/.test(text) ? +text : specError(at, `expected a whole number, not "${text}".`);
}

/** A yes or no as PHP reads it. `'false'` is refused, because PHP would take it for a yes. */
export function readFlag(value: unknown, at: string): boolean | undefined {
  if (value == null) return undefined;
  return isScalar(value) && value !== 'false' ? !isEmpty(value) : specError(at, 'expected true or false.');
}

/** A field's name, which must be one that a browser can send and PHP can read back. */
export function readName(value: unknown, at: string): string {
  const name = readText(value, at) || specError(at, 'expected a name.');
  return /[[\]]|^__proto__$/.test(name) ? specError(at, `"${name}" can't be a name. Nest with fieldsets.`) : name;
}

/** Refuses a spec that nests deeper than PHP reads names, as one that holds itself does. */
export function checkDepth(depth: number, at: string): void {
  if (depth > defaultMaxDepth) specError(at.slice(0, 80), `nested more than ${defaultMaxDepth} levels deep.`);
}

/** Whether PHP takes a key for a position in a list. */
export const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,14})$/.test(key);
