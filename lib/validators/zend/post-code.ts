import { translatePattern } from '../../php/pcre/match.js';
import { type TranslatedPattern, translatedMatcher } from '../../php/pcre/matcher.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { passed } from '../reporter.js';
import type { Rule } from '../types.js';
import { serverWords, type Worded } from './server-words.js';

export function makeZf1PostCode(options: Worded & TranslatedPattern): Rule {
  const matches = translatedMatcher(options);
  const fail = serverWords(options);
  return (value) => {
    if (typeof value !== 'string' && !Number.isInteger(value)) return fail('postcodeInvalid', value);
    return matches(`${value}`) ? passed : fail('postcodeNoMatch', value);
  };
}

export const zf1PostCodeRule: RuleDefinition = {
  name: 'Zf1PostCode',
  options: ['pattern'],
  prepare: (options) => ({ make: makeZf1PostCode, options: { ...options, ...translatePattern(`${options.pattern}`) } }),
};
