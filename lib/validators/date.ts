import { parseDate } from '../php/date-parse.js';
import { booleanOption, stringOption } from '../php/options.js';
import { dateMessages, readDate } from './date-rule.js';
import { defineValidator } from './define-validator.js';
import { passed, reporter } from './reporter.js';
import type { MessageOptions, Validator } from './types.js';

/** Options of {@link date}. Messages may name `%format%`. */
export interface DateOptions<Code extends string = never> extends MessageOptions<keyof typeof dateMessages | Code> {
  /** A format of PHP's `DateTime::createFromFormat`. The default is `Y-m-d`. */
  format?: string;
  /** Accepts only text that is written exactly as the format would write it, so not `2024-1-5`. */
  strict?: boolean;
}

/** Accepts a date or time that exists: text in `format`, a `Date` or a Unix time. */
export function date(options: DateOptions = {}): Validator {
  const format = stringOption('Date', 'format', options.format || 'Y-m-d');
  const strict = booleanOption('Date', 'strict', options.strict);
  const fail = reporter(dateMessages, options, { format });
  return defineValidator((value) => {
    const moment = readDate(value, format, strict, parseDate);
    return typeof moment === 'string' ? fail(moment, value) : passed;
  });
}
