import { stringOption } from '../../options/checks.js';
import { translatePattern } from '../../php/pcre/match.js';
import { type TranslatedPattern, translatedMatcher } from '../../php/pcre/matcher.js';
import { isInt } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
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

/** Without a `format` the rule needs the server's table of countries, and so is left to it. */
export const postCodeRule: RuleDefinition = {
  name: 'PostCode',
  options: ['format', 'locale', 'service'],
  prepare({ service, ...options }, reading) {
    const format = stringOption('PostCode', 'format', options.format, '');
    if (!format) return undefined;
    if (service) reading.leaveToServer('service');
    // Laminas anchors each end that has no slash.
    const pattern = `${format.startsWith('/') ? '' : '/^'}${format}${format.endsWith('/') ? '' : '$/'}`;
    return { make: matchesPostCode, options: { ...options, format: translatePattern(pattern) } };
  },
};
