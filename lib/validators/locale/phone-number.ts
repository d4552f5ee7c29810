import { booleanOption, listOption, numberOption, objectOption, stringOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import { translatePattern } from '../../php/pcre/match.js';
import { type TranslatedPattern, translatedMatcher } from '../../php/pcre/matcher.js';
import { isScalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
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

const everydayTypes = ['general', 'fixed', 'tollfree', 'personal', 'mobile', 'voip', 'uan'];

/** `code` and `patterns` are one country's entry in the server's table. Without them the rule is left to the server. */
export const phoneNumberRule: RuleDefinition = {
  name: 'PhoneNumber',
  options: ['country', 'allowedTypes', 'allowPossible', 'code', 'patterns'],
  alsoSpelled: ['allowed_types', 'allow_possible'],
  prepare({ patterns: table, allowedTypes, allowPossible, ...options }) {
    if (table == null) return undefined;
    const { national, possible } = objectOption('PhoneNumber', 'patterns', table);
    const types = listOption('PhoneNumber', 'allowedTypes', allowedTypes, everydayTypes);
    const groups = booleanOption('PhoneNumber', 'allowPossible', allowPossible) ? [national, possible] : [national];
    const sources = groups
      .flatMap((group) => Object.entries(objectOption('PhoneNumber', 'patterns', group)))
      .filter(([type]) => types.includes(type))
      .map(([, source]) => stringOption('PhoneNumber', 'patterns', source));
    const code = `${numberOption('PhoneNumber', 'code', options.code)}`;
    const patterns = [...new Set(sources)].map(translatePattern);
    return { make: matchesPhoneNumber, options: { ...options, code, patterns } };
  },
};
