import { firstFault, makeValidator } from '../../engine/chains.js';
import { toName } from '../../engine/naming.js';
import type { ElementNode, Input } from '../nodes.js';
import { mergeInputs, readInput } from '../read-input-filter.js';
import { leaveToServer, type Reading } from '../reading.js';
import { locate } from '../spec-error.js';
import type { Place } from './place.js';
import { warnOfIgnored } from './warnings.js';

/** The input that an element implies, with what its `input` key adds. */
function elementInput({ element, type, at, input }: ElementNode, name: string, reading: Reading): Input {
  if (type.serverRule) leaveToServer(reading, name, type.serverRule);
  const implied = type.input?.({ element, at }) ?? { required: false };
  const recipes = (implied.validators ?? []).filter((recipe) => recipe !== false);
  // Making a rule is what finds a bad attribute.
  for (const recipe of recipes) makeValidator(recipe, {});
  const validators = recipes.length > 1 ? [{ make: firstFault, options: { recipes } }] : recipes;
  const own: Input = {
    type: 'input',
    ...implied,
    at,
    filters: (implied.filters ?? []).map((recipe) => ({ implied: recipe, at })),
    validators: validators.map((recipe) => ({ implied: recipe, at })),
  };
  const added = readInput(input, `${at}.input`, reading, own);
  return mergeInputs(own, added, added);
}

/** An element's own input merged with the declared one. */
export function finishInput(
  node: ElementNode,
  declared: Input | undefined,
  place: Place,
  reading: Reading,
): Input | undefined {
  const { type, at } = node;
  const name = toName(reading.prefix, place.path);
  if (!place.useElement || (declared && place.preferDeclared)) {
    const hasRules = node.input || (type.input && !type.inputType);
    if (hasRules && !place.isDropWanted) warnOfIgnored(reading, at, `the rules of the ${type.kind} element "${name}"`);
    return declared;
  }
  const own = locate(at, name, () => elementInput(node, name, reading));
  if (!declared) return own;
  if (!type.input) return mergeInputs(own, declared, declared);

  // An element that has rules of its own keeps its type of input, and the declared fallback is lost.
  if (declared.fallback !== undefined) {
    warnOfIgnored(reading, `${declared.at}.fallback_value`, `the fallback of "${name}"`);
  }
  if (declared.type !== 'input' && declared.type !== own.type) {
    warnOfIgnored(reading, `${declared.at}.type`, `the input type of "${name}"`);
  }
  return mergeInputs(own, declared);
}
