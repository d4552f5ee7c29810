import { anyOfTypes, anySpelling, conditional, described, offering, phpList, phpObject, ref } from './shapes.js';

const flag = (description) => described(description, ref('flag'));
const text = (description) => described(description, ref('text'));
const forServer = { description: 'For the server alone.' };

const serverOnly = {
  server_only: flag('Leaves all of this to the server.'),
  advice: flag('Beside `server_only`: still runs the rules, and gives what they find as advice.'),
  rule: text('The name under which `server_only` lists it in `form.serverOnly`.'),
};

function elementProperties({ elements, elementTypes }) {
  const options = {
    ...elements,
    target_element: described(elements.target_element.description, ref('element')),
    input_filter_spec: described(elements.input_filter_spec.description, ref('inputFilter')),
  };
  return {
    name: text("The control's name."),
    type: described('A short name such as `email`, or a class name.', {
      anyOf: [...offering(elementTypes).anyOf, { type: 'null' }],
    }),
    attributes: described(
      'HTML attributes. Only `min`, `max`, `step` and `multiple` bear on the rules.',
      phpObject({}),
    ),
    options: phpObject({ properties: options }),
    elements: described('The elements of a form or fieldset.', phpList(ref('entry'))),
    fieldsets: described('The fieldsets of a form or fieldset.', phpList(ref('entry'))),
    input: described("Rules added to those of the element's type. Laminas has no such key.", ref('input')),
    hydrator: forServer,
    object: forServer,
    factory: forServer,
  };
}

/** The keys at the top of a spec. */
export function formProperties(types) {
  return {
    $schema: { type: 'string' },
    ...elementProperties(types),
    name: text("The form's name."),
    type: forServer,
    input_filter: described('Rules by field name, or a list of inputs that each have a `name`.', ref('inputFilter')),
    validation_group: described('The fields to validate. The others are left out.', ref('array')),
    ...serverOnly,
    exported: { description: 'Written by the exporter: `input_filter` is complete, and elements add no rules to it.' },
    server_check: described(
      'Written by the view helper: the fields that the page asks the server about.',
      phpObject({}),
    ),
    page: described('Written by the view helper: options for dist/browser/forms.js.', phpObject({})),
  };
}

const inputProperties = {
  name: text("The field's name, where inputs are given as a list."),
  type: described(
    'The kind of input. For a fieldset or a collection, name a kind of input filter.',
    offering(['Input', 'ArrayInput', 'FileInput', 'InputFilter', 'OptionalInputFilter', 'CollectionInputFilter']),
  ),
  required: flag('Refuses data without this field. The default is true.'),
  allow_empty: flag('Accepts an empty value without running the validators.'),
  continue_if_empty: flag('Runs the validators on an empty value too.'),
  break_on_failure: flag("When this field fails, later fields aren't validated."),
  error_message: text("Replaces all of the field's messages."),
  fallback_value: { description: 'Takes the place of a value that is refused.' },
  filters: described('What changes the value before it is validated.', phpList(ref('filter'))),
  validators: described('What the value must pass.', phpList(ref('validator'))),
  messages: described('The texts for `isEmpty` and `notArray`, which come from no validator.', phpObject({})),
  ...serverOnly,
};

/** A key of an input filter's own, which is the name of a field instead when it holds an input. */
const orField = (schema) => conditional(anyOfTypes('object', 'array'), ref('member'), schema);

const ownKeys = { type: inputProperties.type, name: ref('text'), ...serverOnly, if_present: ref('flag') };
const fieldsByName = phpObject({
  properties: Object.fromEntries(Object.entries(ownKeys).map(([key, schema]) => [key, orField(schema)])),
  additionalProperties: ref('member'),
});

const collectionFilter = {
  type: 'object',
  properties: {
    ...ownKeys,
    input_filter: described('The rules for each row.', ref('inputFilter')),
    required: flag('Refuses a collection without rows.'),
    required_message: text('The message for a required collection without rows.'),
    count: described('The least number of rows.', ref('number')),
  },
  additionalProperties: false,
};

function hasType(...names) {
  const pattern = `(?:${names.map((name) => anySpelling(name, '[_-]')).join('|')})$`;
  return { type: 'object', required: ['type'], properties: { type: { type: 'string', pattern } } };
}

/** Everything in a spec but its rules. */
export function structureDefinitions(types) {
  return {
    flag: { anyOf: [...anyOfTypes('boolean', 'number', 'null').anyOf, { type: 'string', not: { const: 'false' } }] },
    text: anyOfTypes('string', 'number', 'boolean', 'null'),
    number: { anyOf: [...anyOfTypes('number', 'null').anyOf, { type: 'string', pattern: '^\\s*[-+]?\\.?\\d' }] },
    array: anyOfTypes('object', 'array', 'null'),
    element: phpObject({ properties: elementProperties(types), additionalProperties: false }),
    entry: {
      type: 'object',
      required: ['spec'],
      properties: {
        spec: ref('element'),
        flags: phpObject({
          properties: {
            name: text("Replaces the element's name."),
            priority: described('A higher priority comes earlier.', ref('number')),
          },
        }),
      },
      additionalProperties: false,
    },
    input: phpObject({ properties: inputProperties, additionalProperties: false }),
    member: conditional(hasType('InputFilter', 'Collection'), ref('inputFilter'), ref('input')),
    inputFilter: conditional(
      hasType('CollectionInputFilter', 'Collection'),
      collectionFilter,
      conditional({ type: 'array' }, { type: 'array', items: ref('member') }, fieldsByName),
    ),
  };
}
