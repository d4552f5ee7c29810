import { booleanOption, invalidOption, stringOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import { formatDate, oneWaySymbol } from '../../php/dates/format.js';
import { parseDate } from '../../php/dates/parse.js';
import type { ZonedTime } from '../../php/dates/zone.js';
import { isArray, isInt } from '../../php/types.js';
import type { Recipe, RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { haveOneText, notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { exampleDate } from './example-date.js';

/**
 * Whether PHP warns that a date doesn't exist. It reads on after an error, taking the next digits for each number of
 * the format, so it also warns of `9:000` in `Y-m-d`.
 */
function hasImpossiblePart(format: string, text: string): boolean {
  const letters: string[] = format.match(/(?<!\\)[YymndjHGis]/g) ?? [];
  const pattern = letters.map((letter) => `\\D*(\\d{0,${letter === 'Y' ? 4 : 2}})`).join('');
  const numbers = new RegExp(pattern).exec(text)?.slice(1).filter(Boolean) ?? [];
  return !!parseDate(letters.slice(0, numbers.length).join(' '), numbers.join(' '))?.overflowed;
}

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

/** The test behind `strict`. */
export const isWrittenExactly: Exactness = (value, format, moment) =>
  formatDate(format, moment) === value && !oneWaySymbol.test(format);

/** Options with that test added, if they ask for it. */
export function withExactness<Options extends { strict?: unknown }>(options: Options): Options {
  return options.strict ? { ...options, isExact: isWrittenExactly } : options;
}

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

/** A definition that can also run `strict`, which takes the code that writes dates. */
export const withStrict = (make: Recipe['make'], definition: RuleDefinition): RuleDefinition => ({
  ...definition,
  prepare: (options) => ({ make, options: withExactness(options) }),
});

export const commonDateRule: RuleDefinition = { name: 'Date', make: makeDate, options: ['format', 'strict'] };

export const dateRule = /* @__PURE__ */ withStrict(makeDate, commonDateRule);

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
  makeDate(withExactness(checkedOptions(commonDateRule, options)));
