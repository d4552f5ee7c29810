import { castToString } from '../../php/casts.js';
import { type TranslatedPattern, translatedMatcher } from '../../php/pcre/matcher.js';
import { isScalar } from '../../php/types.js';
import { defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  phoneNumberInvalid: notText,
  phoneNumberNoMatch: 'Enter a phone number without spaces, such as +%code% followed by the number.',
};

/** The PhoneNumber rule for a country's calling code and its patterns, which are already translated. */
export function matchesPhoneNumber(
  options: MessageOptions & { code: string; patterns: TranslatedPattern[] },
): Validator {
  const { code } = options;
  const matchers = options.patterns.map(translatedMatcher);
  const isNumber = (text: string): boolean => matchers.some((matches) => matches(text));
  const fail = reporter(defaults, options, { code });
  return defineValidator((value) => {
    if (!isScalar(value)) return fail('phoneNumberInvalid');
    const text = castToString(value);
    const prefix = [`+${code}`, `00${code}`, code].find((start) => text.startsWith(start));
    return isNumber(text) || (prefix && isNumber(text.slice(prefix.length)))
      ? passed
      : fail('phoneNumberNoMatch', value);
  });
}
