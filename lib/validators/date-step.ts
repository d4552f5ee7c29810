import { addInterval, type Interval, parseInterval } from '../php/date-interval.js';
import { parseDate } from '../php/date-parse.js';
import { booleanOption, invalidOption, stringOption } from '../php/options.js';
import type { DateOptions } from './date.js';
import { type DateParser, dateMessages, type Moment, readDate } from './date-rule.js';
import { defineValidator } from './define-validator.js';
import { passed, reporter } from './reporter.js';
import type { Validator } from './types.js';

/** Options of {@link dateStep}. Messages may name `%format%`. */
export interface DateStepOptions extends DateOptions<'dateStepNotStep'> {
  /** Where the steps start, written like the value. The default is the start of 1970. */
  baseValue?: string | number | Date;
  /** An ISO 8601 duration, such as `P1M` or `PT15M`. The default is `P1D`. */
  step?: string;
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

const wallClock = ({ time, offset }: Moment): Date => new Date(time + offset * 1000);

/** Gives a test of whether a moment is a whole number of steps from `base`. No step is ever walked. */
function stepTest(base: Moment, step: Interval): (moment: Moment) => boolean {
  const months = step.years * 12 + step.months;
  const fixed = step.days * day + (step.hours * 3600 + step.minutes * 60 + step.seconds) * 1000;
  const length = months * 30.436875 * day + fixed || invalidOption('DateStep', 'step', 'longer than zero');
  const [amount, another] = Object.values(step).filter(Boolean);
  // Laminas compares clocks on the wall for a step in one calendar unit or of one time unit, and instants otherwise.
  const byWallClock = !another && (months > 0 || step.days > 0 || amount === 1);
  return (moment) => {
    const time = moment.time + (byWallClock ? (moment.offset - base.offset) * 1000 : 0);
    const reached = addInterval(base, step, Math.round((time - base.time) / length));
    // A month after 31 January overflows into March, which is not a whole month on.
    const overflowed = byWallClock && months > 0 && wallClock(reached).getUTCDate() !== wallClock(base).getUTCDate();
    return moment.time === base.time || (Math.abs(reached.time - time) < 1000 && !overflowed);
  };
}

/** Accepts a date or time that is a whole number of steps from `baseValue`, in either direction. */
export function dateStep(options: DateStepOptions = {}): Validator {
  const format = stringOption('DateStep', 'format', options.format || 'Y-m-d');
  const strict = booleanOption('DateStep', 'strict', options.strict);
  const base = readDate(options.baseValue ?? 0, format, false, parseDateOrWeek);
  if (typeof base === 'string') invalidOption('DateStep', 'baseValue', `in the format ${format}`);
  const step = parseInterval(stringOption('DateStep', 'step', options.step, 'P1D'));
  const isOnStep = stepTest(base, step ?? invalidOption('DateStep', 'step', 'a duration such as P1D'));
  const fail = reporter({ ...dateMessages, dateStepNotStep: 'Choose one of the allowed dates or times.' }, options, {
    format,
  });
  return defineValidator((value) => {
    const moment = readDate(value, format, strict, parseDateOrWeek);
    if (typeof moment === 'string') return fail(moment, value);
    return isOnStep(moment) ? passed : fail('dateStepNotStep', value);
  });
}
