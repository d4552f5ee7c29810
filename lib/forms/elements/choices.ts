import type { Filter } from '../../filters/types.js';
import { castToString } from '../../php/casts.js';
import { isArray, isEmpty } from '../../php/types.js';
import type { Recipe, RuleDefinition } from '../../rules/definition.js';
import { makeInArray } from '../../validators/comparison/in-array.js';
import { makeExplode } from '../../validators/structure/explode.js';
import { type Choice, type Element, flattenChoices } from '../engine/field.js';
import type { FromFramework } from '../engine/plan.js';
import type { ElementSource, ElementType } from '../spec/element-type.js';
import { readArray, readFlag, readText, specError } from '../spec/read-values.js';

/**
 * Reads `value_options`: labels by value, `{ value, label }` items, and `{ label, options }` groups.
 * In ZF1's `multiOptions` every array is a group, under its label.
 */
function readChoices(spec: unknown, listAt: string, isZends?: boolean): Choice[] {
  return Object.entries(readArray(spec, listAt)).map(([key, item]) => {
    const at = `${listAt}[${key}]`;
    const { value, label, options, selected, disabled, attributes } = isArray(item)
      ? readArray(isZends ? { label: key, options: item } : item, at)
      : ({ value: key, label: item } as Record<string, unknown>);
    if (value === undefined && !options) specError(at, 'expected a "value", or "options" for a group.');
    return {
      value: castToString(value),
      label: readText(label, `${at}.label`) ?? '',
      selected: !isEmpty(selected),
      attributes: { disabled: !isEmpty(disabled), ...readArray(attributes, `${at}.attributes`) },
      choices: options ? readChoices(options, `${at}.options`) : undefined,
    };
  });
}

/** The options of every element that offers choices, and its `own`. */
const choiceOptions = (...own: string[]): string[] => [
  'value_options',
  'options',
  'multiOptions',
  'disable_inarray_validator',
  'use_hidden_element',
  ...own,
];

/** An element's choices, and what stands for none of them, which is in the option `noneOption`. */
function describeChoices({ element, at }: ElementSource, noneOption: string): Partial<Element> {
  const { attributes, options } = element;
  const given = attributes.options ?? options.options ?? options.value_options;
  return {
    hasHiddenInput: readFlag(options.use_hidden_element, `${at}.options.use_hidden_element`) ?? false,
    uncheckedValue: readText(options[noneOption], `${at}.options.${noneOption}`) ?? '',
    choices: readChoices(
      given ?? options.multiOptions,
      `${at}.options.${given ? 'value_options' : 'multiOptions'}`,
      !given,
    ),
  };
}

/** The rule that a value, or each of a list, is among the choices. A hidden input's value is one too, except in a select. */
function amongChoices(element: Element, isList: boolean | undefined): Recipe[] {
  const { kind, options, choices, hasHiddenInput, uncheckedValue } = element;
  if (!isEmpty(options.disable_inarray_validator) || isEmpty(options.registerInArrayValidator ?? true)) return [];
  const haystack: unknown[] = flattenChoices(choices).map(({ value }) => value);
  if (hasHiddenInput && kind !== 'select') haystack.push(uncheckedValue);
  const validator = { make: makeInArray, options: { haystack } };
  return [isList ? { make: makeExplode, options: { validator, valueDelimiter: null } } : validator];
}

/** `true` and `false` as a checkbox sends them. A box that was never touched is an unticked one. */
export const tickFromFramework: FromFramework = (value, { checkedValue, uncheckedValue, hasHiddenInput, required }) => {
  if (value === true) return checkedValue;
  if (value !== false && (value != null || !required)) return value;
  return hasHiddenInput ? uncheckedValue : undefined;
};

/** React Hook Form holds `false` for a group of boxes in which none is ticked. */
export const ticksFromFramework: FromFramework = (value) => (value === false ? [] : value);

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

/** One choice among several, each with a button. */
export const radio: ElementType = {
  kind: 'radio',
  optionNames: /* @__PURE__ */ choiceOptions('unchecked_value'),
  whenEmpty: 'Choose an option.',
  describe: (source) => describeChoices(source, 'unchecked_value'),
  input: ({ element }) => ({ required: true, validators: amongChoices(element, false) }),
};

/** Any number of choices, each with a box. */
export const multiCheckbox: ElementType = {
  kind: 'multi-checkbox',
  optionNames: /* @__PURE__ */ choiceOptions('unchecked_value'),
  whenEmpty: 'Choose at least one option.',
  fromFramework: ticksFromFramework,
  describe: (source) => ({ ...describeChoices(source, 'unchecked_value'), multiple: true }),
  holds: () => 'list',
  input: ({ element }) => ({ required: true, validators: amongChoices(element, true) }),
};

/** The filter of a multiple select, which reads its hidden input's value as no choice. */
export const unselected =
  ({ value: none }: { value?: unknown }): Filter =>
  (value) =>
    value === none ? [] : value;

export const unselectedRule: RuleDefinition = { name: 'Unselected', make: unselected, options: ['value'] };

/** One choice from a list or, with `multiple`, several. */
export const select: ElementType = {
  kind: 'select',
  optionNames: /* @__PURE__ */ choiceOptions('unselected_value', 'empty_option'),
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
