import type { Maker, Recipe, RuleReading } from '../rules/definition.js';
import { passed } from './reporter.js';
import type { Rule } from './types.js';

/** Stands in for a rule that is left to the server. */
export function acceptsAll(): Rule {
  return () => passed;
}

/** Options in which `option`, if it is written as `{ name, options }`, has become a recipe. */
export function withNestedRecipe(
  options: Record<string, unknown>,
  option: string,
  reading: RuleReading,
): Record<string, unknown> {
  const spec = options[option];
  if (typeof spec !== 'object' || !spec || !('name' in spec)) return options;
  return { ...options, [option]: reading.nested(spec, option) ?? { make: acceptsAll } };
}

/** The rule in an option, which in a form is a recipe. Anything else is handed back for the caller to check. */
export function nestedRule<Given>(given: Given, maker: Maker<Rule> | undefined): Given {
  return maker && 'make' in Object(given) ? (maker.make(given as Recipe) as Given) : given;
}
