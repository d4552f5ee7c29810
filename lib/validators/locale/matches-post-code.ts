import { type TranslatedPattern, translatedMatcher } from '../../php/pcre/matcher.js';
import { isInt } from '../../php/types.js';
import { defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { postcodeInvalid: notText, postcodeNoMatch: 'Enter a valid postal code.' };

/** The PostCode rule for a format that is already translated. */
export function matchesPostCode(options: MessageOptions & { format: TranslatedPattern }): Validator {
  const matches = translatedMatcher(options.format);
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string' && !isInt(value)) return fail('postcodeInvalid');
    return matches(`${value}`) ? passed : fail('postcodeNoMatch', value);
  });
}
