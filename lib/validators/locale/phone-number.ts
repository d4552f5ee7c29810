import { booleanOption, listOption, numberOption, objectOption, stringOption } from '../../options/checks.js';
import { translatePattern } from '../../php/pcre/match.js';
import type { RuleDefinition } from '../rule-definition.js';
import { matchesPhoneNumber } from './matches-phone-number.js';

const everydayTypes = ['general', 'fixed', 'tollfree', 'personal', 'mobile', 'voip', 'uan'];

/** `code` and `patterns` are one country's entry in the server's table. Without them the rule is left to the server. */
export const phoneNumberRule: RuleDefinition = {
  name: 'PhoneNumber',
  options: ['country', 'allowedTypes', 'allowPossible', 'code', 'patterns'],
  alsoSpelled: ['allowed_types', 'allow_possible'],
  lower({ patterns: table, allowedTypes, allowPossible, ...options }) {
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
