import { invalidOption, stringOption } from '../../options/checks.js';
import { fromBytes, toBytes } from '../../php/bytes.js';
import { quotePattern } from '../../php/pattern-text.js';
import { knownOptions } from '../../rules/option-names.js';
import type { ExportedOption } from '../exported-option.js';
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
function splitCamelCaseByBytes(separator: string): TextFilter {
  return textFilter((text) => fromBytes(separateWords(toBytes(text), toBytes(separator))));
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
  const { isExported, ...given }: SeparatorOptions & ExportedOption = options ?? {};
  const split = isExported ? splitCamelCaseByBytes : splitCamelCase;
  return split(readSeparator('WordCamelCaseToSeparator', given));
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
