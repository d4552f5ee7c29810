import type { Filter } from '../../filters/types.js';
import type { Maker, Recipe } from '../../rules/definition.js';
import { toRule } from '../../validators/to-rule.js';
import type { Rule } from '../../validators/types.js';
import { locate } from './read-values.js';

/** A function that stands in a spec's `filters`. */
export const ownFilter = ({ filter }: { filter: Filter }): Filter => filter;

/** A function or Standard Schema that stands in a spec's `validators`, with its answers checked. */
export const ownValidator = ({ rule }: { rule: Rule }): Rule => toRule(rule);

/** The options of {@link fromOwnFactory}. */
interface OwnFactoryPlan {
  readonly recipe: Recipe;
  readonly isFilter: boolean;
  /** The rule's place in the spec and its field, for the error that a bad option causes. */
  readonly at: string;
  readonly field: string;
}

/** What a factory of the user's makes. The reader doesn't try it out beforehand, so that it is called only once. */
export function fromOwnFactory({ recipe, isFilter, at, field }: OwnFactoryPlan, maker: Maker<Rule>): Rule | Filter {
  const made = locate(at, field, () => maker.make(recipe));
  return isFilter ? made : toRule(made);
}
