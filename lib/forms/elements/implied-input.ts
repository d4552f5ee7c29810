import { trimWhiteSpace } from '../../filters/text/string-trim.js';
import type { Recipe } from '../../rules/definition.js';
import { matchesShape } from '../../validators/text/matches-reg-exp.js';
import type { ImpliedInput } from '../spec/element-type.js';

/** The attributes behind an element's rules. The validators check what they are given. */
export type Limits = Partial<Record<'min' | 'max' | 'step' | 'inclusive', string>>;

/** The input that most elements imply: required, trimmed, then put through `filters` and `validators`. */
export const trimmedInput = (
  validators: readonly (Recipe | false)[],
  filters: readonly Recipe[] = [],
): ImpliedInput => ({
  required: true,
  filters: [{ make: trimWhiteSpace }, ...filters],
  validators,
});

/** A Regex rule whose message says what to type. */
export const shapeRule = (regExp: RegExp, regexNotMatch: string): Recipe => ({
  make: matchesShape,
  options: { regExp, wording: { regexNotMatch } },
});
