// The rules that compare a value with another field's, or with today. Their twins are in lib/laminas/src/Validator.
import { invalidOption, numberOption, stringOption } from '../../options/checks.js';
import { compareLoosely } from '../../php/compare.js';
import { formatDate } from '../../php/dates/format.js';
import { parseDate } from '../../php/dates/parse.js';
import { offsetAt, type ZonedTime } from '../../php/dates/zone.js';
import { isArray, isNumeric, isPlainObject, isScalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { passed, reporter } from '../reporter.js';
import type { Issues, MessageOptions, Rule } from '../types.js';
import { type FieldOption, isFilled, otherField, textsOf } from './other-field.js';

const valueMessages = {
  valueNotBelow: 'Enter a value below %limit%.',
  valueNotAtMost: 'Enter %limit% or below.',
  valueNotAbove: 'Enter a value above %limit%.',
  valueNotAtLeast: 'Enter %limit% or above.',
  valueNotSame: 'Enter the same value again.',
  valueNotDifferent: 'Enter a different value.',
  valueNotComparable: 'Enter a valid value.',
};

const dateMessages = {
  dateNotBefore: 'Choose a date before %limit%.',
  dateNotOnOrBefore: 'Choose %limit% or earlier.',
  dateNotAfter: 'Choose a date after %limit%.',
  dateNotOnOrAfter: 'Choose %limit% or later.',
  dateNotSame: 'Choose %limit%.',
  dateNotDifferent: 'Choose a date other than %limit%.',
  dateNotComparable: 'Enter a valid date.',
};

/** For each operator: the orders that it accepts, and its codes for a value and for a date. */
const operators = {
  '<': [[-1], 'valueNotBelow', 'dateNotBefore'],
  '<=': [[-1, 0], 'valueNotAtMost', 'dateNotOnOrBefore'],
  '>': [[1], 'valueNotAbove', 'dateNotAfter'],
  '>=': [[0, 1], 'valueNotAtLeast', 'dateNotOnOrAfter'],
  '==': [[0], 'valueNotSame', 'dateNotSame'],
  '!=': [[-1, 1], 'valueNotDifferent', 'dateNotDifferent'],
} as const;

interface OperatorOption {
  /** How the value must stand to the other one: `>=` accepts the same or more. */
  operator: '<' | '<=' | '>' | '>=' | '==' | '!=';
}

function operatorOption(rule: string, { operator }: OperatorOption) {
  if (!Object.hasOwn(operators, operator)) invalidOption(rule, 'operator', `among ${Object.keys(operators).join(' ')}`);
  const [orders, valueCode, dateCode] = operators[operator];
  return { accepts: (order: number): boolean => orders.some((each) => each === order), valueCode, dateCode };
}

const dayLength = 86_400_000;

/** A value's one text. The parts of a DateSelect or a MonthSelect are joined as its filter joins them. */
function singleText(value: unknown): string | undefined {
  if (!isPlainObject(value)) return isScalar(value) ? textsOf(value)[0] : undefined;
  const parts = [value.year, value.month, ...('day' in value ? [value.day] : [])];
  if (!parts.every((part) => isScalar(part) && isFilled(part))) return undefined;
  return textsOf(parts)
    .map((part) => part.padStart(2, '0'))
    .join('-');
}

function readDate(format: string, text: string | undefined): ZonedTime | undefined {
  const date =
    text === undefined || text.length > 100 || text.includes('\0') ? undefined : parseDate(`!${format}`, text);
  return date?.overflowed ? undefined : date;
}

/** Options of CompareWithField. Messages may name `%limit%`, which is the other field's value. */
export interface CompareWithFieldOptions
  extends FieldOption,
    OperatorOption,
    MessageOptions<keyof typeof valueMessages | keyof typeof dateMessages> {
  /** Compares both as dates in this PHP format, such as `d.m.Y`. Without it, they are numbers or else text. */
  format?: string;
}

/** Compares with another field. While that one is blank or unreadable, its own rules do the talking. */
export function makeCompareWithField(options: CompareWithFieldOptions): Rule<Issues> {
  const readOther = otherField('CompareWithField', options);
  const { accepts, valueCode, dateCode } = operatorOption('CompareWithField', options);
  const format = stringOption('CompareWithField', 'format', options.format, '');
  const isOrdering = /[<>]/.test(options.operator);
  const fail = reporter({ ...valueMessages, ...dateMessages }, options);
  return (value, context) => {
    const limit = singleText(readOther(context));
    if (!limit || !isFilled(value)) return passed;
    const text = isArray(value) ? undefined : singleText(value);
    if (format) {
      const [date, other] = [readDate(format, text), readDate(format, limit)];
      if (!other) return passed;
      if (!date) return fail('dateNotComparable', value, { limit });
      return accepts(Math.sign(date.time - other.time)) ? passed : fail(dateCode, value, { limit });
    }
    if (text === undefined || (isOrdering && isNumeric(limit) && !isNumeric(text))) {
      return fail('valueNotComparable', value, { limit });
    }
    return accepts(compareLoosely(text, limit)) ? passed : fail(valueCode, value, { limit });
  };
}

const fieldOptions = ['field', 'operator', 'format'];

export const compareWithFieldRule: RuleDefinition = {
  name: 'CompareWithField',
  make: makeCompareWithField,
  options: fieldOptions,
  onlySpelled: fieldOptions,
};

/** Options of CompareWithToday. Messages may name `%limit%`, which is the day that it compares with. */
export interface CompareWithTodayOptions extends OperatorOption, MessageOptions<keyof typeof dateMessages> {
  /** The value's PHP format. The default is `Y-m-d`. */
  format?: string;
  /** Moves today by days, weeks, months or years, such as `-18 years`. */
  offset?: string;
  /** The server's zone, such as `Europe/Berlin`. The exporter writes it. Without it, today is the visitor's day. */
  timezone?: string;
  /** The server's Unix time when it wrote the spec. The exporter writes it, because a visitor's clock may be wrong. */
  now?: number;
}

/** Gives a function that moves a date, as PHP's `modify` does. */
function offsetOption(offset: unknown): (date: Date) => number {
  const [, amount, unit] =
    /^([+-]?\d{1,4}) (day|week|month|year)s?$/.exec(stringOption('CompareWithToday', 'offset', offset, '0 days')) ??
    invalidOption('CompareWithToday', 'offset', 'such as "+3 days" or "-18 years"');
  const count = Number(amount) * (unit === 'week' ? 7 : unit === 'year' ? 12 : 1);
  return (date) =>
    unit === 'day' || unit === 'week'
      ? date.setUTCDate(date.getUTCDate() + count)
      : date.setUTCMonth(date.getUTCMonth() + count);
}

/**
 * Gives a function for the earliest and the latest time that the server's clock may show. A visitor's clock that is far
 * ahead of `exportedAt` may be wrong, or the page may come from a cache, and nothing tells which.
 */
function serverClock(exportedAt: number | undefined): () => [earliest: number, latest: number] {
  if (exportedAt === undefined) return () => [Date.now(), Date.now()];
  // The first of these clocks can't be set, and the second keeps running while the device sleeps.
  const [ticks, start] = [performance.now(), Date.now()];
  return () => {
    const earliest = exportedAt + performance.now() - ticks;
    return [earliest, Math.max(earliest, exportedAt + Date.now() - start, Date.now())];
  };
}

/** Compares a date's day with today. It refuses only what is wrong on each day that the server may be on. */
export function makeCompareWithToday(options: CompareWithTodayOptions): Rule<Issues> {
  const rule = 'CompareWithToday';
  const { accepts, dateCode } = operatorOption(rule, options);
  const format = stringOption(rule, 'format', options.format, 'Y-m-d');
  const move = offsetOption(options.offset);
  const zone = stringOption(rule, 'timezone', options.timezone, '');
  if (zone && offsetAt(zone, 0) === undefined) invalidOption(rule, 'timezone', 'a zone such as Europe/Berlin');
  const readClock = serverClock(options.now == null ? undefined : numberOption(rule, 'now', options.now) * 1000);
  const fail = reporter(dateMessages, options);

  const dayOf = (date: ZonedTime | undefined): number =>
    date ? Math.floor((date.time + date.offset * 1000) / dayLength) : Number.NaN;

  /** The day to compare with. Writing and reading it makes it a month, if the format has no day. */
  function limitAt(time: number): { limit: string; day: number } {
    const offset = zone ? (offsetAt(zone, time) ?? 0) : -60 * new Date(time).getTimezoneOffset();
    const midnight = move(new Date(dayOf({ time, offset }) * dayLength));
    const limit = formatDate(format.replace(/(?<!\\)[!|+]/g, ''), { time: midnight, offset: 0 });
    return { limit, day: dayOf(readDate(format, limit)) };
  }
  if (!/(?<!\\)[Yy]/.test(format) || Number.isNaN(limitAt(0).day)) {
    invalidOption(rule, 'format', 'a date format with a year, such as "d.m.Y"');
  }

  return (value) => {
    if (!isFilled(value)) return passed;
    const [earliest, latest] = readClock();
    const [first, last] = [limitAt(earliest), limitAt(latest)];
    const day = dayOf(readDate(format, isArray(value) ? undefined : singleText(value)));
    if (Number.isNaN(day)) return fail('dateNotComparable', value, { limit: first.limit });
    const nearest = Math.min(Math.max(day, first.day), last.day);
    const mayPass = [first.day, nearest, last.day].some((today) => accepts(Math.sign(day - today)));
    return mayPass ? passed : fail(dateCode, value, { limit: first.limit });
  };
}

const todayOptions = ['operator', 'format', 'offset', 'timezone', 'now'];

export const compareWithTodayRule: RuleDefinition = {
  name: 'CompareWithToday',
  make: makeCompareWithToday,
  options: todayOptions,
  onlySpelled: todayOptions,
};
