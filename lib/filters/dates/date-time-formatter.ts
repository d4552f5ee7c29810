import { stringOption } from '../../options/checks.js';
import { readDateText } from '../../php/dates/read-text.js';
import { writeDate } from '../../php/dates/write.js';
import type { ZonedTime } from '../../php/dates/zone.js';
import { isInt } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';

/** Options for `dateTimeFormatter`. */
export interface DateTimeFormatterOptions {
  /** A format of PHP's `date()`. The default is `Y-m-d\TH:i:sO`. */
  format?: string;
}

/**
 * Writes a date's text, a Unix time or a `Date` in one format. Text that is no date stays as it is.
 *
 * @example
 * ```ts
 * import { dateTimeFormatter } from 'xnode-sdk/filters';
 *
 * dateTimeFormatter({ format: 'Y-m-d' })('9 March 2025'); // => '2025-03-09'
 * ```
 */
export function dateTimeFormatter(options?: DateTimeFormatterOptions): <Value>(value: Value) => Value | string {
  const given = knownOptions('DateTimeFormatter', options, 'format');
  const format = stringOption('DateTimeFormatter', 'format', given.format, 'Y-m-d\\TH:i:sO');
  return (value) => {
    const moment = momentOf(value);
    return moment && !Number.isNaN(new Date(moment.time).getTime()) ? writeDate(format, moment) : value;
  };
}

function momentOf(value: unknown): ZonedTime | undefined {
  if (value instanceof Date) return { time: value.getTime(), offset: 0 };
  if (isInt(value)) return readDateText(`@${value}`, 0);
  return typeof value === 'string' && value ? readDateText(value, Date.now()) : undefined;
}

export const dateTimeFormatterRule: RuleDefinition = {
  name: 'DateTimeFormatter',
  make: dateTimeFormatter,
  options: ['format'],
};
