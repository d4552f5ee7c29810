import type { Maker, Recipe } from '../../php/recipe.js';
import { runRules } from '../../validators/run-rules.js';
import type { Rule } from '../../validators/types.js';

/** An element's own rules stop at the first fault, so that "abc" is told to be a number and not also a larger one. */
export function firstFault({ recipes }: { recipes: readonly Recipe[] }, maker: Maker<Rule>): Rule {
  const steps = recipes.map((recipe) => ({ validator: maker.make(recipe), breakChainOnFailure: true }));
  return (value) => runRules(steps, value);
}
