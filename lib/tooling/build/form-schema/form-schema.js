import { allRules } from '../../../forms/all-rules.js';
import { messageOptionNames } from '../../../rules/message-options.js';
import { entries } from '../catalogue.js';
import { readOptionTypes } from './option-types.js';
import { ruleSchema } from './rules.js';
import { formProperties, structureDefinitions } from './structure.js';

/** A table's rules with their names and options. One that only a server runs may have any options. */
function rulesOf(table, sharedOptions) {
  return entries
    .filter((entry) => entry.table === table && entry.file && !entry.exportsOnly)
    .map(({ name, aliases }) => {
      const { options = [], longhand } = allRules[table][name].definition;
      return {
        names: [name, ...aliases],
        optionNames: [...new Set([...options, ...sharedOptions])],
        hasShortForm: !!longhand,
      };
    });
}

/** The JSON Schema of a form's spec, from the catalogue, the rules' definitions and the types that editors use. */
export function formSchema(types = readOptionTypes()) {
  const validators = rulesOf('validators', [...messageOptionNames, 'messageLength', 'breakChainOnFailure']);
  const filters = rulesOf('filters', []);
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
