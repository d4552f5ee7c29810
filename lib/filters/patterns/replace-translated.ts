import { type TranslatedReplacement, translatedReplacer } from '../../php/pcre/replacer.js';
import { textFilter } from '../text-filter.js';
import type { TextFilter } from '../types.js';

/** `pregReplace` for patterns that are already translated, so that a compiled form needs no translator. */
export function replaceTranslated({ replacements }: { replacements: readonly TranslatedReplacement[] }): TextFilter {
  const replacers = replacements.map(translatedReplacer);
  return textFilter((text) => replacers.reduce((result, replace) => replace(result), text));
}
