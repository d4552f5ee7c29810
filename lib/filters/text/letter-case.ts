import type { Scalar } from '../../php/types.js';
import { knownOptions } from '../known-options.js';
import { scalarFilter } from '../text-filter.js';
import type { Conversion } from '../types.js';
import { type EncodingOptions, requireUtf8 } from './encoding.js';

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
