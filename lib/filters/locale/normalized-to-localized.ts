import { castToString } from '../../php/casts.js';
import { numberWriter } from '../../php/locale/write-number.js';
import { isPlainObject } from '../../php/types.js';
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
import { type LocalizedOptions, localizedOptions } from './localized-options.js';

const rule = 'NormalizedToLocalized';

/**
 * Writes a number (1234.5 or `'1234.5'`), or the parts of a date or time (`{ year, month, day }`), in a locale.
 * Any other value stays as it is.
 */
export function normalizedToLocalized(
  options?: LocalizedOptions,
): <Value>(value: Value) => Value extends string ? string : Value | string {
  const { symbols, dateFormat, precision } = localizedOptions(rule, options);
  const words = dateWords(symbols.tag);
  const datePattern = localePattern(symbols.tag);
  const { write } = numberWriter(symbols, {
    minimumFractionDigits: precision ?? 0,
    maximumFractionDigits: precision ?? 20,
  });
  const givenTokens = dateFormat && parsePattern(rule, dateFormat);

  const writeDate = (source: Record<string, unknown>): string | undefined => {
    const parts: DateParts = {};
    for (const field of ['year', 'month', 'day', 'hour', 'minute', 'second'] as const) {
      if (source[field] != null) parts[field] = castToString(source[field]);
    }
    if (!Object.values(parts).every((part) => /^\d+$/.test(part)) || !isRealDate(parts)) return undefined;
    const hasDate = parts.year ?? parts.month ?? parts.day;
    const pattern = [hasDate && datePattern, parts.hour && timePattern].filter(Boolean).join(' ');
    const pieces = (givenTokens || parsePattern(rule, pattern)).map((token) => writeToken(token, parts, words));
    return pieces.includes(undefined) ? undefined : pieces.join('') || undefined;
  };
  return (value) => {
    if (isPlainObject(value)) return (writeDate(value) ?? value) as never;
    const isNumber = typeof value === 'number' || (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value));
    return (isNumber && Number.isFinite(Number(value)) ? write(value) : value) as never;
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
