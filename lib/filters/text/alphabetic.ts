import { booleanOption, stringOption } from '../../options/checks.js';
import { whiteSpace } from '../../php/white-space.js';
import { knownOptions } from '../known-options.js';
import { textFilter } from '../text-filter.js';
import type { TextFilter } from '../types.js';

/** Options for `alpha` and `alnum`. */
export interface AlphabeticOptions {
  /** Keeps white space too. */
  allowWhiteSpace?: boolean;
  /** For Chinese, Japanese and Korean, the server keeps only ASCII letters and digits. Other locales are all alike. */
  locale?: string | null;
}

function keepOnly(rule: string, options: AlphabeticOptions | undefined, unicode: string, ascii: string): TextFilter {
  const given = knownOptions(rule, options, 'allowWhiteSpace', 'locale');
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
