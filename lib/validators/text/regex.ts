import { stringOption } from '../../php/options.js';
import { pregMatcher } from '../../php/pcre/match.js';
import { defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import { textOf } from '../text-of.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  regexInvalid: notText,
  regexNotMatch: 'Use the requested format.',
  regexErrorous: 'Enter a shorter value.',
};

/** Options of {@link regex}. Messages may name `%pattern%`. */
export interface RegexOptions extends MessageOptions<keyof typeof defaults> {
  /** A PCRE pattern with its delimiters and flags, such as `'/^[a-z]+$/i'`. */
  pattern: string;
}

/** Accepts text or a number that PHP's `preg_match` would match. A pattern that can't be translated throws. */
export function regex(options: RegexOptions): Validator {
  const pattern = stringOption('Regex', 'pattern', options?.pattern);
  const fail = reporter(defaults, options, { pattern });
  const matches = pregMatcher(pattern);
  return defineValidator((value) => {
    const text = textOf(value);
    if (text === undefined) return fail('regexInvalid', value);
    const matched = matches(text);
    return matched ? passed : fail(matched === false ? 'regexNotMatch' : 'regexErrorous', value);
  });
}
