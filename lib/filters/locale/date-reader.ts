import { latinDigits } from '../../php/locale/read-number.js';
import { quotePattern } from '../../php/pattern-text.js';
import { type DateParts, type DateWords, isRealDate, type PatternToken } from './date-pattern.js';

/** No date is written at this length, so longer text isn't searched. */
const longestDate = 100;

/** Lower case with plain spaces and no final dot, so that `Apr.` and `apr` are one word. */
const fold = (text: string): string => text.toLowerCase().replace(/\s/g, ' ').trim().replace(/\.$/, '');
const twoDigits = (number: number): string => `${number}`.padStart(2, '0');

/**
 * Reads a date whose parts come in the pattern's order, with any punctuation between them. A month may be a name or
 * a number, seconds may be left out, and an hour may have its AM or PM.
 */
export function dateReader(tokens: PatternToken[], words: DateWords): (text: string) => DateParts | undefined {
  const fields = tokens.flatMap(({ field }) => (field && field !== 'dayPeriod' ? field : []));
  const months = [...words.shortMonths, ...words.longMonths].map(fold);
  const periods = [...words.dayPeriods, 'am', 'pm'].map(fold);
  const literals = tokens.flatMap(({ text, field }) => (field ? [] : (fold(text).match(/[\p{L}\p{M}]+/gu) ?? [])));
  const split = splitter(tokens, [...months, ...periods, ...literals]);

  return (text) => {
    if (text.length > longestDate || !fields.length) return undefined;
    const parts: DateParts = {};
    const unread = [...fields];
    let period = -1;
    for (const piece of split(fold(latinDigits(text)))) {
      if (/^\d+$/.test(piece) && unread[0]) parts[unread.shift() as keyof DateParts] = piece;
      else if (months.includes(piece) && unread[0] === 'month') {
        parts[unread.shift() as 'month'] = twoDigits((months.indexOf(piece) % 12) + 1);
      } else if (periods.includes(piece)) period = periods.indexOf(piece) % 2;
      else if (!literals.includes(piece)) return undefined;
    }
    if (unread.some((field) => field !== 'second') || (period >= 0 && !(Number(parts.hour) <= 12))) return undefined;

    if (unread.length) parts.second = '00';
    if (period >= 0) parts.hour = twoDigits((Number(parts.hour) % 12) + period * 12);
    if (parts.year?.length === 2) parts.year = (Number(parts.year) < 70 ? '20' : '19') + parts.year;
    return isRealDate(parts) ? parts : undefined;
  };
}

/** Cuts a text into known words, numbers and stray letters. A pattern such as `yyyyMMdd` cuts by its widths. */
function splitter(tokens: PatternToken[], words: string[]): (text: string) => string[] {
  if (tokens.every(({ field }) => field)) {
    const byWidth = new RegExp(`^${tokens.map(({ text }) => `(\\d{${Math.max(text.length, 2)}})`).join('')}$`);
    return (text) => byWidth.exec(text)?.slice(1) ?? [];
  }
  const longestFirst = words.filter((word) => /\p{L}/u.test(word)).sort((left, right) => right.length - left.length);
  const piece = new RegExp(`${longestFirst.map(quotePattern).join('|')}|\\d+|\\p{L}`, 'gu');
  return (text) => text.match(piece) ?? [];
}
