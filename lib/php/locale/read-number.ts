import { quotePattern } from '../pattern-text.js';
import type { NumberSymbols } from './number-symbols.js';

// The look-alikes that ICU, under PHP's NumberFormatter, takes for one another.
const commas = ',\u066b\ufe10\ufe50\uff0c';
const periods = '.\u2024\ufe52\uff0e\uff61';
const otherGroupMarks = "'\u066c\u2018\u2019\uff07\\p{Zs}";
const minusSigns = /[\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d]/g;
const plusSigns = /[\u207a\u208a\u2795\ufb29\ufe62\uff0b]/g;

/** The start of a text, read as a number. */
export interface NumberReading {
  /** Its digits, with a point if it has a fraction: `1234.5`. */
  digits: string;
  /** The power of ten written after them, or 0. */
  exponent: number;
  /** The text after it. */
  rest: string;
}

/** Options of `numberReader`. */
export interface ReaderOptions {
  /** With `false`, the number has no group marks. */
  grouping?: boolean;
  /** Reads `1.234,56` in English as 1.234, as PHP does. By default, text that goes on with more digits is no number. */
  mayStopWithin?: boolean;
}

type Reader = (text: string) => NumberReading | undefined;

/** Rewrites the look-alikes of `-` and `+` as those, and drops the invisible marks that set the direction of text. */
export function plainSigns(text: string): string {
  return text
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(minusSigns, '-')
    .replace(plusSigns, '+');
}

/** Rewrites the digits of every script as 0 to 9. */
export function latinDigits(text: string): string {
  return text.replace(/(?!\d)\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's digits in a row from 0 to 9, and some of these rows follow one another.
    const code = digit.codePointAt(0) ?? 0;
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    return `${(code - zero) % 10}`;
  });
}

/** Whether the groups of digits in a number's whole part have the sizes that the locale asks for. */
export function isWellGrouped(groups: string[], { groupSize, lastGroupSize }: NumberSymbols): boolean {
  const last = groups.length - 1;
  const fits = ({ length }: string, index: number): boolean =>
    index ? length === (index === last ? lastGroupSize : groupSize) : length > 0 && length <= groupSize;
  return !last || groups.every(fits);
}

/** Reads the unsigned number that a text starts with, as `NumberFormatter::parse` does, or gives `undefined`. */
export function numberReader(symbols: NumberSymbols, options: ReaderOptions = {}): Reader {
  const readers = [symbols, ...(symbols.variants ?? [])].map((version) => oneReader(version, options));
  return (text) => readers.map((read) => read(text)).find(Boolean);
}

/** A number ends where its group mark changes. A back reference would say so, but WebKit gets that one wrong. */
function secondKindOfMarkAt(text: string, groupedDigits: RegExp): number | undefined {
  const marks = [...(groupedDigits.exec(text)?.[0] ?? '').matchAll(/\D/g)];
  return marks.find(([mark]) => mark !== marks[0]?.[0])?.index;
}

function oneReader(symbols: NumberSymbols, { grouping = true, mayStopWithin }: ReaderOptions): Reader {
  const decimalMarks = [commas, periods].find((marks) => marks.includes(symbols.decimal)) ?? symbols.decimal;
  const anyMark = `[${commas}${periods}${otherGroupMarks}${symbols.group}]`;
  const groupMark = grouping ? `(?![${decimalMarks}])${anyMark}` : '[]';
  const number = new RegExp(
    `^(?<whole>\\d*(?:${groupMark}\\d+)*)` +
      `(?:[${decimalMarks}](?<fraction>\\d*)|(?<emptyGroup>${groupMark}[${decimalMarks}]))?` +
      `(?:${quotePattern(latinDigits(symbols.exponent))}(?<exponent>[+-]?\\d+))?`,
    'iu',
  );
  const groupedDigits = new RegExp(`^\\d*(?:${groupMark}\\d+)*`, 'u');
  const moreDigits = new RegExp(`^${anyMark}+\\d`, 'u');
  return (text) => {
    const plain = latinDigits(plainSigns(text));
    const match = number.exec(plain.slice(0, secondKindOfMarkAt(plain, groupedDigits)));
    const { whole = '', fraction = '', emptyGroup, exponent = 0 } = match?.groups ?? {};
    const groups = whole.split(/\D/);
    const rest = plain.slice(match?.[0].length);
    const isMisgrouped = emptyGroup || !isWellGrouped(groups, symbols);
    if (!(whole || fraction) || isMisgrouped || (!mayStopWithin && moreDigits.test(rest))) return undefined;
    return { digits: (groups.join('') || '0') + (fraction && `.${fraction}`), exponent: Number(exponent), rest };
  };
}
