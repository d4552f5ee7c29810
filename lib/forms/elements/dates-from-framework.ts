import { formatDate } from '../../php/dates/format.js';
import { parseDate } from '../../php/dates/parse.js';
import type { FieldKind } from '../engine/field.js';
import type { FromFramework } from '../engine/plan.js';

const day = 86_400_000;

/** What a browser's date, time or datetime-local control holds. */
const browserText = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?$/;

/**
 * A `Date` in a format. A control's `valueAsDate` is in UTC, where a day starts at midnight and a time is on the first
 * day of 1970. Any other `Date`, such as a date picker's, is read on the local clock.
 */
export function writeDate(date: Date, format: string, kind: FieldKind): string {
  const time = date.getTime();
  if (Number.isNaN(time)) return '';
  const isUtc = kind === 'time' ? time >= 0 && time < day : !kind.includes('time') && time % day === 0;
  const offset = isUtc ? 0 : Math.round(date.getTimezoneOffset() * -60);
  if (kind !== 'week') return formatDate(format, { time, offset });
  // An ISO week belongs to the year that its Thursday is in.
  const weekday = new Date(time + offset * 1000).getUTCDay() || 7;
  return formatDate(format, { time: time + (4 - weekday) * day, offset });
}

const fixedFormats: Partial<Record<FieldKind, string>> = { week: 'Y-\\WW', month: 'Y-m' };

/** A `Date`, or the text of a browser's control, in the format that the server wants. */
export const dateFromFramework: FromFramework = (value, { kind, format = fixedFormats[kind] as string }) => {
  if (value instanceof Date) return writeDate(value, format, kind);
  const [, date, clock] = (typeof value === 'string' && browserText.exec(value)) || [];
  const isControls = !date === (kind === 'time') && !clock !== kind.includes('time');
  if (!isControls || kind in fixedFormats) return value;
  const asGiven = parseDate(format, value as string);
  if (asGiven && !asGiven.overflowed) return value;
  const text = `${date ?? '1970-01-01'}T${clock ?? '00:00'}`;
  const time = Date.parse(`${text}Z`);
  // Date.parse takes 30 February for a day in March.
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(text)) return value;
  if (kind === 'datetime') return writeDate(new Date(text), format, kind);
  // What the format can't hold, such as seconds under H:i, is left whole for the rules to refuse.
  const written = formatDate(format, { time, offset: 0 });
  return parseDate(format, written)?.time === time ? written : value;
};

const symbols: Record<string, string> = { year: 'Y', month: 'm', day: 'd', hour: 'H', minute: 'i', second: 's' };

/** A `Date` as the selects of a date would send it. */
export const partsFromFramework: FromFramework = (value, { kind, parts = [] }) => {
  if (!(value instanceof Date)) return value;
  if (Number.isNaN(value.getTime())) return '';
  return Object.fromEntries(parts.map((part) => [part, writeDate(value, symbols[part] as string, kind)]));
};
