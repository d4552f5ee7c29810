import { invalidOption } from '../../options/checks.js';

/** A date, a time or both. Each part is a whole number, as a string of digits. */
export interface DateParts {
  year?: string;
  month?: string;
  day?: string;
  /** From 0 to 23. */
  hour?: string;
  minute?: string;
  second?: string;
}

/** A piece of a pattern such as `dd.MM.yyyy`: a run of one letter, or text that stands for itself. */
export interface PatternToken {
  text: string;
  /** What the letter stands for. Literal text has none. */
  field?: keyof DateParts | 'dayPeriod';
}

/** The pattern for a time that comes with no `dateFormat`. */
export const timePattern = 'HH:mm:ss';

const fields: Record<string, PatternToken['field']> = {
  y: 'year',
  M: 'month',
  d: 'day',
  H: 'hour',
  h: 'hour',
  m: 'minute',
  s: 'second',
  a: 'dayPeriod',
};

/** Splits a Unicode date pattern, which is what Zend Framework's `date_format` is. Quotes enclose literal text. */
export function parsePattern(rule: string, pattern: string): PatternToken[] {
  return [...pattern.matchAll(/'([^']*)'|([a-zA-Z])\2*|[^a-zA-Z']+|'/g)].map(([text, quoted, letter]) => {
    if (!letter) return { text: quoted === undefined ? text : quoted || "'" };
    const field = fields[letter];
    return field
      ? { text, field }
      : invalidOption(rule, 'dateFormat', `made of y, M, d, H, h, m, s and a, not ${text}`);
  });
}

/** How a locale writes 3 February 2001, 04:00, or the same day in another month or at another hour. */
function sample(tag: string, options: Intl.DateTimeFormatOptions): (month?: number, hour?: number) => Parts {
  const format = new Intl.DateTimeFormat(tag, {
    ...options,
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  });
  return (month = 1, hour = 4) => format.formatToParts(Date.UTC(2001, month, 3, hour));
}

type Parts = Intl.DateTimeFormatPart[];
const partOf = (parts: Parts, type: string): string => parts.find((part) => part.type === type)?.value ?? '';

/** The pattern of a locale's medium date: `dd.MM.yyyy` in German, `MMM d, yyyy` in the United States. */
export function localePattern(tag: string): string {
  const toToken = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === 'year') return 'yyyy';
    if (type === 'day') return 'd'.repeat(value.length);
    if (type === 'month') return 'M'.repeat(/\D/.test(value) ? 3 : value.length);
    return /[a-z]/i.test(value) ? `'${value}'` : value;
  };
  return sample(tag, { dateStyle: 'medium' })().map(toToken).join('');
}

/** A locale's words for dates. */
export interface DateWords {
  shortMonths: string[];
  longMonths: string[];
  /** Before and after noon. */
  dayPeriods: string[];
}

/** The words as they are written inside a date, which in some languages is not how they stand alone. */
export function dateWords(tag: string): DateWords {
  const months = (month: 'short' | 'long'): string[] => {
    const inMonth = sample(tag, { day: 'numeric', month });
    return Array.from({ length: 12 }, (_, index) => partOf(inMonth(index), 'month'));
  };
  const atHour = sample(tag, { hour: 'numeric', hourCycle: 'h12' });
  const dayPeriods = [9, 15].map((hour) => partOf(atHour(1, hour), 'dayPeriod'));
  return { shortMonths: months('short'), longMonths: months('long'), dayPeriods };
}

/** Whether the parts that are there could belong to a real moment: 30 February and 25:00 could not. */
export function isRealDate({ year = '2000', month = '1', day = '1', hour, minute, second }: DateParts): boolean {
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  const isRealDay = date.getUTCMonth() + 1 === Number(month) && date.getUTCDate() === Number(day);
  return isRealDay && Number(hour ?? 0) < 24 && Number(minute ?? 0) < 60 && Number(second ?? 0) < 60;
}
