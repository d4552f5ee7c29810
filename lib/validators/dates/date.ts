import { parseDate } from '../../php/dates/parse.js';
import { stringOption } from '../../php/options.js';
import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { dateMessages, type Exactness, isWrittenExactly, readDate, strictOption } from './date-rule.js';

/** Options of {@link date}. Messages may name `%format%`. */
export interface DateOptions<Code extends string = never> extends MessageOptions<keyof typeof dateMessages | Code> {
  /** A format of PHP's `DateTime::createFromFormat`. The default is `Y-m-d`. */
  format?: string;
  /** Accepts only text that is written exactly as the format would write it, so not `2024-1-5`. */
  strict?: boolean;
}

/** Accepts a date or time that exists: text in `format`, a `Date` or a Unix time. */
export const date = (options: DateOptions = {}): Validator => leanDate(options, isWrittenExactly);

/** As {@link date}, which takes `strict` only if it is given the test for that. */
export function leanDate(options: DateOptions, isExact?: Exactness): Validator {
  const format = stringOption('Date', 'format', options.format || 'Y-m-d');
  const strict = strictOption('Date', options.strict, isExact);
  const fail = reporter(dateMessages, options, { format });
  return defineValidator((value) => {
    const moment = readDate(value, format, parseDate, strict);
    return typeof moment === 'string' ? fail(moment, value) : passed;
  });
}
