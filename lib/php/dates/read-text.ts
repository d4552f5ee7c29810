import { dayNames, monthNames } from './format.js';
import { addInterval, type Interval } from './interval.js';
import { textForms } from './text-forms.js';
import { fromWallTime, offsetAt, type ZonedTime } from './zone.js';

type Parts = Record<string, string | undefined>;
type Kind = keyof ReturnType<typeof textForms>;

/** What the pieces of a text have said so far. Whatever they leave open is taken from the clock. */
interface Reading {
  year?: number;
  month?: number;
  day?: number;
  /** Milliseconds since midnight. */
  clock?: number;
  zone?: string;
  /** A day of the week to move to: from 0 for Sunday, and which way. With a direction of 0, today will do. */
  weekday?: { day: number; direction: number };
  endOfMonth?: 'first' | 'last';
  shift: Interval;
  /** The kinds of piece that a text may have only one of, as they come. */
  seen: Kind[];
}

const maxLength = 200;
const dayLength = 864e5;

const units: Record<string, [field: keyof Interval, size: number]> = {
  sec: ['s', 1],
  min: ['i', 1],
  hou: ['h', 1],
  day: ['d', 1],
  wee: ['d', 7],
  for: ['d', 14],
  mon: ['m', 1],
  yea: ['y', 1],
};

/**
 * `new DateTime(text)` on a server whose zone is UTC and whose clock shows `now`, in milliseconds. Gives `undefined`
 * where PHP throws, and for the rare forms that `textForms` lacks.
 */
export function readDateText(text: string, now: number): ZonedTime | undefined {
  if (text.length > maxLength) return undefined;
  const forms = textForms();
  const reading: Reading = { shift: { y: 0, m: 0, d: 0, h: 0, i: 0, s: 0 }, seen: [] };
  for (let index = 0; index < text.length; ) {
    const piece = longestPiece(forms, text, index);
    if (!piece && !/[ .,\t\n\r\u00a0\u202f]/.test(text.charAt(index))) return undefined;
    if (piece) readers[piece.kind](reading, piece.parts);
    index = piece?.end ?? index + 1;
  }
  return new Set(reading.seen).size < reading.seen.length ? undefined : toMoment(reading, now);
}

function longestPiece(forms: Record<Kind, RegExp[]>, text: string, index: number) {
  let longest: { kind: Kind; parts: Parts; end: number } | undefined;
  for (const kind of Object.keys(forms) as Kind[]) {
    for (const form of forms[kind]) {
      form.lastIndex = index;
      const parts = form.exec(text)?.groups;
      if (parts && form.lastIndex > (longest?.end ?? 0)) longest = { kind, parts, end: form.lastIndex };
    }
  }
  return longest;
}

const shortName = (name = ''): string => name.slice(0, 3).toLowerCase();

const placeAmong = (names: string, name?: string): number => names.split(' ').map(shortName).indexOf(shortName(name));

function countOf(word = 'this'): number {
  return { nex: 1, las: -1, pre: -1, thi: 0 }[shortName(word)] ?? Number(word.replace(/[ \t]/g, ''));
}

function fullYear(year: string): number {
  const number = Number(year);
  if (year.length >= 4 || number >= 100) return number;
  return number + (number < 70 ? 2000 : 1900);
}

function setClock(reading: Reading, clock: number): void {
  reading.clock = clock;
  reading.seen = reading.seen.filter((kind) => kind !== 'time');
}

function readDate(reading: Reading, parts: Parts): void {
  const { year, month, day, week, dayOfWeek = '1', dayOfYear } = parts;
  if (year) reading.year = fullYear(year);
  if (!month && !week && !dayOfYear) return;
  reading.seen.push('date');
  if (dayOfYear) {
    reading.month = 1;
    reading.day = Number(dayOfYear);
    return;
  }
  if (week) {
    // The first week of a year is the one that holds 4 January.
    const fourth = new Date(0);
    fourth.setUTCFullYear(Number(year), 0, 4);
    reading.month = 1;
    reading.day = 4 - (fourth.getUTCDay() || 7) + (Number(week) - 1) * 7 + Number(dayOfWeek);
    return;
  }
  reading.month = Number.isNaN(Number(month)) ? placeAmong(monthNames, month) + 1 : Number(month);
  if (day || year) reading.day = Number(day ?? 1);
  if (parts.hour) readTime(reading, parts);
}

function readTime(reading: Reading, { digits, hour, minute, second, fraction = '0', half }: Parts): void {
  // After a time, four more digits are a year, as in "Sun Mar 9 14:30:15 2025".
  if (reading.seen.includes('time') && digits?.length === 4) {
    reading.year = Number(digits);
    return;
  }
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  reading.clock = (hours * 3600 + Number(minute ?? 0) * 60 + Number(second ?? 0) + Number(fraction)) * 1000;
  reading.seen.push('time');
}

function readWord(reading: Reading, parts: Parts): void {
  const word = parts.word?.toLowerCase();
  const { shift } = reading;
  if (word === 'ago') for (const field of Object.keys(shift) as (keyof Interval)[]) shift[field] *= -1;
  else if (word === 'first day of') reading.endOfMonth = 'first';
  else if (word === 'last day of') reading.endOfMonth = 'last';
  else if (word === 'noon') setClock(reading, dayLength / 2);
  else if (word === 'today' || word === 'midnight') setClock(reading, 0);
  else if (word !== 'now') {
    setClock(reading, 0);
    shift.d = word === 'tomorrow' ? 1 : -1;
  }
}

const readers: Record<Kind, (reading: Reading, parts: Parts) => void> = {
  date: readDate,
  time: readTime,
  word: readWord,
  timestamp(reading, { seconds }) {
    Object.assign(reading, { year: 1970, month: 1, day: 1, clock: Number(seconds) * 1000, zone: '+00:00' });
  },
  weekday(reading, { name, count }) {
    setClock(reading, 0);
    reading.weekday = { day: placeAmong(dayNames, name), direction: countOf(count) };
  },
  zone(reading, { zone = '' }) {
    // A second zone is overlooked, as in "+0100 (CET)".
    if (reading.zone) return;
    reading.zone = zone;
  },
  shift(reading, { count, unit }) {
    const [field, size] = units[shortName(unit)] as [keyof Interval, number];
    reading.shift[field] += countOf(count) * size;
  },
};

function daysUntil({ day, direction }: NonNullable<Reading['weekday']>, from: Date): number {
  const ahead = (day + 7 - from.getUTCDay()) % 7;
  if (direction < 0) return ahead - 7;
  return direction > 0 ? ahead || 7 : ahead;
}

function toMoment(reading: Reading, now: number): ZonedTime | undefined {
  const { zone = 'UTC', shift, weekday, endOfMonth } = reading;
  const offset = offsetAt(zone, now);
  if (offset === undefined) return undefined;
  // Only a place has its own time of day. With an offset or an abbreviation, PHP keeps the server's.
  const today = new Date(now + (zone.includes('/') ? offset * 1000 : 0));
  const { year = today.getUTCFullYear(), month = today.getUTCMonth() + 1, day = today.getUTCDate() } = reading;
  const clock = reading.clock ?? (reading.seen.includes('date') ? 0 : today.getTime() % dayLength);

  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, endOfMonth ? 1 : day);
  if (weekday) date.setUTCDate(date.getUTCDate() + daysUntil(weekday, date));
  date.setUTCMonth(date.getUTCMonth() + shift.y * 12 + shift.m, date.getUTCDate() + (endOfMonth ? 0 : shift.d));
  if (endOfMonth === 'last') date.setUTCMonth(date.getUTCMonth() + 1, 0);

  const wallTime = date.getTime() + clock;
  const moment = Number.isNaN(new Date(wallTime).getTime()) ? undefined : fromWallTime(wallTime, zone);
  return moment && addInterval(moment, { ...shift, y: 0, m: 0, d: 0 });
}
