import type { Filter } from '../../filters/types.js';
import type { Maker, Recipe } from '../../php/recipe.js';
import { toRule } from '../../validators/to-rule.js';
import type { Rule } from '../../validators/types.js';

/** A function that stands in a spec's `filters`. */
export const ownFilter = ({ filter }: { filter: Filter }): Filter => filter;

/** A function or Standard Schema of the user's, or what a factory of the user's makes, with its answers checked. */
export const ownValidator = ({ rule, recipe }: { rule?: Rule; recipe?: Recipe }, maker: Maker<Rule>): Rule =>
  toRule(recipe ? maker.make(recipe) : (rule as Rule));
