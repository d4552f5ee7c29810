import { isArray, isNumeric, isPlainObject } from '../php/types.js';

/** Throws `TypeError: StringLength: option "min" must be a number.` `expected` finishes that sentence. */
export function invalidOption(rule: string, option: string, expected: string): never {
  throw new TypeError(`${rule}: option "${option}" must be ${expected}.`);
}

/** A number option, which may come as a numeric string. Absent or `null` gives `fallback`, or throws without one. */
export function numberOption(rule: string, option: string, value: unknown, fallback?: number): number {
  const given = value ?? fallback;
  return isNumeric(given) && !Number.isNaN(given) ? Number(given) : invalidOption(rule, option, 'a number');
}

/** A string option. Absent or `null` gives `fallback`, or throws without one. */
export function stringOption(rule: string, option: string, value: unknown, fallback?: string): string {
  const given = value ?? fallback;
  return typeof given === 'string' ? given : invalidOption(rule, option, 'a string');
}

/**
 * A boolean option, which may come as `0`, `1`, `'0'`, `'1'` or `''`. Absent or `null` gives `fallback`.
 * `'false'` throws, because PHP would read it as true.
 */
export function booleanOption(rule: string, option: string, value: unknown, fallback = false): boolean {
  const given = value ?? fallback;
  return ([true, false, 0, 1, '0', '1', ''] as unknown[]).includes(given)
    ? !!Number(given)
    : invalidOption(rule, option, 'true or false');
}

/** A list option. An object gives its values, since PHP writes a list with gaps as one. Otherwise as `stringOption`. */
export function listOption(rule: string, option: string, value: unknown, fallback?: unknown[]): unknown[] {
  const given = value ?? fallback;
  return isArray(given) ? Object.values(given) : invalidOption(rule, option, 'an array');
}

/** An object option. Absent, `null` and `[]`, which is how PHP writes an empty one, give `{}`. */
export function objectOption(rule: string, option: string, value: unknown): Record<string, unknown> {
  if (isPlainObject(value)) return value;
  return value == null || (Array.isArray(value) && !value.length) ? {} : invalidOption(rule, option, 'an object');
}

/**
 * A spec's options as a factory takes them: a copy whose own keys are camelCase (`allow_white_space` becomes
 * `allowWhiteSpace`). Values are left as they are. `options` is checked as by `objectOption`.
 */
export function camelCaseOptions(rule: string, options: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(objectOption(rule, 'options', options)).map(([key, value]) => [
      key.replace(/(?<=[^_])_([^_])/g, (_, letter: string) => letter.toUpperCase()),
      value,
    ]),
  );
}
