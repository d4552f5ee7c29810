import { invalidOption, numberOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { countCharacters } from './count-characters.js';

const defaults = {
  stringLengthInvalid: notText,
  stringLengthTooShort: 'Use %min% or more characters.',
  stringLengthTooLong: 'Use %max% or fewer characters.',
};

const singular = {
  stringLengthTooShort_one: 'Use at least %min% character.',
  stringLengthTooLong_one: 'Use at most %max% character.',
};

/** Options of {@link stringLength}. Messages may name `%min%`, `%max%` and `%length%`. */
export interface StringLengthOptions extends MessageOptions<keyof typeof defaults> {
  min?: number;
  max?: number;
  /** With `8bit`, `ASCII`, `ISO-8859-…` or `Windows-125…` instead of `UTF-8`, the server counts the bytes that a browser sends. */
  encoding?: string;
}

export function makeStringLength(options: StringLengthOptions = {}): Validator {
  const min = numberOption('StringLength', 'min', options.min, 0);
  const max = numberOption('StringLength', 'max', options.max, Infinity);
  const encoding = options.encoding ?? 'utf8';
  const inBytes = /^(8bit|ascii|iso-8859|windows-125)/i.test(encoding);
  if (!inBytes && !/^utf-?8$/i.test(encoding)) invalidOption('StringLength', 'encoding', 'UTF-8 or 8bit');
  if (max < min) invalidOption('StringLength', 'max', 'min or more');
  const fail = reporter({ ...defaults, ...singular }, options, { min, max });
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('stringLengthInvalid', value);
    const length = inBytes ? new Blob([value]).size : countCharacters(value, value.length > max ? max + 1 : min);
    if (length >= min && length <= max) return passed;
    if (length < min) return fail('stringLengthTooShort', value, { length });
    return fail('stringLengthTooLong', value, { length: inBytes ? length : () => countCharacters(value) });
  });
}

export const stringLengthRule: RuleDefinition = {
  name: 'StringLength',
  make: makeStringLength,
  options: ['min', 'max', 'encoding'],
};

/**
 * Accepts text of `min` to `max` characters. They are counted as a person sees them, so a flag is one.
 *
 * @example
 * ```ts
 * import { stringLength } from 'xnode-sdk/validators';
 *
 * const name = stringLength({ min: 3, max: 40 });
 * name('Ana'); // => []
 * name('Al'); // => [{ code: 'stringLengthTooShort', message: 'Use 3 or more characters.' }]
 * ```
 */
export function stringLength(options: StringLengthOptions = {}): Validator {
  return makeStringLength(checkedOptions(stringLengthRule, options));
}
