import { invalidOption, numberOption, stringOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import type { NumberSymbols } from '../../php/locale/number-symbols.js';
import { numberReader, plainSigns } from '../../php/locale/read-number.js';
import { numberWriter } from '../../php/locale/write-number.js';
import { isPlainObject } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { localeOption } from '../../rules/option-values.js';
import type { Filter } from '../types.js';
import {
  type DateParts,
  type DateWords,
  dateWords,
  isRealDate,
  localePattern,
  type PatternToken,
  parsePattern,
  timePattern,
} from './date-pattern.js';
import { dateReader } from './date-reader.js';

/** Options for `localizedToNormalized` and `normalizedToLocalized`. */
export interface LocalizedOptions {
  /** Such as `de_DE` or `de`. The default is `en_US`, whatever the machine's locale is. */
  locale?: string | null;
  /** A pattern such as `dd.MM.yyyy HH:mm`, instead of the locale's own date and `HH:mm:ss`. */
  dateFormat?: string | null;
  /** How many decimals a number gets, from 0 to 20. By default it keeps those it has. */
  precision?: number | null;
}

const optionNames = ['locale', 'dateFormat', 'precision'] as const;

/** Checks `LocalizedOptions`. An absent `dateFormat` is `''`. */
function localizedOptions(
  rule: string,
  options: LocalizedOptions | undefined,
): { symbols: NumberSymbols; locale: string; dateFormat: string; precision: number | undefined } {
  const given = knownOptions(rule, options, ...optionNames);
  const precision = given.precision == null ? undefined : numberOption(rule, 'precision', given.precision);
  if (!/^(1?\d|20)$/.test(`${precision ?? 0}`)) invalidOption(rule, 'precision', 'a whole number from 0 to 20');
  return {
    symbols: localeOption(rule, given.locale),
    locale: `${given.locale || 'en_US'}`,
    dateFormat: stringOption(rule, 'dateFormat', given.dateFormat, ''),
    precision,
  };
}

/** A date or time that `localizedToNormalized` read, with the pattern and locale that it used. */
export interface NormalizedDate extends DateParts {
  date_format: string;
  locale: string;
}

/**
 * Turns a number written in a locale into a plain one (`'1.234,5'` into `'1234.5'`), and a date or time into its
 * parts. Any other text stays as it is.
 */
export function localizedToNormalized(
  options?: LocalizedOptions,
): <Value>(value: Value) => Value extends string ? string | NormalizedDate : Value;
export function localizedToNormalized(options?: LocalizedOptions): Filter {
  const { symbols, locale, dateFormat, precision } = localizedOptions('LocalizedToNormalized', options);
  const read = numberReader(symbols);
  const words = dateWords(symbols.tag);
  const datePattern = localePattern(symbols.tag);
  const patterns = dateFormat ? [dateFormat] : [datePattern, timePattern, `${datePattern} ${timePattern}`];
  const readers = patterns.map((pattern) => ({
    pattern,
    readParts: dateReader(parsePattern('LocalizedToNormalized', pattern), words),
  }));

  const toDate = (text: string): NormalizedDate | undefined => {
    for (const { pattern, readParts } of readers) {
      // Only the colons tell 11:12:13 from a date.
      const parts = (dateFormat || pattern.includes(':') === text.includes(':')) && readParts(text);
      if (parts) return { date_format: pattern, locale, ...parts };
    }
    return undefined;
  };
  const toNumber = (text: string): string | undefined => {
    const [sign = ''] = /^[+-]/.exec(text) ?? [];
    const reading = read(text.slice(sign.length));
    if (!reading || reading.rest || reading.exponent) return undefined;
    const [whole, decimals = ''] = reading.digits.split('.');
    // Zend Framework cuts decimals off here, though it rounds them on the way back.
    const fraction = precision === undefined ? decimals : decimals.padEnd(precision, '0').slice(0, precision);
    return sign.replace('+', '') + whole + (fraction && `.${fraction}`);
  };
  return (value) => {
    if (typeof value !== 'string') return value;
    const text = plainSigns(value).trim();
    return (dateFormat ? (toDate(text) ?? toNumber(text)) : (toNumber(text) ?? toDate(text))) ?? value;
  };
}

/**
 * Writes a number (1234.5 or `'1234.5'`), or the parts of a date or time (`{ year, month, day }`), in a locale.
 * Any other value stays as it is.
 */
export function normalizedToLocalized(
  options?: LocalizedOptions,
): <Value>(value: Value) => Value extends string ? string : Value | string;
export function normalizedToLocalized(options?: LocalizedOptions): Filter {
  const { symbols, dateFormat, precision } = localizedOptions('NormalizedToLocalized', options);
  const words = dateWords(symbols.tag);
  const datePattern = localePattern(symbols.tag);
  const { write } = numberWriter(symbols, {
    minimumFractionDigits: precision ?? 0,
    maximumFractionDigits: precision ?? 20,
  });
  const givenTokens = dateFormat && parsePattern('NormalizedToLocalized', dateFormat);

  const writeDate = (source: Record<string, unknown>): string | undefined => {
    const parts: DateParts = {};
    for (const field of ['year', 'month', 'day', 'hour', 'minute', 'second'] as const) {
      if (source[field] != null) parts[field] = castToString(source[field]);
    }
    if (!Object.values(parts).every((part) => /^\d+$/.test(part)) || !isRealDate(parts)) return undefined;
    const hasDate = parts.year ?? parts.month ?? parts.day;
    const pattern = [hasDate && datePattern, parts.hour && timePattern].filter(Boolean).join(' ');
    const pieces = (givenTokens || parsePattern('NormalizedToLocalized', pattern)).map((token) =>
      writeToken(token, parts, words),
    );
    return pieces.includes(undefined) ? undefined : pieces.join('') || undefined;
  };
  return (value) => {
    if (isPlainObject(value)) return writeDate(value) ?? value;
    const isNumber = typeof value === 'number' || (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value));
    return isNumber && Number.isFinite(Number(value)) ? write(value) : value;
  };
}

/** Gives `undefined` when the part that the token needs is missing. */
function writeToken({ text, field }: PatternToken, parts: DateParts, words: DateWords): string | undefined {
  if (!field) return text;
  const part = field === 'dayPeriod' ? parts.hour : (parts[field] ?? (field === 'second' ? '0' : undefined));
  if (part === undefined) return undefined;
  const number = Number(part);
  if (field === 'dayPeriod') return words.dayPeriods[number < 12 ? 0 : 1];
  if (text.startsWith('MMM')) return (text === 'MMM' ? words.shortMonths : words.longMonths)[number - 1];
  const shown = text === 'yy' ? number % 100 : text.startsWith('h') ? number % 12 || 12 : number;
  return `${shown}`.padStart(text.length, '0');
}

export const localizedToNormalizedRule: RuleDefinition = {
  name: 'LocalizedToNormalized',
  make: localizedToNormalized,
  options: optionNames,
};

export const normalizedToLocalizedRule: RuleDefinition = {
  name: 'NormalizedToLocalized',
  make: normalizedToLocalized,
  options: optionNames,
};
