// The keys that each part of a spec may have. Any other is reported in `form.warnings`.

export const elementKeys = [
  'name',
  'type',
  'attributes',
  'options',
  'elements',
  'fieldsets',
  'input',
  'hydrator',
  'object',
  'factory',
];

/** The form's own keys, besides those of an element. The last three are for editors and for the page's script. */
export const formKeys = [
  'input_filter',
  'validation_group',
  'exported',
  'server_only',
  'advice',
  'rule',
  '$schema',
  'page',
  'server_check',
];

export const entryKeys = ['spec', 'flags'];

export const flagKeys = ['name', 'priority'];

export const inputKeys = [
  'name',
  'type',
  'required',
  'allow_empty',
  'continue_if_empty',
  'break_on_failure',
  'error_message',
  'fallback_value',
  'filters',
  'validators',
  'messages',
  'server_only',
  'advice',
  'rule',
];

export const collectionKeys = [
  'name',
  'type',
  'input_filter',
  'required',
  'required_message',
  'count',
  'if_present',
  'server_only',
  'advice',
  'rule',
];

export const ruleKeys = ['name', 'options', 'priority', 'break_chain_on_failure', 'server_only', 'advice', 'rule'];

/** The options that every element has. Applications add their own, so only a near miss of one is reported. */
export const elementOptions = ['label', 'label_attributes', 'description'];

export const formOptions = ['use_input_filter_defaults', 'prefer_form_input_filter', 'wrap_elements'];
