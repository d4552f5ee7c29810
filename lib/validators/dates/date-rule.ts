import { booleanOption, invalidOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import type { ZonedTime } from '../../php/dates/zone.js';
import { isArray, isInt } from '../../php/types.js';
import { haveOneText } from '../messages/have-one-text.js';
import { notText } from '../reporter.js';
import type { MessageOptions } from '../types.js';
import { hasImpossiblePart } from './has-impossible-part.js';

/** The messages that Date and DateStep share. */
export const dateMessages = {
  dateInvalid: notText,
  dateInvalidDate: 'Enter a valid date or time, such as %example%.',
  dateFalseFormat: 'Write it exactly in the form %example%.',
};

/** Longer text is refused unread. */
export const maxDateLength = 1000;

/** Reads text in a format, as `parseDate` does. */
export type DateParser = (format: string, text: string) => (ZonedTime & { overflowed?: boolean }) | undefined;

/** Whether a value is written exactly as the format would write its moment. */
export type Exactness = (value: unknown, format: string, moment: ZonedTime) => boolean;

/** What only the reader of specs adds to the options of Date and DateStep. */
export interface ExactnessOption {
  /** The test behind `strict`. It is passed in, so that a form that only reads dates carries no code to write them. */
  isExact?: Exactness;
}

/** The test that a `strict` option asks for, if it does. */
export function strictOption(
  rule: string,
  { strict, isExact }: ExactnessOption & { strict?: unknown },
): Exactness | undefined {
  if (!booleanOption(rule, 'strict', strict)) return undefined;
  return isExact ?? invalidOption(rule, 'strict', 'left out, unless you import allRules and pass { rules: allRules }');
}

/**
 * The moment that a value stands for, or the code for why it has none. Laminas reads a whole number as a Unix time,
 * and joins an array's parts with dashes.
 */
export function readDate(
  value: unknown,
  format: string,
  parse: DateParser,
  isExact?: Exactness,
  options: MessageOptions = {},
): ZonedTime | keyof typeof dateMessages {
  const text = isArray(value) ? Object.values(value).map(castToString).join('-') : value;
  let moment: ReturnType<DateParser>;
  if (typeof text === 'string') moment = text.length > maxDateLength ? undefined : parse(format, text);
  else if (value instanceof Date) moment = { time: value.getTime(), offset: 0 };
  else if (isInt(value)) moment = { time: Number(value) * 1000, offset: 0 };
  else if (typeof value !== 'number') return 'dateInvalid';
  if (!moment || moment.overflowed || Number.isNaN(moment.time)) {
    // For a day that doesn't exist, Laminas raises both codes.
    const keepsFirst = haveOneText(options, 'dateFalseFormat', 'dateInvalidDate');
    return keepsFirst && (moment?.overflowed ?? hasImpossiblePart(format, `${text}`))
      ? 'dateFalseFormat'
      : 'dateInvalidDate';
  }
  return isExact && !isExact(value, format, moment) ? 'dateFalseFormat' : moment;
}
