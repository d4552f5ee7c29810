import { toBytes } from '../bytes.js';
import { dayNames, monthNames } from './format.js';
import { fromWallTime, type ZonedTime } from './zone.js';

/** What `parseDate` read. */
export interface ParsedDate extends ZonedTime {
  /** PHP's warning: a field ran over into the next (30 February, 25:00), or `+` let trailing text through. */
  overflowed: boolean;
}

/** Year, month, day, hour, minute, second and millisecond, each `undefined` until the format gives it. */
type Fields = (number | undefined)[];
type AllFields = [number, number, number, number, number, number, number];

const year = 0;
const month = 1;
const day = 2;
const hour = 3;
const minute = 4;
const second = 5;
const millisecond = 6;
const epoch: AllFields = [1970, 1, 1, 0, 0, 0, 0];

/** The format letters that read something, the text they take, and the field that a number goes to. */
const tokens: [letters: string, text: RegExp, field?: number][] = [
  ['Y', /^\d{1,4}/, year],
  ['y', /^\d\d?/, year],
  ['Xx', /^[+-]?\d{1,19}/, year],
  ['mn', /^\d\d?/, month],
  ['dj', /^\d\d?/, day],
  ['z', /^\d{1,3}/],
  ['GHgh', /^\d\d?/, hour],
  ['i', /^\d\d/, minute],
  ['s', /^\d\d/, second],
  ['v', /^\d{1,3}/, millisecond],
  ['u', /^\d{1,6}/, millisecond],
  ['U', /^[+-]?\d{1,24}/],
  ['FM', /^[a-z]+/i],
  ['Dl', /^[^ \t,;:/.()-]+/],
  ['Aa', /^[^ap]*[ap](?:m|\.m\.)/i],
  ['S', /^(?:st|nd|rd|th)?/i],
  ['eOPpT', /^[ \t(]*(?:(?:GMT)?[+-][\d:]*|[\w/+-]+)\)*/],
  ['#', /^[;:/.,()-]/],
  [' ', /^(?:[ \t]|\xc2\xa0|\xe2\x80\xaf)*/],
  ['?', /^./s],
  ['*', /^.[^ \t.,:;/\d-]*/s],
];

/** The place of `word` among `names`, in full or as three letters, counted from 1. */
function lookUp(names: string, word: string): number {
  const spelled = (name: string) => [name, name.slice(0, 3)].includes(word.toLowerCase());
  return names.toLowerCase().split(' ').findIndex(spelled) + 1;
}

/** The fields as a UTC date, where a field that is too large runs over into the next. */
function toDate([years, months, days, ...clock]: AllFields): Date {
  const date = new Date(0);
  date.setUTCFullYear(years, months - 1, days);
  date.setUTCHours(clock[0], clock[1], clock[2]);
  return date;
}

/** Year, month, day, hour, minute and second of a UTC date. */
const toFields = (date: Date): number[] => [
  date.getUTCFullYear(),
  date.getUTCMonth() + 1,
  date.getUTCDate(),
  date.getUTCHours(),
  date.getUTCMinutes(),
  date.getUTCSeconds(),
];

/**
 * `DateTime::createFromFormat` on a server whose zone is UTC. Gives `undefined` where PHP gives `false`.
 *
 * PHP takes the fields that the format lacks from its clock, unless the format has `!` or `|`. Here they come from
 * `now`, in milliseconds, which by default is 1970-01-01 00:00.
 */
export function parseDate(format: string, text: string, now = 0): ParsedDate | undefined {
  let fields: Fields = [];
  let [rest, zone, weekday, allowsTrailing] = [toBytes(text), 'UTC', 0, false];
  const fill = (defaults: Fields) => epoch.map((_, field) => fields[field] ?? defaults[field] ?? 0) as AllFields;

  for (const symbol of toBytes(format).match(/\\?./gs) ?? []) {
    const [letters, token, field] = tokens.find(([letters]) => letters.includes(symbol)) ?? [];
    if (symbol === '!') fields = [...epoch];
    else if (symbol === '|') fields = fill(epoch);
    else if (symbol === '+') allowsTrailing = true;
    else {
      const literal = symbol.replace('\\', '');
      const read = token ? token.exec(rest)?.[0] : literal && rest.startsWith(literal) ? literal : undefined;
      if (!rest || read === undefined) return;
      rest = rest.slice(read.length);
      if (!token) continue;
      let number = Number(read);

      if (letters === 'y') number += number < 70 ? 2000 : 1900;
      if (field === millisecond) number *= 10 ** (3 - read.length);
      if (field !== undefined) fields[field] = number;
      if ('gh'.includes(symbol) && number > 12) return;
      if (letters === 'z') {
        if (fields[year] === undefined) return;
        Object.assign(fields, toFields(toDate([fields[year], 1, number + 1, 0, 0, 0, 0])).slice(0, hour));
      } else if (letters === 'U') {
        Object.assign(fields, toFields(new Date(number * 1000)));
        zone = '+00:00';
      } else if (letters === 'FM') {
        fields[month] =
          lookUp(monthNames, read.replace(/^sept$/i, 'sep')) ||
          'i ii iii iv v vi vii viii ix x xi xii'.split(' ').indexOf(read.toLowerCase()) + 1;
        if (!fields[month]) return;
      } else if (letters === 'Dl') {
        weekday = lookUp(dayNames, read.replace(/days$/i, 'day'));
        if (!weekday) return;
      } else if (letters === 'Aa') {
        if (fields[hour] === undefined) return;
        fields[hour] += (/p/i.test(read) ? 12 : 0) - (fields[hour] === 12 ? 12 : 0);
      } else if (letters === 'eOPpT') {
        zone = read.replace(/[ \t()]|(?<!\/)GMT(?=[+-])/g, '');
        if (!fromWallTime(0, zone)) return;
      }
    }
  }
  if (rest && !allowsTrailing) return;

  const hasClock = fields.slice(hour).some((value) => value !== undefined);
  const all = fill(toFields(new Date(now)).slice(0, hasClock ? hour : millisecond));
  const date = toDate(all);
  // PHP checks the date only when the text or the format gave all of it.
  const hasDate = [year, month, day].every((field) => fields[field] !== undefined);
  const overflowed = !!rest || toFields(date).some((value, field) => (hasDate || field > day) && value !== all[field]);

  const daysAhead = weekday && (weekday + 6 - date.getUTCDay()) % 7;
  const wallTime = date.getTime() + daysAhead * 864e5 + all[millisecond];
  const zoned = Number.isNaN(wallTime) ? undefined : fromWallTime(wallTime, zone);
  return zoned && { time: zoned.time, offset: zoned.offset, zone, overflowed };
}
