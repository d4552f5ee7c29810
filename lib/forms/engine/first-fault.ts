import type { Maker, Recipe } from '../../rules/definition.js';
import { runRules } from '../../validators/run-rules.js';
import type { Rule } from '../../validators/types.js';

/** Rules that stop at the first fault, as an element's do: "abc" is told to be a number, and not also a larger one. */
export function firstFault({ recipes }: { recipes: readonly Recipe[] }, maker: Maker<Rule>): Rule {
  const steps = recipes.map((recipe) => ({ validator: maker.make(recipe), breakChainOnFailure: true }));
  return (value, context) => runRules(steps, value, context);
}
