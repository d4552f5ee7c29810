import { stringOption } from '../../options/checks.js';
import { parseDate } from '../../php/dates/parse.js';
import { checkedOptions } from '../checked-options.js';
import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { RuleDefinition } from '../rule-definition.js';
import type { MessageOptions, Validator } from '../types.js';
import { dateMessages, type ExactnessOption, readDate, strictOption } from './date-rule.js';
import { withExactness } from './exactness.js';
import { exampleDate } from './example-date.js';

/** Options of {@link date}. Messages may name `%format%`, and `%example%` for a date in that format. */
export interface DateOptions<Code extends string = never> extends MessageOptions<keyof typeof dateMessages | Code> {
  /** A format of PHP's `DateTime::createFromFormat`. The default is `Y-m-d`. */
  format?: string;
  /** Accepts only text that is written exactly as the format would write it, so not `2024-1-5`. */
  strict?: boolean;
}

export function makeDate(options: DateOptions & ExactnessOption = {}): Validator {
  const format = stringOption('Date', 'format', options.format || 'Y-m-d');
  const strict = strictOption('Date', options);
  const fail = reporter(dateMessages, options, { format, example: exampleDate(format) });
  return defineValidator((value) => {
    const moment = readDate(value, format, parseDate, strict, options);
    return typeof moment === 'string' ? fail(moment, value) : passed;
  });
}

/** Date without `strict`, for the rules that every form carries. */
export const everydayDateRule: RuleDefinition = { name: 'Date', make: makeDate, options: ['format', 'strict'] };

export const dateRule: RuleDefinition = {
  name: 'Date',
  options: ['format', 'strict'],
  lower: (options) => ({ make: makeDate, options: withExactness(options) }),
};

/**
 * Accepts a date or time that exists: text in `format`, a `Date` or a Unix time.
 *
 * @example
 * ```ts
 * import { date } from 'xnode-sdk/validators';
 *
 * const day = date({ format: 'd.m.Y' });
 * day('29.02.2024'); // => []
 * day('30.02.2024')[0]?.message; // => 'Enter a valid date or time, such as 31.12.2025.'
 * ```
 */
export const date = (options: DateOptions = {}): Validator =>
  makeDate(withExactness(checkedOptions(dateRule, options)));
