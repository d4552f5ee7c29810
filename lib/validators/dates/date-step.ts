import { addInterval, type Interval, parseInterval } from '../../php/dates/interval.js';
import { parseDate } from '../../php/dates/parse.js';
import type { EncodedDateTime, ZonedTime } from '../../php/dates/zone.js';
import { invalidOption, stringOption } from '../../php/options.js';
import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { Validator } from '../types.js';
import type { DateOptions } from './date.js';
import {
  type DateParser,
  dateMessages,
  type Exactness,
  isWrittenExactly,
  readDate,
  strictOption,
} from './date-rule.js';

/** Options of {@link dateStep}. Messages may name `%format%`. */
export interface DateStepOptions extends DateOptions<'dateStepNotStep'> {
  /** Where the steps start, written like the value or as PHP's `DateTime` in JSON. The default is the start of 1970. */
  baseValue?: string | number | Date | EncodedDateTime;
  /** An ISO 8601 duration, such as `P1M` or `PT15M`, or PHP's `DateInterval` in JSON. The default is `P1D`. */
  step?: string | Interval;
}

const day = 86_400_000;

/** PHP can't parse a week, so Laminas makes an exception for the week element's format. */
const parseDateOrWeek: DateParser = (format, text) => {
  const week = format.startsWith('Y-\\WW') && /^(\d{4})-W(\d\d)/.exec(text);
  if (!week) return parseDate(format, text);
  // 4 January is always in week 1.
  const anchor = new Date(`${week[1]}-01-04`);
  return { time: anchor.getTime() + (Number(week[2]) * 7 - 6 - (anchor.getUTCDay() || 7)) * day, offset: 0 };
};

const wallClock = ({ time, offset }: ZonedTime): Date => new Date(time + offset * 1000);

/** Gives a test of whether a moment is a whole number of steps from `base`. No step is ever walked. */
function stepTest(base: ZonedTime, step: Interval): (moment: ZonedTime) => boolean {
  const { y: years, m: months, d: days, h: hours, i: minutes, s: seconds } = step;
  const length = (years * 365.2425 + months * 30.436875 + days) * day + (hours * 3600 + minutes * 60 + seconds) * 1000;
  if (!(length > 0)) invalidOption('DateStep', 'step', 'a duration longer than zero, such as P1D');
  const [amount, another] = [years, months, days, hours, minutes, seconds].filter(Boolean);
  // Laminas compares clocks on the wall for a step in one calendar unit or of one time unit, and instants otherwise.
  const byWallClock = !another && (years + months + days > 0 || amount === 1);
  // A clock on the wall takes no notice of summer time.
  const start = byWallClock ? { ...base, zone: undefined } : base;
  return (moment) => {
    const time = moment.time + (byWallClock ? (moment.offset - base.offset) * 1000 : 0);
    const reached = addInterval(start, step, Math.round((time - base.time) / length));
    // A month after 31 January overflows into March, which is not a whole month on.
    const overflowed =
      byWallClock && years + months > 0 && wallClock(reached).getUTCDate() !== wallClock(base).getUTCDate();
    return moment.time === base.time || (Math.abs(reached.time - time) < 1000 && !overflowed);
  };
}

/** Accepts a date or time that is a whole number of steps from `baseValue`, in either direction. */
export const dateStep = (options: DateStepOptions = {}): Validator => leanDateStep(options, isWrittenExactly);

/** As {@link dateStep}, which takes `strict` only if it is given the test for that. */
export function leanDateStep(options: DateStepOptions, isExact?: Exactness): Validator {
  const format = stringOption('DateStep', 'format', options.format || 'Y-m-d');
  const strict = strictOption('DateStep', options.strict, isExact);
  const { date, timezone }: Partial<EncodedDateTime> = Object(options.baseValue);
  const base = date
    ? readDate(`${date} ${timezone}`, 'Y-m-d H:i:s.u e', parseDate)
    : readDate(options.baseValue ?? 0, format, parseDateOrWeek);
  if (typeof base === 'string') invalidOption('DateStep', 'baseValue', `in the format ${format}`);
  const step = options.step ?? 'P1D';
  const isOnStep = stepTest(base, Object(typeof step === 'string' ? parseInterval(step) : step));
  const fail = reporter({ ...dateMessages, dateStepNotStep: 'Choose one of the allowed dates or times.' }, options, {
    format,
  });
  return defineValidator((value) => {
    const moment = readDate(value, format, parseDateOrWeek, strict);
    if (typeof moment === 'string') return fail(moment, value);
    return isOnStep(moment) ? passed : fail('dateStepNotStep', value);
  });
}
