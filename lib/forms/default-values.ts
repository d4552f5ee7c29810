import { isArray, isEmpty, isScalar } from '../php/types.js';
import { controlKind, isButton } from './control-kind.js';
import type { Field } from './field.js';
import type { Form } from './form.js';
import { ownValue } from './own-value.js';
import { flattenChoices } from './read-choices.js';

function groupDefaults(fields: readonly Field[], given?: unknown): Record<string, unknown> {
  const sent = fields.filter((field) => field.kind !== 'none' && !isButton(controlKind(field)));
  return Object.fromEntries(sent.map((field) => [field.key, fieldDefault(field, ownValue(given, field.key))]));
}

function fieldDefault(field: Field, given?: unknown): unknown {
  const { kind, holds, attributes, row, count = 0, checkedValue, uncheckedValue, choices } = field;
  const value = given ?? attributes.value;
  const items = isArray(value) ? Object.values(value) : undefined;
  if (row) return (items ?? Array.from({ length: count })).map((item) => fieldDefault(row, item));
  if (kind === 'fieldset') return groupDefaults(field.fields, value);
  if (holds === 'file' || holds === 'files') return null;
  const selected = flattenChoices(choices).flatMap((choice) => (choice.selected ? choice.value : []));
  if (holds === 'list') return (items ?? (value == null ? selected : [value])).map(String);
  if (kind !== 'checkbox') return isScalar(value) ? `${value}` : (selected[0] ?? '');
  const isTicked = value == null ? !isEmpty(attributes.checked) : value === true || `${value}` === checkedValue;
  return isTicked ? checkedValue : uncheckedValue;
}

/** What a form holds before anyone touches it: each `value` attribute or selected choice, and otherwise nothing. */
export const defaultValues = <Input>(form: Form<unknown, Input>): Input => groupDefaults(form.fields) as Input;
