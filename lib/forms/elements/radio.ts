import type { ElementType } from '../spec/element-type.js';
import { amongChoices, choiceOptions, describeChoices } from './choice-rules.js';

/** One choice among several, each with a button. */
export const radio: ElementType = {
  kind: 'radio',
  optionNames: [...choiceOptions, 'unchecked_value'],
  whenEmpty: 'Choose an option.',
  describe: (source) => describeChoices(source, 'unchecked_value'),
  input: ({ element }) => ({ required: true, validators: amongChoices(element, false) }),
};
