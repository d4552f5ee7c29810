import { objectOption } from '../options/checks.js';
import type { Chain, Recipe, RuleDefinition, RuleOptions, RuleReading } from './definition.js';
import { messageOptionNames } from './message-options.js';
import { optionNamed, unknownOption } from './option-names.js';

/** Whether a filter's options are a list such as `['b', 'i']`, which only the filter itself can read. */
export const isBareList = (given: unknown): given is unknown[] => Array.isArray(given) && given.length > 0;

/** A spec's options for a rule, with the items of a bare list under `0`, `1` and so on. */
export function givenOptions({ name, longhand }: RuleDefinition, given: unknown): RuleOptions {
  const options = objectOption(name, 'options', Array.isArray(given) ? { ...given } : given);
  return longhand?.(options) ?? options;
}

/** The name of the validator's option that a key spells. Laminas looks for a method, so `setMax` works as `max` does. */
export function validatorOptionNamed(key: string, { options = [] }: RuleDefinition): string | undefined {
  if (/^\d+$/.test(key) && options.includes('0')) return key;
  return optionNamed(key.replace(/^set/i, ''), [...options, ...messageOptionNames]);
}

/** The recipe for options that are spelled as the definition spells them. */
export function recipeFor(definition: RuleDefinition, options: RuleOptions, reading: RuleReading): Recipe | undefined {
  const { make, prepare } = definition;
  return prepare ? prepare(options, reading) : make && (Object.keys(options).length ? { make, options } : { make });
}

/**
 * Reads one rule of an exported spec, which needs no warnings. It gives `undefined` for a rule that is the server's, and
 * throws a `TypeError` for a bad option.
 */
export function readExportedRule(
  chain: Chain,
  definition: RuleDefinition,
  given: unknown,
  reading: RuleReading,
): Recipe | undefined {
  const { name, make, options: names } = definition;
  const isFilter = chain === 'filters';
  if (!make && !definition.prepare) return undefined;
  if (isFilter && isBareList(given)) return make && { make, options: given };
  const written = givenOptions(definition, given);
  if (definition.needsServer?.(written) || definition.differsFromServer?.(written)) return undefined;
  const options: RuleOptions = {};
  for (const [key, value] of Object.entries(written)) {
    const option = isFilter
      ? names && (optionNamed(key, names) ?? unknownOption(name, key, names))
      : validatorOptionNamed(key, definition);
    if (option) options[option] = value;
  }
  // Validators leave this to lib/validators/oversights.ts and server-messages.ts.
  return recipeFor(definition, isFilter ? options : { ...options, isExported: true }, reading);
}
