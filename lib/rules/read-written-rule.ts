import { likelySpelling } from '../options/spelling.js';
import type { Chain, Recipe, RuleDefinition, RuleOptions, RuleReading } from './definition.js';
import { checkMessages, messageOptionNames } from './message-options.js';
import { optionNamed, unknownOption } from './option-names.js';
import { givenOptions, isBareList, recipeFor, validatorOptionNamed } from './read-rule.js';

type Warn = RuleReading['warn'];

/** The name of a filter's option. An unknown one throws, because without it the value would be filtered differently. */
function filterOption(key: string, { name, options }: RuleDefinition, warn: Warn): string | undefined {
  if (options) return optionNamed(key, options) ?? unknownOption(name, key, options, likelySpelling(key, options));
  warn(key, `${name} has no options, so "${key}" is ignored.`);
  return undefined;
}

/** The name of a validator's option. An unknown one is reported. */
function validatorOption(key: string, definition: RuleDefinition, warn: Warn): string | undefined {
  const { name, options = [] } = definition;
  const option = validatorOptionNamed(key, definition);
  if (option) return option;
  warn(
    key,
    `${name} has no option "${key}", and ignores it.`,
    likelySpelling(key, [...options, ...messageOptionNames]),
  );
  return undefined;
}

/**
 * Options under the names in the rule's definition. A spelling that Laminas ignores is honoured and reported, because the
 * author's server isn't enforcing what they wrote.
 */
export function respellOptions(chain: Chain, definition: RuleDefinition, given: RuleOptions, warn: Warn): RuleOptions {
  const { onlySpelled, alsoSpelled } = definition;
  const isFilter = chain === 'filters';
  const options: RuleOptions = {};
  for (const [key, value] of Object.entries(given)) {
    const option = (isFilter ? filterOption : validatorOption)(key, definition, warn);
    if (!option) continue;
    const isIgnored = !isFilter && key.includes('_') && !alsoSpelled?.includes(key);
    const read = onlySpelled?.find((spelled) => optionNamed(spelled, [option])) ?? (isIgnored ? option : key);
    if (read !== key) warn(key, `Laminas ignores the spelling "${key}", so only the page applies it.`, read);
    options[option] = value;
  }
  return options;
}

/**
 * Reads one rule of a hand-written spec, and warns of what is probably a mistake. It gives `undefined` for a rule that is
 * the server's, and throws a `TypeError` for a bad option.
 */
export function readWrittenRule(
  chain: Chain,
  definition: RuleDefinition,
  given: unknown,
  reading: RuleReading,
): Recipe | undefined {
  const { name, corrected, make, prepare } = definition;
  if (!make && !prepare) return undefined;
  if (chain === 'filters' && isBareList(given)) return make && { make: corrected ?? make, options: given };
  const written = givenOptions(definition, given);
  if (definition.needsServer?.(written)) return undefined;
  const options = respellOptions(chain, definition, written, reading.warn);
  checkMessages(name, options);
  const recipe = recipeFor(definition, options, reading);
  return recipe && corrected ? { ...recipe, make: corrected } : recipe;
}
