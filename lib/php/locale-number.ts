import type { NumberSymbols } from './number-symbols.js';

// The look-alikes that ICU, under PHP's NumberFormatter, takes for one another.
const commas = ',\u066b\ufe10\ufe50\uff0c';
const periods = '.\u2024\ufe52\uff0e\uff61';
const otherGroupMarks = "'\u066c\u2018\u2019\uff07\\p{Zs}\t";
const minusSigns = '\\-\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d';
const plusSigns = '+\u207a\u208a\u2795\ufb29\ufe62\uff0b';

/** The start of a text, read as a number. */
export interface NumberReading {
  /** The number in the form that `Number` reads, such as `-1234.5e3`. */
  number: string;
  /** The text after it. */
  rest: string;
}

/** `text` as a pattern that matches only itself. */
export function quotePattern(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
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

/**
 * Reads the number that a text starts with, as `NumberFormatter::parse` does, or gives `undefined`. Unlike PHP, it
 * won't stop in the middle of a number: `1.234,56` in English is no number, where PHP reads 1.234.
 */
export function numberReader(symbols: NumberSymbols, grouping = true): (text: string) => NumberReading | undefined {
  const decimalMarks = [commas, periods].find((marks) => marks.includes(symbols.decimal)) ?? symbols.decimal;
  const anyMark = `[${commas}${periods}${otherGroupMarks}]`;
  const groupMark = grouping ? `(?![${decimalMarks}])${anyMark}` : '[]';
  const number = new RegExp(
    `^(?<minus>[${minusSigns}])?(?<whole>\\d*(?:(?<mark>${groupMark})\\d+(?:\\k<mark>\\d+)*)?)` +
      `(?:[${decimalMarks}](?<fraction>\\d*))?` +
      `(?:${quotePattern(latinDigits(symbols.exponent))}(?:(?<small>[${minusSigns}])|[${plusSigns}])?(?<power>\\d+))?`,
    'iu',
  );
  const moreDigits = new RegExp(`^${anyMark}+\\d`, 'u');
  return (text) => {
    const plain = latinDigits(text.replace(/\p{Bidi_Control}/gu, ''));
    const match = number.exec(plain);
    const { minus, whole = '', mark, fraction = '', small, power } = match?.groups ?? {};
    const groups = mark ? whole.split(mark) : [whole];
    const rest = plain.slice(match?.[0].length);
    if (!(whole || fraction) || !isWellGrouped(groups, symbols) || moreDigits.test(rest)) return undefined;
    const exponent = power ? `e${small ? '-' : ''}${power}` : '';
    return { number: `${minus ? '-' : ''}${groups.join('')}${fraction && `.${fraction}`}${exponent}`, rest };
  };
}
