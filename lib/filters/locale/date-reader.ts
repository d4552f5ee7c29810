import { latinDigits } from '../../php/locale-number.js';
import { quotePattern } from '../../php/quote-pattern.js';
import { type DateParts, type DateWords, isRealDate, type PatternToken } from './date-pattern.js';

/** No date is written at this length, so longer text isn't searched. */
const longestDate = 100;

/** Finds any of `words`, the longest first, where it isn't part of a longer word. */
function wordPattern(words: string[]): RegExp {
  const choices = words.sort((left, right) => right.length - left.length).map(quotePattern);
  return new RegExp(`(?<!\\p{L})(?:${choices.join('|') || '[]'})(?!\\p{L})`, 'gu');
}

/** Lower case with plain spaces and no final dot, so that `Apr.` and `apr` are one word. */
const fold = (text: string): string => text.toLowerCase().replace(/\s/g, ' ').trim().replace(/\.$/, '');

/**
 * Reads a date whose parts come in the pattern's order, with any punctuation between them. A month may be a name or
 * a number, seconds may be left out, and an hour may have its AM or PM.
 */
export function dateReader(tokens: PatternToken[], words: DateWords): (text: string) => DateParts | undefined {
  const fields = tokens.filter(({ field }) => field && field !== 'dayPeriod');
  const months = [...words.shortMonths, ...words.longMonths].map(fold);
  const periods = [...words.dayPeriods, 'am', 'pm'].map(fold);
  const monthName = wordPattern(months.filter((name) => /\p{L}/u.test(name)));
  const periodName = wordPattern([...periods]);
  const literal = wordPattern(
    tokens.flatMap(({ text, field }) => (field ? [] : (fold(text).match(/[\p{L}\p{M}]+/gu) ?? []))),
  );
  const unspaced = new RegExp(`^${fields.map(({ text }) => `(\\d{${Math.max(text.length, 2)}})`).join('')}$`);
  const isUnspaced = tokens.every(({ field }) => field);
  const monthIndex = fields.findIndex(({ field }) => field === 'month');

  return (typed) => {
    if (typed.length > longestDate) return undefined;
    const lowered = fold(latinDigits(typed));
    const withMonth = lowered.replace(
      monthName,
      (name) => ` \0${`${(months.indexOf(name) % 12) + 1}`.padStart(2, '0')} `,
    );
    const [period] = withMonth.match(periodName) ?? [];
    const text = withMonth.replace(periodName, ' ').replace(literal, ' ');
    const numbers = (isUnspaced ? unspaced.exec(text)?.slice(1) : text.match(/\0?\d+/g)) ?? [];
    if (numbers.length === fields.length - 1 && fields.at(-1)?.field === 'second') numbers.push('00');
    if (/\p{L}/u.test(text) || numbers.length !== fields.length) return undefined;
    // A NUL marks the number that came from a name, which must not be taken for a day.
    if (numbers.some((number, index) => number.startsWith('\0') && index !== monthIndex)) return undefined;

    const parts: DateParts = Object.fromEntries(
      fields.map(({ field }, index) => [field, numbers[index]?.replace('\0', '')]),
    );
    if (parts.year?.length === 2) parts.year = (Number(parts.year) < 70 ? '20' : '19') + parts.year;
    if (period) {
      if (!(Number(parts.hour) <= 12)) return undefined;
      parts.hour = `${(Number(parts.hour) % 12) + (periods.indexOf(period) % 2) * 12}`.padStart(2, '0');
    }
    return fields.length && isRealDate(parts) ? parts : undefined;
  };
}
