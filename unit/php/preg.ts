import { translatePattern } from '../../lib/php/pcre/match.js';
import { translatedMatcher } from '../../lib/php/pcre/matcher.js';
import { translateReplacement } from '../../lib/php/pcre/replace.js';
import { translatedReplacer } from '../../lib/php/pcre/replacer.js';

/** `preg_match` for one pattern. */
export const pregMatcher = (pattern: string) => translatedMatcher(translatePattern(pattern));

/** `preg_replace` for one pattern and its replacement. */
export const pregReplacer = (pattern: string, replacement: string) =>
  translatedReplacer(translateReplacement(pattern, replacement));
