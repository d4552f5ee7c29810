import { castToString } from '../../php/casts.js';
import {
  hasAllParts,
  hasOddDigits,
  readZendDate,
  type ZendDateStyle,
  type ZendNumberStyle,
  zendNumberReader,
} from '../../php/zend-locale.js';
import type { RuleDefinition } from '../../rules/definition.js';
import type { Filter } from '../types.js';
import { giveUp } from './everyday.js';

interface NormalizeOptions {
  readonly locale: string;
  readonly style: ZendNumberStyle;
  readonly dateStyle: ZendDateStyle;
  /** How a text with a colon is read, unless the filter was given a format. */
  readonly timeStyle?: ZendDateStyle;
  /** The most decimals to keep. */
  readonly precision?: number;
}

/** A year of two digits becomes a number from 1970 to 2069, if it starts with a zero or the format asks for two. */
function fullYear(digits: string, format: string): string | number {
  const isShort =
    /^0\d$/.test(digits) || ['yy', 'YY'].some((two) => format.includes(two) && !format.includes(two + two));
  return isShort && +digits < 100 ? +digits + (+digits < 70 ? 2000 : 1900) : digits;
}

/** Writes a number as PHP reads it, and a date or a time as its parts. Other text stays as it is. */
export function zf1LocalizedToNormalized(options: NormalizeOptions): Filter {
  const { locale, style, dateStyle, timeStyle, precision = Infinity } = options;
  const readNumber = zendNumberReader(style);

  function readDate(text: string): unknown {
    const chosen = timeStyle && text.includes(':') ? timeStyle : dateStyle;
    const { format } = chosen;
    const parts = hasOddDigits(text) ? giveUp() : readZendDate(text, chosen);
    if (!parts || (chosen === dateStyle && !hasAllParts(parts, format))) return text;
    const entries = Object.entries(parts).map(([part, digits]) => [
      part,
      (part === 'year' ? fullYear(digits, format) : digits) || false,
    ]);
    return { date_format: format, locale, ...Object.fromEntries(entries) };
  }

  return (value) => {
    if (value === null || typeof value === 'number' || typeof value === 'boolean') return value;
    if (typeof value !== 'string') return giveUp();
    const number = readNumber(value);
    if (!number) return readDate(value);
    const point = number.indexOf('.');
    return point < 0 ? number : number.slice(0, precision ? point + 1 + precision : point);
  };
}

/** Writes a plain number as the locale does. What ZF1 makes of other text depends on its extensions, and is left to it. */
export function zf1NormalizedToLocalized({ style, precision }: { style: ZendNumberStyle; precision?: number }): Filter {
  const groupStarts = style.inPairs ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
  return (value) => {
    const text = castToString(value);
    if (text === '' && precision === undefined) return text;
    const [, sign, whole = '', given = ''] = /^(-?)(0|[1-9]\d{0,9})(?:\.(\d{1,4}))?$/.exec(text || '0') ?? giveUp();
    const places = precision ?? given.length;
    const rounded = (BigInt(whole + given.padEnd(places + 1, '0').slice(0, places + 1)) + 5n) / 10n;
    const digits = `${rounded}`.padStart(places + 1, '0');
    const point = digits.length - places;
    const fraction = places ? style.decimal + digits.slice(point) : '';
    return (sign && rounded ? style.minus : '') + digits.slice(0, point).replace(groupStarts, style.group) + fraction;
  };
}

export const zf1LocalizedToNormalizedRule: RuleDefinition = {
  name: 'Zf1LocalizedToNormalized',
  options: ['locale', 'style', 'dateStyle', 'timeStyle', 'precision'],
  make: zf1LocalizedToNormalized,
};
export const zf1NormalizedToLocalizedRule: RuleDefinition = {
  name: 'Zf1NormalizedToLocalized',
  options: ['style', 'precision'],
  make: zf1NormalizedToLocalized,
};
