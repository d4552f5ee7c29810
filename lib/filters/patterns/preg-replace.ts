import { invalidOption, stringOption } from '../../php/options.js';
import { pregReplacer } from '../../php/pcre/replace.js';
import { isArray } from '../../php/types.js';
import { knownOptions } from '../known-options.js';
import { textFilter } from '../text-filter.js';
import type { TextFilter } from '../types.js';

/** Options for `pregReplace`. */
export interface PregReplaceOptions {
  /** A PCRE pattern with its delimiters, such as `'/\\s+/u'`, or several to apply in turn. */
  pattern: string | readonly string[];
  /** The replacement, with `$1` or `\1` for groups, or one for each pattern. The default is `''`. */
  replacement?: string | readonly string[];
}

const rule = 'PregReplace';

/** Replaces what a pattern matches, like PHP's `preg_replace`. */
export function pregReplace(options: PregReplaceOptions): TextFilter {
  const { pattern, replacement } = knownOptions(rule, options, 'pattern', 'replacement');
  if (isArray(replacement) && !isArray(pattern)) invalidOption(rule, 'replacement', 'a string when "pattern" is one');
  const replacers = (isArray(pattern) ? Object.values(pattern) : [pattern]).map((each, index) => {
    const paired = isArray(replacement) ? Object.values(replacement)[index] : replacement;
    return createReplacer(stringOption(rule, 'pattern', each), stringOption(rule, 'replacement', paired, ''));
  });
  return textFilter((text) => replacers.reduce((result, replace) => replace(result), text));
}

function createReplacer(pattern: string, replacement: string): (text: string) => string {
  try {
    return pregReplacer(pattern, replacement);
  } catch (cause) {
    throw new SyntaxError(`${rule}: option "pattern" can't be used. ${(cause as Error).message}`, { cause });
  }
}
