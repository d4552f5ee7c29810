import type { RuleDefinition } from '../../rules/definition.js';
import { defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const notCountry = 'Enter a country’s two-letter code, such as DE.';
const defaults = { notString: notText, emptyString: notCountry, invalid: notCountry };

/** Accepts any two letters but ZZ. Laminas asks ICU for the region's name, and ICU calls only that one unknown. */
export function makeCountryCode(options: MessageOptions = {}): Validator {
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('notString', value);
    if (!value) return fail('emptyString', value);
    return /^(?!zz$)[a-z]{2}\n?$/i.test(value) ? passed : fail('invalid', value);
  });
}

export const countryCodeRule: RuleDefinition = { name: 'CountryCode', make: makeCountryCode };
