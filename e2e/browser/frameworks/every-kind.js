// One form with every kind of element, and a description of its controls that each framework draws in its own way.
import { allRules, createForm } from 'xnode-sdk/forms';

const value_options = { de: 'German', fr: 'French' };
const element = (name, type = name, rest = {}) => ({ spec: { name, type, ...rest } });
const plainKinds = 'text textarea password search tel email url color week month datetime file'.split(' ');

export const form = createForm(
  {
    elements: [
      ...plainKinds.map((kind) => element(kind)),
      element('hidden', 'hidden', { attributes: { value: 'kept' } }),
      element('number', 'number', { attributes: { min: 1 } }),
      element('blank', 'number'),
      element('range'),
      element('date', 'date', { attributes: { min: '2030-01-01' } }),
      element('german', 'date', { options: { format: 'd.m.Y' } }),
      element('time'),
      element('local', 'datetime-local'),
      element('unticked', 'checkbox'),
      element('ticked', 'checkbox', { attributes: { value: '1' } }),
      element('consent', 'checkbox', { options: { checked_value: 'yes', unchecked_value: 'no' } }),
      ...['radio', 'select'].map((kind) => element(kind, kind, { options: { value_options } })),
      element('boxes', 'multi-checkbox', { options: { value_options } }),
      element('several', 'select', { attributes: { multiple: true }, options: { value_options } }),
      element('noFile', 'file'),
      element('born', 'DateSelect', { options: { min_year: 1990, max_year: 1991 } }),
      element('address', 'fieldset', { elements: [element('zip', 'number')] }),
      element('guests', 'collection', { options: { count: 1, target_element: { type: 'email' } } }),
    ],
    input_filter: { blank: { required: false }, text: { filters: [{ name: 'StringTrim' }] } },
  },
  { rules: allRules },
);

const datePartChoices = { day: ['', '09'], month: ['', '03'], year: ['', '1990'] };

function controlsOf({ kind, fields, row, parts, choices, multiple }, path) {
  const name = path.join('.');
  if (row) return controlsOf(row, [...path, 0]);
  if (kind === 'fieldset') return fields.flatMap((field) => controlsOf(field, [...path, field.key]));
  if (parts) {
    return parts.map((part) => ({ name: `${name}.${part}`, tag: 'select', options: datePartChoices[part] }));
  }
  const values = choices?.map(({ value }) => value);
  if (kind === 'select') return [{ name, tag: 'select', multiple, options: multiple ? values : ['', ...values] }];
  if (values) return values.map((value) => ({ name, tag: 'input', type: kind === 'radio' ? kind : 'checkbox', value }));
  return [kind === 'textarea' ? { name, tag: kind } : { name, tag: 'input', type: kind }];
}

/** `{ name, tag, type, value, multiple, options }` for each control. A name is a dotted path. */
export const controls = form.fields.flatMap((field) => controlsOf(field, [field.key]));

/** Shows the test what was submitted. */
export function save(values) {
  window.saved = JSON.stringify(values, (_, value) => (value instanceof File ? value.name : value));
}
