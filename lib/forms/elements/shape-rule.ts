import type { Recipe } from '../../rules/definition.js';
import { matchesRegExp } from '../../validators/text/matches-reg-exp.js';

/** A Regex rule whose message says what to type. The patterns are ASCII, so the text need not be turned into bytes. */
export const shapeRule = (regExp: RegExp, regexNotMatch: string): Recipe => ({
  make: matchesRegExp,
  options: { regExp, unicode: true, wording: { regexNotMatch } },
});
