import { invalidOption } from '../../options/checks.js';
import type { Scalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { scalarFilter } from '../text-filter.js';
import type { Conversion } from '../types.js';

/** Options for the filters that change letter case. */
export interface EncodingOptions {
  /** Only `UTF-8`, which is how text travels to the server. */
  encoding?: string | null;
}

/** Throws unless an encoding option is absent or UTF-8. */
export function requireUtf8(rule: string, encoding: unknown, option = 'encoding'): void {
  if (!/^utf-?8$/i.test(`${encoding ?? 'utf8'}`)) invalidOption(rule, option, 'UTF-8');
}

/** Lower case as PHP 8.2 has it: a capital sigma is `σ` even at the end of a word. */
export function lowerCase(text: string): string {
  return (text.includes('Σ') ? text.replaceAll('Σ', 'σ') : text).toLowerCase();
}

/** Checks the options of a filter whose only option is `encoding`. */
export function checkEncodingOptions(rule: string, options: EncodingOptions | undefined): void {
  requireUtf8(rule, knownOptions(rule, options, 'encoding').encoding);
}

/** Makes text lower case. */
export function stringToLower(options?: EncodingOptions): Conversion<Scalar, string> {
  checkEncodingOptions('StringToLower', options);
  return scalarFilter(lowerCase);
}

/** Makes text upper case: `ß` becomes `SS`. */
export function stringToUpper(options?: EncodingOptions): Conversion<Scalar, string> {
  checkEncodingOptions('StringToUpper', options);
  return scalarFilter((text) => text.toUpperCase());
}

export const stringToLowerRule: RuleDefinition = { name: 'StringToLower', make: stringToLower, options: ['encoding'] };

export const stringToUpperRule: RuleDefinition = { name: 'StringToUpper', make: stringToUpper, options: ['encoding'] };
