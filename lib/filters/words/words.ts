import { invalidOption, stringOption } from '../../options/checks.js';
import { fromBytes, toBytes } from '../../php/bytes.js';
import { quotePattern } from '../../php/pattern-text.js';
import type { Recipe, RuleDefinition, RuleReading } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { lowerCase } from '../text/letter-case.js';
import { textFilter } from '../text-filter.js';
import type { TextFilter } from '../types.js';

/** Options for the word filters with `Separator` on one side. */
export interface SeparatorOptions {
  /** The default is a space. */
  separator?: string;
}

/** Options for `wordSeparatorToSeparator`. */
export interface SeparatorToSeparatorOptions {
  /** The default is a space. */
  searchSeparator?: string;
  /** The default is a dash. */
  replacementSeparator?: string;
}

/** `alias` is the name of Laminas's own setter, in the two filters where that isn't `separator`. */
function readSeparator(rule: string, options: SeparatorOptions | undefined, ...alias: string[]): string {
  return stringOption(rule, 'separator', Object.values(knownOptions(rule, options, 'separator', ...alias))[0], ' ');
}

function toSearchFor(rule: string, option: string, separator: string): string {
  return separator || invalidOption(rule, option, 'at least one character');
}

function separateWords(text: string, separator: string): string {
  return text
    .replace(/(?<=\p{Lu})\p{Lu}\p{Ll}/gu, (start) => separator + start)
    .replace(/(?<=[\p{Ll}\p{Nd}])\p{Lu}/gu, (start) => separator + start);
}

function splitCamelCase(separator: string): TextFilter {
  return textFilter((text) => separateWords(text, separator));
}

/** Laminas reads each byte as a Latin-1 letter, and so takes the first byte of `ë` for a capital. */
export function laminasCamelCaseToSeparator(options?: SeparatorOptions): TextFilter {
  const separator = toBytes(readSeparator('WordCamelCaseToSeparator', options));
  return textFilter((text) => fromBytes(separateWords(toBytes(text), separator)));
}

function joinCamelCase(separator: string): (text: string) => string {
  const wordStart = new RegExp(`${quotePattern(separator)}(\\P{Z})`, 'gu');
  return (text) =>
    text.replace(wordStart, (_, first: string) => first.toUpperCase()).replace(/^./u, (first) => first.toUpperCase());
}

function swap(search: string, replacement: string): TextFilter {
  return textFilter((text) => text.split(search).join(replacement));
}

/** `thisIsIt` becomes `this-Is-It`. */
export function wordCamelCaseToDash(): TextFilter {
  return splitCamelCase('-');
}

/** `thisIsIt` becomes `this_Is_It`. */
export function wordCamelCaseToUnderscore(): TextFilter {
  return splitCamelCase('_');
}

/** `thisIsIt` becomes `this Is It`. */
export function wordCamelCaseToSeparator(options?: SeparatorOptions): TextFilter {
  return splitCamelCase(readSeparator('WordCamelCaseToSeparator', options));
}

/** `this-is-it` becomes `ThisIsIt`. */
export function wordDashToCamelCase(): TextFilter {
  return textFilter(joinCamelCase('-'));
}

/** `this-is-it` becomes `this is it`. */
export function wordDashToSeparator(options?: SeparatorOptions): TextFilter {
  return swap('-', readSeparator('WordDashToSeparator', options));
}

/** `this-is-it` becomes `this_is_it`. */
export function wordDashToUnderscore(): TextFilter {
  return swap('-', '_');
}

/** `this is it` becomes `ThisIsIt`. */
export function wordSeparatorToCamelCase(options?: SeparatorOptions): TextFilter {
  const rule = 'WordSeparatorToCamelCase';
  return textFilter(joinCamelCase(toSearchFor(rule, 'separator', readSeparator(rule, options))));
}

/** `this is it` becomes `this-is-it`. */
export function wordSeparatorToDash(options?: SeparatorOptions): TextFilter {
  const rule = 'WordSeparatorToDash';
  return swap(toSearchFor(rule, 'separator', readSeparator(rule, options, 'searchSeparator')), '-');
}

/** Replaces one separator with another. */
export function wordSeparatorToSeparator(options?: SeparatorToSeparatorOptions): TextFilter {
  const rule = 'WordSeparatorToSeparator';
  const given = knownOptions(rule, options, 'searchSeparator', 'replacementSeparator');
  return swap(
    toSearchFor(rule, 'searchSeparator', stringOption(rule, 'searchSeparator', given.searchSeparator, ' ')),
    stringOption(rule, 'replacementSeparator', given.replacementSeparator, '-'),
  );
}

/** `this_is_it` becomes `ThisIsIt`. */
export function wordUnderscoreToCamelCase(): TextFilter {
  return textFilter(joinCamelCase('_'));
}

/** `this_is_it` becomes `this-is-it`. */
export function wordUnderscoreToDash(): TextFilter {
  return swap('_', '-');
}

/** `this_is_it` becomes `this is it`. */
export function wordUnderscoreToSeparator(options?: SeparatorOptions): TextFilter {
  return swap('_', readSeparator('WordUnderscoreToSeparator', options, 'replacementSeparator'));
}

/** `this_is_it` becomes `thisIsIt`. */
export function wordUnderscoreToStudlyCase(): TextFilter {
  const join = joinCamelCase('_');
  return textFilter((text) => join(text).replace(/^./u, lowerCase));
}

const separator = ['separator'];

/** Two of these filters take no option from a spec on the server, whatever its spelling. */
function withIgnoredOptions(rule: string, recipe: Recipe, reading: RuleReading): Recipe {
  for (const key of Object.keys(recipe.options ?? {})) {
    reading.warn(key, `Laminas doesn't read "${key}" for ${rule}, so the server isn't applying it.`);
  }
  return recipe;
}

export const wordCamelCaseToDashRule: RuleDefinition = { name: 'WordCamelCaseToDash', make: wordCamelCaseToDash };

export const wordCamelCaseToSeparatorRule: RuleDefinition = {
  name: 'WordCamelCaseToSeparator',
  make: laminasCamelCaseToSeparator,
  options: separator,
  onlySpelled: separator,
  corrected: wordCamelCaseToSeparator,
};

export const wordCamelCaseToUnderscoreRule: RuleDefinition = {
  name: 'WordCamelCaseToUnderscore',
  make: wordCamelCaseToUnderscore,
};

export const wordDashToCamelCaseRule: RuleDefinition = { name: 'WordDashToCamelCase', make: wordDashToCamelCase };

export const wordDashToSeparatorRule: RuleDefinition = {
  name: 'WordDashToSeparator',
  make: wordDashToSeparator,
  options: separator,
  onlySpelled: separator,
};

export const wordDashToUnderscoreRule: RuleDefinition = { name: 'WordDashToUnderscore', make: wordDashToUnderscore };

export const wordSeparatorToCamelCaseRule: RuleDefinition = {
  name: 'WordSeparatorToCamelCase',
  make: wordSeparatorToCamelCase,
  options: separator,
  onlySpelled: separator,
};

export const wordSeparatorToDashRule: RuleDefinition = {
  name: 'WordSeparatorToDash',
  make: wordSeparatorToDash,
  options: ['separator', 'searchSeparator'],
  prepare: (options, reading) =>
    withIgnoredOptions('WordSeparatorToDash', { make: wordSeparatorToDash, options }, reading),
};

export const wordSeparatorToSeparatorRule: RuleDefinition = {
  name: 'WordSeparatorToSeparator',
  make: wordSeparatorToSeparator,
  options: ['searchSeparator', 'replacementSeparator'],
  onlySpelled: ['search_separator', 'replacement_separator'],
};

export const wordUnderscoreToCamelCaseRule: RuleDefinition = {
  name: 'WordUnderscoreToCamelCase',
  make: wordUnderscoreToCamelCase,
};

export const wordUnderscoreToDashRule: RuleDefinition = { name: 'WordUnderscoreToDash', make: wordUnderscoreToDash };

export const wordUnderscoreToSeparatorRule: RuleDefinition = {
  name: 'WordUnderscoreToSeparator',
  make: wordUnderscoreToSeparator,
  options: ['separator', 'replacementSeparator'],
  prepare: (options, reading) =>
    withIgnoredOptions('WordUnderscoreToSeparator', { make: wordUnderscoreToSeparator, options }, reading),
};

export const wordUnderscoreToStudlyCaseRule: RuleDefinition = {
  name: 'WordUnderscoreToStudlyCase',
  make: wordUnderscoreToStudlyCase,
};
