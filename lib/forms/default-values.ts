import { isArray, isEmpty, isScalar } from '../php/types.js';
import { type Field, flattenChoices } from './engine/field.js';
import type { Form } from './engine/form.js';
import { frameworkMark } from './engine/framework-data.js';
import { ownValue } from './engine/own-value.js';
import { toBrowserDate } from './render/browser-date.js';
import { controlKind, isButton } from './render/control-kind.js';
import { partOf, partValues } from './render/date-parts.js';

function groupDefaults(fields: readonly Field[], given?: unknown): Record<string, unknown> {
  const sent = fields.filter((field) => field.kind !== 'none' && !isButton(controlKind(field)));
  return Object.fromEntries(sent.map((field) => [field.key, fieldDefault(field, ownValue(given, field.key))]));
}

/** What the selects of a date show: its parts, or else the first choice of each. */
function partDefaults(field: Field, parts: readonly string[], value: unknown): Record<string, unknown> {
  const firstChoice = (part: string) => (isEmpty(field.options.create_empty_option) ? partValues(field, part)[0] : '');
  return Object.fromEntries(parts.map((part) => [part, partOf(value, part) ?? firstChoice(part)]));
}

function fieldDefault(field: Field, given?: unknown): unknown {
  const { kind, holds, attributes, row, count = 0, checkedValue, choices, parts } = field;
  const value = given ?? attributes.value;
  const items = isArray(value) ? Object.values(value) : undefined;
  if (row) return (items ?? Array.from({ length: count })).map((item) => fieldDefault(row, item));
  if (kind === 'fieldset') return groupDefaults(field.fields, value);
  if (parts) return partDefaults(field, parts, value);
  if (holds === 'file' || holds === 'files') return null;
  if (kind === 'checkbox')
    return value == null ? !isEmpty(attributes.checked) : value === true || `${value}` === checkedValue;
  const selected = flattenChoices(choices).flatMap((choice) => (choice.selected ? choice.value : []));
  if (holds === 'list') return (items ?? (value == null ? selected : [value])).map(String);
  return isScalar(value) ? toBrowserDate(field, `${value}`) : (selected[0] ?? '');
}

/**
 * What a form's controls hold before anyone touches them: each `value` attribute or selected choice, and otherwise
 * nothing. A checkbox is `true` or `false`, as frameworks want it.
 *
 * @example
 * ```ts
 * import { createForm, defaultValues } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'city' } }, { spec: { name: 'news', type: 'checkbox' } }] });
 * defaultValues(form); // => { city: '', news: false }
 * ```
 */
export const defaultValues = <Input>(form: Form<unknown, Input>): Input =>
  Object.defineProperty(groupDefaults(form.fields), frameworkMark, { value: true }) as Input;
