import type { TranslatedPattern } from './matcher.js';
import { scan } from './scanner.js';
import { translate } from './translate.js';

/**
 * Translates a pattern, written with its delimiters and flags, for `translatedMatcher`.
 *
 * @throws SyntaxError naming the construct, when the pattern is malformed or can't be translated faithfully.
 */
export function translatePattern(pattern: string): TranslatedPattern {
  const scanner = scan(pattern);
  return { regExp: translate(scanner).regExp, unicode: scanner.unicode };
}
