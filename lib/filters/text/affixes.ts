import { stringOption } from '../../options/checks.js';
import type { Scalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { scalarFilter } from '../text-filter.js';
import type { Conversion } from '../types.js';

/** Puts `prefix` before the value. */
export function stringPrefix(options: { prefix: string }): Conversion<Scalar, string> {
  const prefix = stringOption('StringPrefix', 'prefix', knownOptions('StringPrefix', options, 'prefix').prefix);
  return scalarFilter((text) => prefix + text);
}

/** Puts `suffix` after the value. */
export function stringSuffix(options: { suffix: string }): Conversion<Scalar, string> {
  const suffix = stringOption('StringSuffix', 'suffix', knownOptions('StringSuffix', options, 'suffix').suffix);
  return scalarFilter((text) => text + suffix);
}

export const stringPrefixRule: RuleDefinition = { name: 'StringPrefix', make: stringPrefix, options: ['prefix'] };

export const stringSuffixRule: RuleDefinition = { name: 'StringSuffix', make: stringSuffix, options: ['suffix'] };
