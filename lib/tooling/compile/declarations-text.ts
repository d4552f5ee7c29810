import type { FormSpec } from '../../forms/spec.js';
import { castToString } from '../../php/casts.js';
import { isPlainObject } from '../../php/types.js';
import { banner } from './module-text.js';
import { sourceText } from './source-text.js';

/** The options and attributes that bear on the type of a value. */
const typedSettings = [
  'casting',
  'disable_inarray_validator',
  'input_filter_spec',
  'multiple',
  'name',
  'target_element',
  'unchecked_value',
  'use_hidden_element',
  'use_input_filter_defaults',
  'value_options',
  'wrap_elements',
];

/** A longer list is more likely a table's rows than a set of cases, and would slow the type checker. */
const mostTypedChoices = 300;

/** The values of a list of choices, with those of its groups. */
const choiceValues = (choices: unknown): string[] =>
  Object.entries(choices ?? {}).flatMap(([key, item]) => {
    if (!isPlainObject(item)) return key;
    return item.options ? choiceValues(item.options) : castToString(item.value);
  });

function choicesOutline(choices: unknown): { value: string }[] {
  const values = choiceValues(choices);
  return values.length > mostTypedChoices ? [] : values.map((value) => ({ value }));
}

/** The spec without its labels and validators, so that a change to those leaves the types as they are. */
function outline(value: unknown, isFilter = false): unknown {
  if (Array.isArray(value)) return value.map((item) => outline(item, isFilter));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).flatMap(([key, item]) => {
    // In an input filter a key may be a field's name, whatever it says.
    if (isFilter && isPlainObject(item)) return [[key, outline(item, true)]];
    if (key === 'value_options') return [[key, choicesOutline(item)]];
    if (key === 'validators') return [[key, []]];
    if (!isFilter && (key === 'options' || key === 'attributes') && isPlainObject(item)) {
      const settings = Object.entries(item).filter(([name]) => typedSettings.includes(name));
      return settings.length > 0 ? [[key, outline(Object.fromEntries(settings))]] : [];
    }
    return [[key, outline(item, key === 'input_filter' || key === 'input_filter_spec')]];
  });
  return Object.fromEntries(entries);
}

/** The types of a compiled module. They come from the spec in the way that those of `createForm` come from a literal. */
export function declarationsText(spec: FormSpec): string {
  return `${banner}
import type { Binding, BindOptions } from "xnode-sdk/dom";
import type { Form, FormInput, FormOptions, FormValues } from "xnode-sdk/forms";

type Spec = ${sourceText(outline(JSON.parse(JSON.stringify(spec))), () => undefined)};

/** The filtered values of a valid form. */
export type Values = FormValues<Spec>;

/** The data as the controls hold it. */
export type Input = FormInput<Spec>;

declare const form: Form<Values, Input>;
export default form;

/** Validates a \`<form>\` in the page, as \`bindForm\` does. */
export function bind(element: HTMLFormElement, options?: BindOptions<Values>): Binding;

/** The same form and \`bind\`, with a translator, rules of your own or another \`maxRows\`. */
export function configure(options: Pick<FormOptions, "maxRows" | "rules" | "translator">): {
  form: typeof form;
  bind: typeof bind;
};

export {};
`;
}
