import { invalidOption, stringOption } from '../options/checks.js';
import { type NumberSymbols, numberSymbols } from '../php/locale/number-symbols.js';

/** The symbols for a `locale` option. */
export function localeOption(rule: string, locale: unknown): NumberSymbols {
  return (
    numberSymbols(stringOption(rule, 'locale', locale, '')) ??
    invalidOption(rule, 'locale', `a known locale, such as de_DE, and not "${locale}"`)
  );
}
