import type { ElementType } from '../spec/element-type.js';
import { amongChoices, choiceOptions, describeChoices } from './choice-rules.js';
import { unselected } from './unselected.js';

/** One choice from a list or, with `multiple`, several. */
export const select: ElementType = {
  kind: 'select',
  optionNames: [...choiceOptions, 'unselected_value', 'empty_option'],
  whenEmpty: 'Choose an option.',
  describe: (source) => describeChoices(source, 'unselected_value'),
  holds: ({ multiple }) => (multiple ? 'list' : 'string'),
  input({ element }) {
    const { multiple, hasHiddenInput, uncheckedValue } = element;
    const validators = amongChoices(element, multiple);
    if (!multiple || !hasHiddenInput) return { required: true, validators };
    const filters = [{ make: unselected, options: { value: uncheckedValue } }];
    return { required: true, allowEmpty: true, continueIfEmpty: true, filters, validators };
  },
};
