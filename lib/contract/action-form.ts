import type { XArgument } from '../client/arguments.js';
import { encodeArguments } from '../client/typed-arguments.js';
import type { ElementSpec, FormSpec } from '../forms/spec.js';
import { decodeValue } from '../protocol/decode-value.js';
import type { ActionDescription, ArgumentDescription } from '../protocol/description.js';
import type { XIssue } from '../protocol/exception.js';
import { issueAt } from '../protocol/issues.js';
import { typeNames, type XType } from '../protocol/types.js';

const choices = (...values: string[]) => ({
  value_options: values.map((value) => ({ value, label: value })),
  empty_option: '',
});

/** The element for each type, and an example where a person couldn't guess how to write one. */
const inputs: Readonly<Record<XType, Omit<ElementSpec, 'name'> & { example?: string }>> = {
  0: { type: 'select', options: choices('null') },
  1: { type: 'select', options: choices('true', 'false') },
  2: { type: 'number' },
  // The Number element's own rule would refuse an exponent, as in 1e-7.
  3: { type: 'text', attributes: { type: 'number', step: 'any' } },
  4: { type: 'text' },
  5: { type: 'textarea', example: '[1, "two"]' },
  6: { type: 'textarea', example: '{"name": "Ana"}' },
  7: { type: 'textarea' },
  8: { type: 'textarea', example: 'aGVsbG8=' },
  9: { type: 'text', example: '2024-02-29T23:05:09Z' },
};

/** PHP gives brackets, dots and spaces in a control's name a meaning, so such an argument goes by its position. */
const fieldName = ({ name }: ArgumentDescription, index: number): string =>
  /^[a-z]\w*$/i.test(name) && !(name in Object.prototype) ? name : `argument-${index + 1}`;

const isText = (type: XType): boolean => type === 4 || type === 7;

/** A spec for `createForm` with a field for each of an action's arguments. `argumentsFromForm` reads its values. */
export function formSpecFromAction(action: ActionDescription): FormSpec {
  const elements = action.arguments.map((argument, index) => {
    const { example, ...element } = inputs[argument.type];
    const facts = [
      typeNames[argument.type],
      argument.required && 'required',
      argument.default !== undefined && `${argument.default || 'empty'} by default`,
    ];
    const description = facts.filter(Boolean).join(', ') + (example ? `. For example: ${example}` : '');
    const options = { ...element.options, label: argument.name, description };
    return { spec: { ...element, name: fieldName(argument, index), options } };
  });
  const inputFilter = action.arguments.map((argument, index) => [
    fieldName(argument, index),
    // Empty text is a value of its own.
    { required: argument.required === true && !isText(argument.type) },
  ]);
  return { elements, input_filter: Object.fromEntries(inputFilter) };
}

/**
 * The values of a form from `formSpecFromAction`, as typed arguments. An optional field left empty is not sent.
 * Text that isn't of its type throws an `XException` whose `issues` name the form's fields.
 */
export function argumentsFromForm(action: ActionDescription, values: Readonly<Record<string, unknown>>): XArgument[] {
  const issues: XIssue[] = [];
  const list = action.arguments.flatMap((argument, index) => {
    const { name, type, required } = argument;
    const text = String(values[fieldName(argument, index)] ?? '');
    if (text === '' && !required) return [];
    const value = decodeValue(type, text);
    if (value !== undefined) return { name, type, value };
    const message = `Enter a valid ${typeNames[type]}${type === 5 || type === 6 ? ', in JSON' : ''}.`;
    issues.push(issueAt([fieldName(argument, index)], 'invalid', message));
    return [];
  });
  return encodeArguments(list, issues);
}
