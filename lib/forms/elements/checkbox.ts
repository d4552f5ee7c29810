import { makeInArray } from '../../validators/comparison/in-array.js';
import type { ElementType } from '../spec/element-type.js';
import { readFlag, readText } from '../spec/read-values.js';
import { tickFromFramework } from './boxes-from-framework.js';

/** One box. A hidden input before it sends the unchecked value. */
export const checkbox: ElementType = {
  kind: 'checkbox',
  optionNames: ['checked_value', 'unchecked_value', 'use_hidden_element'],
  whenEmpty: 'Tick this box.',
  fromFramework: tickFromFramework,
  describe: ({ element: { options }, at }) => ({
    hasHiddenInput: readFlag(options.use_hidden_element, `${at}.options.use_hidden_element`) ?? true,
    uncheckedValue: readText(options.unchecked_value, `${at}.options.unchecked_value`) ?? '0',
    checkedValue: readText(options.checked_value, `${at}.options.checked_value`) ?? '1',
  }),
  input: ({ element: { checkedValue, uncheckedValue } }) => ({
    required: true,
    validators: [{ make: makeInArray, options: { haystack: [checkedValue, uncheckedValue] } }],
  }),
};
