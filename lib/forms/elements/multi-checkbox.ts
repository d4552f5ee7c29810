import type { ElementType } from '../spec/element-type.js';
import { ticksFromFramework } from './boxes-from-framework.js';
import { amongChoices, choiceOptions, describeChoices } from './choice-rules.js';

/** Any number of choices, each with a box. */
export const multiCheckbox: ElementType = {
  kind: 'multi-checkbox',
  optionNames: [...choiceOptions, 'unchecked_value'],
  whenEmpty: 'Choose at least one option.',
  fromFramework: ticksFromFramework,
  describe: (source) => ({ ...describeChoices(source, 'unchecked_value'), multiple: true }),
  holds: () => 'list',
  input: ({ element }) => ({ required: true, validators: amongChoices(element, true) }),
};
