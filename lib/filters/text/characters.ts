import { booleanOption, stringOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import { whiteSpace } from '../../php/pattern-text.js';
import { isArray, isInt, type Scalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { scalarFilter, textFilter } from '../text-filter.js';
import type { Conversion, Filter, TextFilter } from '../types.js';

/** Keeps only the digits 0 to 9. A whole number becomes a string and, as on the server, keeps its sign. */
export function digits(): Conversion<string | number, string>;
export function digits(): Filter {
  return (value) => {
    if (typeof value !== 'string' && typeof value !== 'number') return value;
    return isInt(value) ? `${value}` : castToString(value).replace(/\D/g, '');
  };
}

/** Removes every carriage return and line feed. */
export function stripNewlines(): TextFilter {
  return textFilter((text) => text.replace(/[\r\n]/g, ''));
}

/** Options for `alpha` and `alnum`. */
export interface AlphabeticOptions {
  /** Keeps white space too. */
  allowWhiteSpace?: boolean;
  /** For Chinese, Japanese and Korean, the server keeps only ASCII letters and digits. Other locales are all alike. */
  locale?: string | null;
}

const alphabeticOptions = ['allowWhiteSpace', 'locale'] as const;

function keepOnly(rule: string, options: AlphabeticOptions | undefined, unicode: string, ascii: string): TextFilter {
  const given = knownOptions(rule, options, ...alphabeticOptions);
  const spaces = booleanOption(rule, 'allowWhiteSpace', given.allowWhiteSpace) ? whiteSpace : '';
  const isEastAsian = /^(ja|ko|zh)(?![a-z])/i.test(stringOption(rule, 'locale', given.locale, ''));
  const others = new RegExp(`[^${isEastAsian ? ascii : unicode}${spaces}]`, 'gu');
  return textFilter((text) => text.replace(others, ''));
}

/** Keeps only letters, of any script. */
export function alpha(options?: AlphabeticOptions): TextFilter {
  return keepOnly('Alpha', options, '\\p{L}', 'a-zA-Z');
}

/** Keeps only letters and numerals, of any script. */
export function alnum(options?: AlphabeticOptions): TextFilter {
  return keepOnly('Alnum', options, '\\p{L}\\p{N}', 'a-zA-Z0-9');
}

/** What PHP does to a list before a text filter gets its items. An exporter asks for it where a validator could tell. */
export function innerArraysAsText(): Filter {
  const asText = (item: unknown): unknown => (isArray(item) ? 'Array' : item);
  return (value) => {
    if (!isArray(value)) return value;
    if (Array.isArray(value)) return value.map(asText);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asText(item)]));
  };
}

export const innerArraysAsTextRule: RuleDefinition = { name: 'InnerArraysAsText', make: innerArraysAsText };

export const digitsRule: RuleDefinition = { name: 'Digits', make: digits };

export const stripNewlinesRule: RuleDefinition = { name: 'StripNewlines', make: stripNewlines };

export const alphaRule: RuleDefinition = { name: 'Alpha', make: alpha, options: alphabeticOptions };

export const alnumRule: RuleDefinition = { name: 'Alnum', make: alnum, options: alphabeticOptions };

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
