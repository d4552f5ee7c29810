import { toBytes } from '../bytes.js';
import type { TranslatedReplacement } from './replacer.js';
import { scan } from './scanner.js';
import { translate } from './translate.js';

/** A replacement as its texts and the numbers of the groups between them. */
function parseReplacement(replacement: string): (string | number)[] {
  return Array.from(
    replacement.matchAll(/\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}|.[^\\$]*/gs),
    ([text, escaped, bare, braced]) => ((bare ?? braced) ? Number(bare ?? braced) : (escaped ?? text)),
  );
}

/**
 * Translates a pattern and its replacement for `translatedReplacer`. In the replacement, `$1`, `\1` and `${1}` stand
 * for a group and `$0` for the match.
 *
 * @throws SyntaxError naming the construct, when the pattern is malformed or can't be translated faithfully.
 */
export function translateReplacement(pattern: string, replacement: string): TranslatedReplacement {
  const scanner = scan(pattern);
  const { unicode, refuse } = scanner;
  const { regExp, unreliableGroups, hasEmptyLoop } = translate(scanner);
  const parts = parseReplacement(unicode ? replacement : toBytes(replacement));
  if (hasEmptyLoop) refuse('a repeated group that can match nothing');
  for (const group of parts.filter((part) => typeof part === 'number')) {
    if (unreliableGroups.includes(group)) {
      refuse(`a repetition that may lose the capture of group ${group}, which the replacement uses`);
    }
  }
  return { pattern, regExp, unicode, parts };
}
