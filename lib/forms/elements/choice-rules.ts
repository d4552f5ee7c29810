import { isEmpty } from '../../php/types.js';
import type { Recipe } from '../../rules/definition.js';
import { makeInArray } from '../../validators/comparison/in-array.js';
import { makeExplode } from '../../validators/structure/explode.js';
import { type Element, flattenChoices } from '../engine/field.js';
import type { ElementSource } from '../spec/element-type.js';
import { readFlag, readText } from '../spec/read-values.js';
import { readChoices } from './read-choices.js';

/** The options of every element that offers choices. */
export const choiceOptions = ['value_options', 'options', 'disable_inarray_validator', 'use_hidden_element'];

/** An element's choices, and what stands for none of them, which is in the option `noneOption`. */
export function describeChoices({ element, at }: ElementSource, noneOption: string): Partial<Element> {
  const { attributes, options } = element;
  return {
    hasHiddenInput: readFlag(options.use_hidden_element, `${at}.options.use_hidden_element`) ?? false,
    uncheckedValue: readText(options[noneOption], `${at}.options.${noneOption}`) ?? '',
    choices: readChoices(attributes.options ?? options.options ?? options.value_options, `${at}.options.value_options`),
  };
}

/** The rule that a value, or each of a list, is among the choices. A hidden input's value is one too, except in a select. */
export function amongChoices(element: Element, isList: boolean | undefined): Recipe[] {
  const { kind, options, choices, hasHiddenInput, uncheckedValue } = element;
  if (!isEmpty(options.disable_inarray_validator)) return [];
  const haystack: unknown[] = flattenChoices(choices).map(({ value }) => value);
  if (hasHiddenInput && kind !== 'select') haystack.push(uncheckedValue);
  const validator = { make: makeInArray, options: { haystack } };
  return [isList ? { make: makeExplode, options: { validator, valueDelimiter: null } } : validator];
}
