import type { ZonedTime } from './zone.js';

/** The months as PHP names them, whatever the locale. */
export const monthNames = 'January February March April May June July August September October November December';

/** The days of the week as PHP names them, from Sunday. */
export const dayNames = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

const dayLength = 864e5;

const pad = (value: number, width = 2): string => (value < 0 ? '-' : '') + `${Math.abs(value)}`.padStart(width, '0');

const daysSinceNewYear = (date: Date): number => (date.getTime() - new Date(date).setUTCMonth(0, 1)) / dayLength;

/** Finds a symbol that PHP writes in one way and parses in another, so that no text survives the round trip. */
export const oneWaySymbol = /(?<!\\)[BcILNortwZ!|+]/;

/**
 * Writes `moment` as `parseDate` reads it, in English and on its own clock. That is `DateTime::format`, except that
 * `!`, `|` and `+` write nothing, and letters that PHP can't parse stay plain text, the ISO week `W` apart. `T` gives a
 * place such as `Europe/Berlin` as its offset, because `Intl` lacks most abbreviations.
 */
export function formatDate(format: string, { time, offset, zone = offset ? '+' : 'UTC' }: ZonedTime): string {
  const seconds = Math.floor(time / 1000);
  const microseconds = Math.round((time - seconds * 1000) * 1000);
  const date = new Date((seconds + offset) * 1000);
  const [year, month, day, hour] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCHours()];
  // An ISO week belongs to the year that its Thursday is in.
  const thursday = new Date(date.getTime() + (4 - (date.getUTCDay() || 7)) * dayLength);
  const offsetMinutes = Math.floor(Math.abs(offset) / 60);
  const offsetText = `${offset < 0 ? '-' : '+'}${pad(Math.floor(offsetMinutes / 60))}:${pad(offsetMinutes % 60)}`;
  const isOffset = /^[+-]/.test(zone);
  const isAbbreviation = /^[a-z]{1,4}$/i.test(zone);

  const expand = (text: string): string =>
    text.replace(/\\(.?)|[!|+]|([a-z])/gis, (_, plain = '', letter) => `${letters[letter]?.() ?? letter ?? plain}`);
  const letters: Record<string, () => string | number | undefined> = {
    d: () => pad(day),
    j: () => day,
    S: () => (day > 10 && day < 14 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th')),
    l: () => dayNames.split(' ')[date.getUTCDay()],
    D: () => expand('l').slice(0, 3),
    z: () => daysSinceNewYear(date),
    W: () => pad(Math.floor(daysSinceNewYear(thursday) / 7) + 1),
    F: () => monthNames.split(' ')[month],
    M: () => expand('F').slice(0, 3),
    m: () => pad(month + 1),
    n: () => month + 1,
    Y: () => pad(year, 4),
    y: () => pad(year % 100),
    X: () => (year < 0 ? '' : '+') + pad(year, 4),
    x: () => expand(year > 9999 ? 'X' : 'Y'),
    a: () => (hour < 12 ? 'am' : 'pm'),
    A: () => (hour < 12 ? 'AM' : 'PM'),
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
    O: () => offsetText.replace(':', ''),
    P: () => offsetText,
    p: () => (!offset && (isOffset || /^(UTC|Z)$/i.test(zone)) ? 'Z' : offsetText),
    U: () => seconds,
  };
  return expand(format);
}
