import { readOptionTypes } from './option-types.js';
import { ruleSchema } from './rules.js';
import { formProperties, structureDefinitions } from './structure.js';

/** A table's rules, each once, with all of its names. One that only a server runs may have any options. */
function rulesOf(table, describe, optionNamesOf) {
  const rules = new Map();
  for (const [name, entry] of Object.entries(table)) {
    const rule = describe(entry);
    if (!rule?.make && !rule?.lower) continue;
    const identity = rule.name ?? rule.make;
    const known = rules.get(identity) ?? { names: [], optionNames: optionNamesOf(rule) };
    rules.set(identity, { ...known, names: [...known.names, name] });
  }
  return [...rules.values()];
}

/** The JSON Schema of a form's spec, from the tables that the reader uses and the types that editors use. */
export function formSchema(allRules, messageOptionNames, types = readOptionTypes()) {
  const sharedOptions = [...messageOptionNames, 'messageLength', 'breakChainOnFailure'];
  const validators = rulesOf(
    allRules.validators,
    ({ definition }) => definition,
    ({ options = [] }) => [...new Set([...options, ...sharedOptions])],
  );
  const filters = rulesOf(
    allRules.filters,
    ({ description }) => description,
    ({ optionNames = [] }) => optionNames,
  );
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'xnode-sdk form spec',
    description: 'What a Laminas form factory takes, as JSON.',
    type: 'object',
    properties: formProperties(types),
    additionalProperties: false,
    definitions: {
      ...structureDefinitions(types),
      validator: ruleSchema('validator', validators, types.validators),
      filter: ruleSchema('filter', filters, types.filters),
    },
  };
}
