import { invalidOption, stringOption } from '../../options/checks.js';
import { addInterval, type Interval, parseInterval } from '../../php/dates/interval.js';
import { parseDate } from '../../php/dates/parse.js';
import type { EncodedDateTime, ZonedTime } from '../../php/dates/zone.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { overlooked } from '../oversights.js';
import { boundVariable, passed, type ReporterOptions, reporter } from '../reporter.js';
import type { Validator } from '../types.js';
import {
  type DateOptions,
  type DateParser,
  dateMessages,
  type ExactnessOption,
  readDate,
  strictOption,
  withExactness,
  withStrict,
} from './date.js';
import { exampleDate } from './example-date.js';

/** Options of {@link dateStep}. Messages may name `%format%`, `%example%`, `%step%` and `%baseValue%`. */
export interface DateStepOptions extends DateOptions<'dateStepNotStep'> {
  /** Where the steps start, written like the value or as PHP's `DateTime` in JSON. The default is the start of 1970. */
  baseValue?: string | number | Date | EncodedDateTime;
  /** An ISO 8601 duration, such as `P1M` or `PT15M`, or PHP's `DateInterval` in JSON. The default is `P1D`. */
  step?: string | Interval;
}

const notStep = 'Choose a date or time in steps of %step% from %baseValue%.';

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

/**
 * Gives a test of whether a moment is a whole number of steps from `base`. No step is ever walked. `overflows` is for an
 * earlier date whose months overflow onto the base, as 31 May's do onto 1 July, which Laminas also takes for a step.
 */
function stepTest(base: ZonedTime, step: Interval): (moment: ZonedTime) => 'on' | 'off' | 'overflows' {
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
    const count = Math.round((time - base.time) / length);
    const reached = addInterval(start, step, count);
    // A month after 31 January overflows into March, which is not a whole month on.
    const overflowed =
      byWallClock && years + months > 0 && wallClock(reached).getUTCDate() !== wallClock(base).getUTCDate();
    if (moment.time === base.time || (Math.abs(reached.time - time) < 1000 && !overflowed)) return 'on';
    return byWallClock && count < 0 && addInterval(moment, step, -count).time === base.time ? 'overflows' : 'off';
  };
}

const units = { y: 'year', m: 'month', d: 'day', h: 'hour', i: 'minute', s: 'second' };

/** A duration in words, such as "7 days". */
function writeStep(step: Interval, language = 'en'): string {
  // A time control counts its step in seconds.
  const parts = step.s % 60 ? step : { ...step, i: step.i + step.s / 60, s: 0 };
  return Object.entries(units)
    .flatMap(([part, unit]) => {
      const amount = parts[part as keyof Interval];
      return amount ? amount.toLocaleString(language, { style: 'unit', unit, unitDisplay: 'long' }) : [];
    })
    .join(' ');
}

/** As much of a moment as `format` has room for, in the notation of the date controls. */
function isoText(moment: ZonedTime, format: string): string {
  const end = /s/.test(format) ? 19 : /[HGhg]/.test(format) ? 16 : /[djz]/.test(format) ? 10 : 7;
  return wallClock(moment)
    .toJSON()
    ?.slice(/[YymnMF]/.test(format) ? 0 : 11, end);
}

export function makeDateStep(options: DateStepOptions & ExactnessOption & ReporterOptions = {}): Validator {
  const format = stringOption('DateStep', 'format', options.format || 'Y-m-d');
  const strict = strictOption('DateStep', options);
  const { date, timezone }: Partial<EncodedDateTime> = Object(options.baseValue);
  const base = date
    ? readDate(`${date} ${timezone}`, 'Y-m-d H:i:s.u e', parseDate)
    : readDate(options.baseValue ?? 0, format, parseDateOrWeek);
  if (typeof base === 'string') invalidOption('DateStep', 'baseValue', `in the format ${format}`);
  const duration = options.step ?? 'P1D';
  const step: Interval = Object(typeof duration === 'string' ? parseInterval(duration) : duration);
  const placeOf = stepTest(base, step);
  const fail = reporter({ ...dateMessages, dateStepNotStep: notStep }, options, {
    format,
    example: exampleDate(format),
    step: (language?: string) => writeStep(step, language),
    baseValue: boundVariable((format.includes('W') && options.baseValue) || isoText(base, format)),
  });
  const overlook = overlooked(options, fail);
  return defineValidator((value) => {
    const moment = readDate(value, format, parseDateOrWeek, strict, options);
    if (typeof moment === 'string') return fail(moment, value);
    const place = placeOf(moment);
    return place === 'on' ? passed : (place === 'off' ? fail : overlook)('dateStepNotStep', value);
  });
}

export const commonDateStepRule: RuleDefinition = {
  name: 'DateStep',
  make: makeDateStep,
  // Laminas takes `timezone`, and then reads every value as UTC.
  options: ['format', 'strict', 'baseValue', 'step', 'timezone'],
  differsFromServer({ step }) {
    // Laminas adds a step such as P1M1D over and over, and each short month shifts where it lands.
    const { y = 0, m = 0, ...others } = parseInterval(`${step}`) ?? {};
    return y + m > 0 && [y, m, ...Object.values(others)].filter(Boolean).length > 1;
  },
};

export const dateStepRule = /* @__PURE__ */ withStrict(makeDateStep, commonDateStepRule);

/** Accepts a date or time that is a whole number of steps from `baseValue`, in either direction. */
export const dateStep = (options: DateStepOptions = {}): Validator =>
  makeDateStep(withExactness(checkedOptions(commonDateStepRule, options)));
