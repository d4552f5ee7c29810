import { numberReader, plainSigns } from '../../php/locale/read-number.js';
import { type DateParts, dateWords, localePattern, parsePattern, timePattern } from './date-pattern.js';
import { dateReader } from './date-reader.js';
import { type LocalizedOptions, localizedOptions } from './localized-options.js';

/** A date or time that `localizedToNormalized` read, with the pattern and locale that it used. */
export interface NormalizedDate extends DateParts {
  date_format: string;
  locale: string;
}

const rule = 'LocalizedToNormalized';

/**
 * Turns a number written in a locale into a plain one (`'1.234,5'` into `'1234.5'`), and a date or time into its
 * parts. Any other text stays as it is.
 */
export function localizedToNormalized(
  options?: LocalizedOptions,
): <Value>(value: Value) => Value extends string ? string | NormalizedDate : Value {
  const { symbols, locale, dateFormat, precision } = localizedOptions(rule, options);
  const read = numberReader(symbols);
  const words = dateWords(symbols.tag);
  const datePattern = localePattern(symbols.tag);
  const patterns = dateFormat ? [dateFormat] : [datePattern, timePattern, `${datePattern} ${timePattern}`];
  const readers = patterns.map((pattern) => ({ pattern, readParts: dateReader(parsePattern(rule, pattern), words) }));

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
    if (typeof value !== 'string') return value as never;
    const text = plainSigns(value).trim();
    return ((dateFormat ? (toDate(text) ?? toNumber(text)) : (toNumber(text) ?? toDate(text))) ?? value) as never;
  };
}
