import { likelySpelling } from '../options/spelling.js';
import type { Chain, Recipe, RuleDefinition, RuleOptions, RuleReading } from './definition.js';
import { checkMessages, messageOptionNames } from './message-options.js';
import { optionNamed, unknownOption } from './option-names.js';
import { givenOptions, isBareList, recipeFor, validatorOptionNamed } from './read-rule.js';
import { fromZendFormat } from './zend-format.js';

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

/** Laminas's codes for faults that only a server can find. */
const serverCodes =
  /NotDetected$|^fileUploadFileError|^postcodeService|Invalid(MxRecord|Segment)$|^notEmptyInvalid$|Unsupported$/;

/** Makes a validator, which throws for a bad option, and reports each key of its `messages` that is none of its codes. */
function tryOut(name: string, { make, options }: Recipe, warn: Warn): void {
  const codes: string[] = [];
  let holdsRules = false;
  function makeInner() {
    holdsRules = true;
    return () => [];
  }
  make({ ...options, onCodes: (defaults: object) => codes.push(...Object.keys(defaults)) }, { make: makeInner });
  // The codes of the rules inside it aren't known here.
  if (holdsRules || !codes.length) return;
  for (const key of Object.keys(Object(options).messages ?? {})) {
    if (codes.includes(key) || serverCodes.test(key)) continue;
    warn(`messages.${key}`, `${name} has no message "${key}", and ignores it.`, likelySpelling(key, codes));
  }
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
  // What is said of an unknown option is kept for the error that the lack of the right one may cause.
  let slips = '';
  const options = respellOptions(chain, definition, written, (key, problem, likely) => {
    if (!problem.startsWith('Laminas'))
      slips += ` It has no option "${key}".${likely ? ` Did you mean "${likely}"?` : ''}`;
    reading.warn(key, problem, likely);
  });
  checkMessages(name, options);
  if (name === 'Date' && /^zend_/i.test(reading.name ?? '')) options.format &&= fromZendFormat(`${options.format}`);
  try {
    const prepared = recipeFor(definition, options, reading);
    const recipe = prepared && corrected ? { ...prepared, make: corrected } : prepared;
    if (recipe && chain === 'validators' && (slips || options.messages)) tryOut(name, recipe, reading.warn);
    return recipe;
  } catch (error) {
    if (error instanceof TypeError) error.message += slips;
    throw error;
  }
}
