import { invalidOption, numberOption, stringOption } from '../../options/checks.js';
import type { NumberSymbols } from '../../php/locale/number-symbols.js';
import { localeOption } from '../../rules/locale-option.js';
import { knownOptions } from '../known-options.js';

/** Options for `localizedToNormalized` and `normalizedToLocalized`. */
export interface LocalizedOptions {
  /** Such as `de_DE` or `de`. The default is `en_US`, whatever the machine's locale is. */
  locale?: string | null;
  /** A pattern such as `dd.MM.yyyy HH:mm`, instead of the locale's own date and `HH:mm:ss`. */
  dateFormat?: string | null;
  /** How many decimals a number gets, from 0 to 20. By default it keeps those it has. */
  precision?: number | null;
}

/** Checks `LocalizedOptions`. An absent `dateFormat` is `''`. */
export function localizedOptions(
  rule: string,
  options: LocalizedOptions | undefined,
): { symbols: NumberSymbols; locale: string; dateFormat: string; precision: number | undefined } {
  const given = knownOptions(rule, options, 'locale', 'dateFormat', 'precision');
  const precision = given.precision == null ? undefined : numberOption(rule, 'precision', given.precision);
  if (!/^(1?\d|20)$/.test(`${precision ?? 0}`)) invalidOption(rule, 'precision', 'a whole number from 0 to 20');
  return {
    symbols: localeOption(rule, given.locale),
    locale: `${given.locale || 'en_US'}`,
    dateFormat: stringOption(rule, 'dateFormat', given.dateFormat, ''),
    precision,
  };
}
