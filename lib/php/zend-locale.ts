// How Zend Framework 1 reads numbers and dates. Its locale data differs from a browser's, so an export brings it along.
import { quotePattern } from './pattern-text.js';

/** The signs of a locale's numbers. */
export interface ZendNumberStyle {
  readonly decimal: string;
  readonly group: string;
  /** Each of these characters is a sign, as are `+` and `-`. */
  readonly plus: string;
  readonly minus: string;
  /** Whether digits are grouped in twos, as in India. */
  readonly inPairs?: boolean;
}

/** Gives a function that writes a number without its group marks and with a point, or gives nothing for other text. */
export function zendNumberReader(style: ZendNumberStyle): (text: string) => string | undefined {
  const { decimal, group, plus, minus, inPairs } = style;
  const [up, down] = [`[${plus}+]?`, `[${minus.replace('-', '')}-]?`];
  const mark = `${quotePattern(group)}?`;
  const whole = inPairs ? `\\d{1,2}(?:${mark}\\d\\d)*\\d` : `\\d{1,3}(?:${mark}\\d{3})*`;
  const fraction = `(?:${quotePattern(decimal)}\\d+)`;
  // The exponent may have only the sign that the number itself may have.
  const forms = [up, down].map((sign) => `${sign}(?:${whole}${fraction}?|\\d+${fraction}*[eE]${sign}\\d+)`);
  const pattern = new RegExp(`^(?:${forms.join('|')})\\n?$`);
  return (text) => {
    const hasBareFraction = /^[.,]/.test(text) && text.startsWith(decimal);
    if (!pattern.test(hasBareFraction ? `0${text}` : text)) return undefined;
    return text.replaceAll(group, '').replaceAll(decimal, '.');
  };
}

/** A date format in ISO letters, with the names that its locale has. */
export interface ZendDateStyle {
  readonly format: string;
  readonly days?: readonly string[];
  /** The long names from January on, and then the short ones. */
  readonly months?: readonly string[];
  readonly am?: string;
  readonly pm?: string;
}

/** The letters that stand for each part. The first that a format has gives the part its place. */
const partLetters = { year: 'yY', month: 'M', day: 'dED', hour: 'Hh', minute: 'm', second: 's' };

type Part = keyof typeof partLetters;

/** The digits that were found for each part. Where a run of digits ran out, they are `''`. */
export type ZendDateParts = Partial<Record<Part, string>>;

/** The parts that a format has, in its order, each with its place. */
function partsOf(format: string): [Part, number][] {
  const placeOf = (letters: string): number =>
    format.indexOf([...letters].find((each) => format.includes(each)) ?? '\0');
  return Object.entries(partLetters)
    .map(([part, letters]): [Part, number] => [part as Part, placeOf(letters)])
    .filter(([, place]) => place >= 0)
    .sort(([, first], [, second]) => first - second);
}

const asciiUpperCase = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/**
 * Reads a date as ZF1 does, whatever stands between its numbers. A format gives no more than their order, and the widths
 * for a text that is one run of digits. The result is absent if the text has no number, or its parts seem swapped.
 */
export function readZendDate(text: string, style: ZendDateStyle): ZendDateParts | undefined {
  const { format, days = [], months = [], am, pm } = style;
  const order = partsOf(format);
  const hasDay = order.some(([part]) => part === 'day');
  const dayName = hasDay && days.find((name) => text.includes(name));
  const rest = dayName ? text.replaceAll(dayName, 'EEEE') : text;
  const monthIndex = format.includes('M') ? months.findIndex((name) => rest.includes(name)) : -1;
  const monthName = months[monthIndex];
  const numbered = monthName
    ? rest.replace(new RegExp(quotePattern(monthName), 'gi'), `${(monthIndex % 12) + 1}`)
    : rest;
  const runs = numbered.match(/\d+/g);
  if (!runs || !order.length) return undefined;

  const parts: ZendDateParts = {};
  let start = 0;
  for (const [index, [part, place]] of order.entries()) {
    const end = start + (part === 'year' && /^(yyyy|YYYY)/.test(format.slice(place)) ? 4 : 2);
    const digits = runs.length > 1 ? runs[index] : runs[0].slice(start, end).replace(/^0$/, '');
    if (digits !== undefined) parts[part] = digits;
    start = end;
  }

  const says = (word = ''): boolean => !!word && asciiUpperCase(numbered).includes(asciiUpperCase(word));
  if (format.includes('a') && /h/i.test(format)) {
    const hour = Number(parts.hour ?? 0);
    if (says(am) && hour === 12) parts.hour = '0';
    if (!says(am) && says(pm) && hour !== 12) parts.hour = `${hour + 12}`;
  }
  return hasDay && seemSwapped(parts, monthName && text) ? undefined : parts;
}

/** `withMonthName` is the text, if it named its month. That name must not have landed in the place of the day or year. */
function seemSwapped({ year, month, day }: ZendDateParts, withMonthName: string | undefined): boolean {
  const isTyped = (digits: string | undefined): boolean =>
    digits === undefined || (!!digits && !!withMonthName?.includes(digits));
  if (year !== undefined && (Number(day) > 31 || Number(month) > 31)) return true;
  if (day === undefined || month === undefined) return false;
  return Number(month) > 12 || (!!withMonthName && !(isTyped(day) && isTyped(year)));
}

/** Whether each part that the format demands was found. A weekday, or a day of the year, is not demanded. */
export function hasAllParts(parts: Readonly<Record<string, unknown>>, format: string): boolean {
  return partsOf(format.replace(/[ED]/g, '')).every(([part]) => parts[part] != null);
}

/** Whether the parts are a day of the calendar and a time of day. Leap years up to 1582 are Julian. */
export function isRealDate(parts: ZendDateParts): boolean {
  const { year = '1970', month = '1', day = '1', hour = '0', minute = '0', second = '0' } = parts;
  const isLeap = +year % 4 === 0 && (+year <= 1582 || +year % 100 !== 0 || +year % 400 === 0);
  const lastDay = new Date(Date.UTC(isLeap ? 2000 : 2001, +month, 0)).getUTCDate();
  const isTime = +hour < 24 && [minute, second].every((digits) => digits && +digits < 60);
  return isTime && +month >= 1 && +month <= 12 && +day >= 1 && +day <= lastDay;
}

/** Whether a text has digits that ZF1 finds and PHP can't count with, such as Arabic ones. */
export const hasOddDigits = (text: string): boolean => /(?!\d)\p{Nd}/u.test(text);
