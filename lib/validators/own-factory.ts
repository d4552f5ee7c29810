import { camelCaseOptions } from '../options/checks.js';
import type { Maker, Recipe, RuleReading } from '../rules/definition.js';
import type { MessageOptions, Rule, Scope } from './types.js';

/** A recipe for a factory of the user's, which gets every option in camelCase and may ask for nested rules. */
export function ownValidatorRecipe(
  factory: Recipe['make'],
  name: string,
  given: unknown,
  reading: RuleReading,
): Recipe {
  function make(options: MessageOptions, maker: Maker<Rule>): unknown {
    const scope: Scope = {
      translator: options.translator,
      onServerOnly: (option) => reading.leaveToServer(option),
      nested(spec) {
        if (typeof spec === 'function' || typeof Object(spec).name !== 'string') return spec as Rule;
        const recipe = reading.nested(spec, 'validator');
        return recipe ? maker.make(recipe) : () => [];
      },
    };
    return factory(options, scope);
  }
  // Some rules take a bare list, such as ['png', 'jpg'], as their options.
  return { make, options: camelCaseOptions(name, Array.isArray(given) ? { ...given } : given) };
}
