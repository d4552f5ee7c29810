import type { Recipe } from '../../php/recipe.js';
import { matchesRegExp } from '../../validators/text/matches-reg-exp.js';

/** A Regex rule whose message says what to type. */
export const shapeRule = (regExp: RegExp, regexNotMatch: string): Recipe => ({
  make: matchesRegExp,
  options: { regExp, wording: { regexNotMatch } },
});
