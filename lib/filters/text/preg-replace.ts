import { invalidOption, stringOption } from '../../options/checks.js';
import { translateReplacement } from '../../php/pcre/replace.js';
import { type TranslatedReplacement, translatedReplacer } from '../../php/pcre/replacer.js';
import { isArray } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { textFilter } from '../text-filter.js';
import type { TextFilter } from '../types.js';

/** `pregReplace` for patterns that are already translated, so that a compiled form needs no translator. */
export function replaceTranslated({ replacements }: { replacements: readonly TranslatedReplacement[] }): TextFilter {
  const replacers = replacements.map(translatedReplacer);
  return textFilter((text) => replacers.reduce((result, replace) => replace(result), text));
}

/** Options for `pregReplace`. */
export interface PregReplaceOptions {
  /** A PCRE pattern with its delimiters, such as `'/\\s+/u'`, or several to apply in turn. */
  pattern: string | readonly string[];
  /** The replacement, with `$1` or `\1` for groups, or one for each pattern. The default is `''`. */
  replacement?: string | readonly string[];
}

const rule = 'PregReplace';

/**
 * Replaces what a pattern matches, like PHP's `preg_replace`.
 *
 * @example
 * ```ts
 * import { pregReplace } from 'xnode-sdk/filters';
 *
 * pregReplace({ pattern: '/ +/', replacement: '-' })('a  b'); // => 'a-b'
 * ```
 */
export function pregReplace(options: PregReplaceOptions): TextFilter {
  return replaceTranslated({ replacements: translateOptions(options) });
}

/** Checks the options of `pregReplace`, and translates each pattern with its replacement. */
function translateOptions(options: object): TranslatedReplacement[] {
  const { pattern, replacement } = knownOptions(rule, options, 'pattern', 'replacement');
  if (isArray(replacement) && !isArray(pattern)) invalidOption(rule, 'replacement', 'a string when "pattern" is one');
  return (isArray(pattern) ? Object.values(pattern) : [pattern]).map((each, index) => {
    const paired = isArray(replacement) ? Object.values(replacement)[index] : replacement;
    return translateOne(stringOption(rule, 'pattern', each), stringOption(rule, 'replacement', paired, ''));
  });
}

function translateOne(pattern: string, replacement: string): TranslatedReplacement {
  try {
    return translateReplacement(pattern, replacement);
  } catch (cause) {
    throw new SyntaxError(`${rule}: option "pattern" can't be used. ${(cause as Error).message}`, { cause });
  }
}

export const pregReplaceRule: RuleDefinition = {
  name: 'PregReplace',
  make: pregReplace,
  options: ['pattern', 'replacement'],
  prepare: (options) => ({ make: replaceTranslated, options: { replacements: translateOptions(options) } }),
};
