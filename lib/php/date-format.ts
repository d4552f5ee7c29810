import { dayNames, monthNames } from './date-names.js';
import { offsetAt, type ZonedTime } from './date-zone.js';

const dayLength = 864e5;

const pad = (value: number, width = 2): string => (value < 0 ? '-' : '') + `${Math.abs(value)}`.padStart(width, '0');

const daysSinceNewYear = (date: Date): number => (date.getTime() - new Date(date).setUTCMonth(0, 1)) / dayLength;

const lastDayOf = (month: number, date: Date): number =>
  new Date(new Date(date).setUTCMonth(month + 1, 0)).getUTCDate();

/** A zone is on summer time when it is ahead of where it stands in January or in July. */
function isSummerTime({ time, offset, zone = 'UTC' }: ZonedTime): boolean {
  if (/^(\w\w?\w?DT|(CE|EE|ME|WE|B)ST)$/i.test(zone)) return true;
  return [0, 6].some((month) => offset > (offsetAt(zone, new Date(time).setUTCMonth(month, 1)) ?? offset));
}

/**
 * `date()` and `DateTime::format`, in English and on the clock of `moment`. A backslash makes the next character
 * plain. `T` gives a place such as `Europe/Berlin` as its offset, because `Intl` lacks most abbreviations.
 */
export function formatDate(format: string, moment: ZonedTime): string {
  const { time, offset, zone = offset ? '+' : 'UTC' } = moment;
  const seconds = Math.floor(time / 1000);
  const microseconds = Math.round((time - seconds * 1000) * 1000);
  const date = new Date((seconds + offset) * 1000);
  const [year, month, day, hour] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCHours()];
  const isoWeekday = date.getUTCDay() || 7;
  // An ISO week belongs to the year that its Thursday is in.
  const thursday = new Date(date.getTime() + (4 - isoWeekday) * dayLength);
  const offsetMinutes = Math.floor(Math.abs(offset) / 60);
  const offsetText = `${offset < 0 ? '-' : '+'}${pad(Math.floor(offsetMinutes / 60))}:${pad(offsetMinutes % 60)}`;
  const isOffset = /^[+-]/.test(zone);
  const isAbbreviation = /^[a-z]{1,4}$/i.test(zone);

  const expand = (text: string): string =>
    text.replace(/\\(.?)|[a-z]/gis, (letter, plain?: string) => plain ?? `${letters[letter]?.() ?? letter}`);
  const letters: Record<string, () => string | number | undefined> = {
    d: () => pad(day),
    j: () => day,
    S: () => (day > 10 && day < 14 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th')),
    l: () => dayNames.split(' ')[isoWeekday % 7],
    D: () => expand('l').slice(0, 3),
    N: () => isoWeekday,
    w: () => isoWeekday % 7,
    z: () => daysSinceNewYear(date),
    W: () => pad(Math.floor(daysSinceNewYear(thursday) / 7) + 1),
    o: () => thursday.getUTCFullYear(),
    F: () => monthNames.split(' ')[month],
    M: () => expand('F').slice(0, 3),
    m: () => pad(month + 1),
    n: () => month + 1,
    t: () => lastDayOf(month, date),
    L: () => lastDayOf(1, date) - 28,
    Y: () => pad(year, 4),
    y: () => pad(year % 100),
    X: () => (year < 0 ? '' : '+') + pad(year, 4),
    x: () => expand(year > 9999 ? 'X' : 'Y'),
    a: () => (hour < 12 ? 'am' : 'pm'),
    A: () => (hour < 12 ? 'AM' : 'PM'),
    B: () => pad(Math.floor((((((seconds + 3600) % 86_400) + 86_400) % 86_400) * 10) / 864), 3),
    g: () => hour % 12 || 12,
    G: () => hour,
    h: () => pad(hour % 12 || 12),
    H: () => pad(hour),
    i: () => pad(date.getUTCMinutes()),
    s: () => pad(date.getUTCSeconds()),
    u: () => pad(microseconds, 6),
    v: () => pad(Math.floor(microseconds / 1000), 3),
    e: () => (isOffset ? offsetText : isAbbreviation ? zone.toUpperCase() : zone),
    T: () => (isAbbreviation ? zone.toUpperCase() : `GMT${expand('O')}`),
    I: () => Number(isSummerTime(moment)),
    O: () => offsetText.replace(':', ''),
    P: () => offsetText,
    p: () => (!offset && (isOffset || /^(UTC|Z)$/i.test(zone)) ? 'Z' : offsetText),
    Z: () => offset,
    c: () => expand('Y-m-d\\TH:i:sP'),
    r: () => expand('D, d M Y H:i:s O'),
    U: () => seconds,
  };
  return expand(format);
}
