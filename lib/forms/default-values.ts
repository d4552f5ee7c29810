import { warnOfUnknownOptions } from '../options/spelling.js';
import { isArray, isEmpty, isScalar } from '../php/types.js';
import { type Field, flattenChoices } from './engine/field.js';
import { coreOf } from './engine/field-node.js';
import type { Form } from './engine/form.js';
import { ownValue } from './engine/naming.js';
import { toBrowserDate } from './render/browser-date.js';
import { controlKind, isButton } from './render/control-kind.js';
import { partOf, partValues } from './render/date-selects.js';
import { fromRecord } from './saved-record.js';

/** Options of {@link defaultValues}. */
export interface DefaultValuesOptions {
  /**
   * `sent`, the default, gives what an untouched form sends to the server. `controls` gives the state of its controls,
   * for React or Vue: a checkbox is `true` or `false`, and a date is in the browser's format.
   */
  as?: 'sent' | 'controls' | undefined;
  /** A saved record to edit. A field that is not in it gets its default. Passwords and files stay empty. */
  values?: object | null | undefined;
}

function groupDefaults(fields: readonly Field[], asControls: boolean, given?: unknown): Record<string, unknown> {
  const sent = fields.filter((field) =>
    field.kind === 'none' ? ownValue(given, field.key) !== undefined : !isButton(controlKind(field)),
  );
  return Object.fromEntries(
    sent.map((field) => [field.key, fieldDefault(field, asControls, ownValue(given, field.key))]),
  );
}

/** What the selects of a date show: its parts, or else the first choice of each. */
function partDefaults(field: Field, parts: readonly string[], value: unknown): Record<string, unknown> {
  const firstChoice = (part: string) => (isEmpty(field.options.create_empty_option) ? partValues(field, part)[0] : '');
  return Object.fromEntries(parts.map((part) => [part, partOf(value, part) ?? firstChoice(part)]));
}

/** Where a slider starts: on the step that is nearest to its middle. */
function sliderStart({ attributes: { min = 0, max = 100, step = 1 } }: Field): string {
  const half = Math.max(0, Number(max) - Number(min)) / 2;
  const stepSize = Number(step);
  const offset = stepSize > 0 ? Math.round(half / stepSize) * stepSize : half;
  // Rounding takes off the noise of binary fractions.
  return String(Number((Number(min) + offset).toPrecision(15)));
}

/** What a control shows when the spec gives it no value. Some can't be empty. */
function untouchedState(field: Field): string {
  if (field.kind === 'range') return sliderStart(field);
  if (field.kind === 'color') return '#000000';
  if (field.kind !== 'select' || field.options.empty_option != null) return '';
  return flattenChoices(field.choices).find(({ attributes }) => isEmpty(attributes.disabled))?.value ?? '';
}

function fieldDefault(field: Field, asControls: boolean, given?: unknown): unknown {
  const { kind, holds, attributes, row, count = 0, checkedValue, uncheckedValue, choices, parts } = field;
  const value = given ?? attributes.value;
  const items = isArray(value) ? Object.values(value) : undefined;
  if (row) return (items ?? Array.from({ length: count })).map((item) => fieldDefault(row, asControls, item));
  if (kind === 'fieldset' || holds === 'object') return groupDefaults(field.fields, asControls, value);
  if (parts) return partDefaults(field, parts, value);
  if (holds === 'file' || holds === 'files') return null;
  if (kind === 'checkbox') {
    const isTicked = value == null ? !isEmpty(attributes.checked) : value === true || `${value}` === checkedValue;
    if (asControls) return isTicked;
    return isTicked ? checkedValue : uncheckedValue;
  }
  const selected = flattenChoices(choices).flatMap((choice) => (choice.selected ? choice.value : []));
  if (holds === 'list') return (items ?? (value == null ? selected : [value])).map(String);
  if (kind === 'none' && !isScalar(value)) return value;
  if (!isScalar(value)) return selected[0] ?? (asControls ? untouchedState(field) : '');
  const canBeBlank = flattenChoices(choices).some((choice) => choice.value === '');
  if (value === '' && asControls && !canBeBlank) return untouchedState(field);
  return asControls ? toBrowserDate(field, `${value}`) : `${value}`;
}

/**
 * What a form holds before anyone touches it: each `value` attribute or selected choice, and otherwise nothing.
 * With `values`, it is what the form holds when it opens to edit that record.
 *
 * @example
 * ```ts
 * import { createForm, defaultValues } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'city' } }, { spec: { name: 'news', type: 'checkbox' } }] });
 * defaultValues(form); // => { city: '', news: '0' }
 * defaultValues(form, { as: 'controls' }); // => { city: '', news: false }
 * defaultValues(form, { as: 'controls', values: { city: null, news: 1 } }); // => { city: '', news: true }
 * ```
 */
export const defaultValues = <Input>(form: Form<unknown, Input>, options?: DefaultValuesOptions): Input => {
  warnOfUnknownOptions('defaultValues', options, ['as', 'values']);
  const saved = options?.values && fromRecord(coreOf(form).root, options.values);
  return groupDefaults(form.fields, options?.as === 'controls', saved) as Input;
};
