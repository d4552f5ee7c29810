import { camelCaseOptions } from '../options/checks.js';
import type { Maker, Recipe, RuleReading } from '../rules/definition.js';
import { checkMessages, messageOptionNames } from '../rules/message-options.js';
import { respellOptions } from '../rules/respell-options.js';
import type { MessageOptions, Rule, ValidatorEntry, ValidatorTable } from './types.js';

/** A recipe for a factory of the user's, which gets every option in camelCase and may ask for nested rules. */
function ownRecipe(factory: ValidatorTable[string], name: string, given: unknown, reading: RuleReading): Recipe {
  const make = (options: MessageOptions, maker: Maker<Rule>): Rule =>
    factory(options as never, {
      translator: options.translator,
      onServerOnly: (option) => reading.leaveToServer(option),
      nested(spec) {
        if (typeof spec === 'function' || typeof Object(spec).name !== 'string') return spec as Rule;
        const recipe = reading.nested(spec, 'validator');
        return recipe ? maker.make(recipe) : () => [];
      },
    });
  // Some rules take a bare list, such as ['png', 'jpg'], as their options.
  return { make, options: camelCaseOptions(name, Array.isArray(given) ? { ...given } : given) };
}

/** The recipe for a validator that a spec names, or `undefined` when the whole rule is the server's. */
export function readValidator(
  entry: ValidatorEntry,
  name: string,
  given: unknown,
  reading: RuleReading,
): Recipe | undefined {
  const definition = typeof entry === 'function' ? entry.definition : entry;
  if (!definition) return ownRecipe(entry as ValidatorTable[string], name, given, reading);

  const { make, lower } = definition;
  let recipe: Recipe | undefined;
  if (make || lower) {
    const names = [...(definition.options ?? []), ...messageOptionNames];
    const options = respellOptions(definition.name, given, { ...definition, options: names }, reading);
    checkMessages(definition.name, options);
    if (reading.isExported) options.isExported = true;
    recipe = lower ? lower(options, reading) : make && { make, options };
  }
  if (!recipe) reading.leaveToServer();
  return recipe;
}
