import { invalidOption, stringOption } from '../../options/checks.js';
import { formatDate } from '../../php/dates/format.js';
import { parseDate } from '../../php/dates/parse.js';
import type { EncodedDateTime } from '../../php/dates/zone.js';
import { debugType } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { type RangeEnds, rangeCheck } from '../comparison/bounds.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { boundVariable, notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { maxDateLength } from './date.js';
import { exampleDate } from './example-date.js';

/** NumberComparison has the same codes, so these are translated by their text. */
const boundWording = {
  notGreater: 'Choose a date after %min%.',
  notGreaterInclusive: 'Choose %min% or later.',
  notLess: 'Choose a date before %max%.',
  notLessInclusive: 'Choose %max% or earlier.',
};

const defaults = { invalidType: notText, invalidDate: 'Enter a valid date, such as %example%.', ...boundWording };

/** Options of {@link dateComparison}, which needs at least one bound. Messages may name `%min%`, `%max%` and `%example%`. */
export interface DateComparisonOptions extends RangeEnds, MessageOptions<keyof typeof defaults> {
  /** `2024-01-31`, `2024-01-31T09:00:00`, a `Date`, or PHP's `DateTime` in JSON. Text is read as UTC. */
  min?: string | Date | EncodedDateTime;
  max?: string | Date | EncodedDateTime;
  /** A PHP date format that values may have, besides those of the bounds. Start one that has no time with `!`. */
  inputFormat?: string;
}

/** The server adds the time on its clock to a date that has none, which puts it after the start of its day. */
const noon = 43_200_000;

function isoTime(value: unknown): number | undefined {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? undefined : Math.floor(value.getTime() / 1000) * 1000;
  if (typeof value !== 'string' || !/^\d{4}-[01]\d-[0-3]\d(T\d\d?:[0-5]\d:[0-5]\d)?$/.test(value)) return undefined;
  return parseDate(value.includes('T') ? 'Y-m-d\\TH:i:s' : 'Y-m-d', value)?.time;
}

export function makeDateComparison(options: DateComparisonOptions): Validator {
  const format = stringOption('DateComparison', 'inputFormat', options.inputFormat, '');
  const bound = (name: 'min' | 'max'): { time?: number; text?: string } => {
    const given = options[name];
    if (given == null) return {};
    // Laminas reads a DateTime's own clock, and drops its zone.
    const { date } = Object(given);
    const time =
      isoTime(typeof date === 'string' ? date.slice(0, 19).replace(' ', 'T') : given) ??
      invalidOption('DateComparison', name, 'a Date, or written as 2024-01-31 or 2024-01-31T09:00:00');
    return { time, text: formatDate(format || (time % 86_400_000 ? 'Y-m-d H:i:s' : 'Y-m-d'), { time, offset: 0 }) };
  };
  const [min, max] = [bound('min'), bound('max')];
  const beyond = rangeCheck('DateComparison', min.time, max.time, options);
  const fail = reporter(
    defaults,
    { ...options, wording: boundWording },
    {
      min: boundVariable(min.text),
      max: boundVariable(max.text),
      example: exampleDate(format || 'Y-m-d'),
    },
  );
  return defineValidator((value) => {
    const isText = typeof value === 'string';
    if (!isText && !(value instanceof Date)) return fail('invalidType', value, { type: debugType(value) });
    const time =
      (isText && format && value.length <= maxDateLength ? parseDate(format, value, noon)?.time : undefined) ??
      isoTime(value);
    const code = time === undefined || Number.isNaN(time) ? 'invalidDate' : beyond(time);
    return code ? fail(code, value) : passed;
  });
}

export const dateComparisonRule: RuleDefinition = {
  name: 'DateComparison',
  make: makeDateComparison,
  options: ['min', 'max', 'inclusiveMin', 'inclusiveMax', 'inputFormat'],
  onlySpelled: ['min', 'max', 'inclusiveMin', 'inclusiveMax', 'inputFormat'],
};

/** Accepts a date from `min` to `max`. As on the server, 30 February counts as a day in March: chain `date` to refuse it. */
export function dateComparison(options: DateComparisonOptions): Validator {
  return makeDateComparison(checkedOptions(dateComparisonRule, options));
}
