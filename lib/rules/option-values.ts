import { invalidOption, stringOption } from '../options/checks.js';
import { castToList } from '../php/casts.js';
import { type NumberSymbols, numberSymbols } from '../php/locale/number-symbols.js';
import { isArray, isEmpty } from '../php/types.js';

/** Kinds of value: one name, a sum of Laminas's constants, or a list of either. */
export type TypeOption<Name extends string> = Name | number | readonly (Name | number)[];

/** The constants that NotEmpty and Boolean share. */
export const phpKinds = { boolean: 1, integer: 2, float: 4, string: 8, zero: 16, array: 32, null: 64, php: 127 };

type Masks = Record<string, number> & { all: number };

/** Reads the `type` option of NotEmpty, Boolean or ToNull. The result says whether it includes a kind. */
export function typeOption(rule: string, type: unknown, masks: Masks): (kind: string) => boolean {
  let chosen = 0;
  for (const each of castToList(type)) {
    const mask = Number(/^\d+$/.test(`${each}`) ? each : masks[`${each}`]);
    chosen |= mask <= masks.all ? mask : invalidOption(rule, 'type', `among: ${Object.keys(masks).join(', ')}`);
  }
  return (kind) => !!(chosen & (masks[kind] ?? 0));
}

/** The kind of empty value that `value` is, or `filled`. JSON writes every zero as `0`, so none is a `float`. */
export function emptyKind(value: unknown): string {
  if (!isEmpty(value)) return 'filled';
  if (value === 0) return 'integer';
  return value === '0' ? 'zero' : value == null ? 'null' : isArray(value) ? 'array' : typeof value;
}

/** The symbols for a `locale` option. */
export function localeOption(rule: string, locale: unknown): NumberSymbols {
  return (
    numberSymbols(stringOption(rule, 'locale', locale, '')) ??
    invalidOption(rule, 'locale', `a known locale, such as de_DE, and not "${locale}"`)
  );
}
