import { formatDate } from '../php/dates/format.js';
import { parseDate } from '../php/dates/parse.js';
import { nestFields } from '../php/nest-fields.js';
import { type Control, fieldName, isCheckable, isDisabled } from './controls.js';
import type { PageField } from './page-field.js';

type Entry = [name: string, value: FormDataEntryValue];

/** A control's value as the server will get it. */
export function toServerValue(value: FormDataEntryValue, control?: Control, format?: string): FormDataEntryValue {
  if (typeof value !== 'string') return value;
  const type = control?.type;
  if (format && /date|time/.test(`${type}`)) {
    const time = Date.parse(`${type === 'time' ? '1970-01-01T' : ''}${value}${type === 'date' ? 'T00:00' : ''}Z`);
    const text = Number.isNaN(time) ? value : formatDate(format, { time, offset: 0 });
    // A value that the format can't hold, such as seconds under H:i, is left whole for the rules to refuse.
    if (parseDate(format, text)?.time === time) return text;
  }
  return value.replace(/\r\n?|\n/g, '\r\n');
}

/** The options of a select, or undefined for any other control. */
export function optionsOf(control: Control): HTMLOptionElement[] | undefined {
  return control.localName === 'select' ? [...control.querySelectorAll('option')] : undefined;
}

function rawValues(control: Control): FormDataEntryValue[] {
  if (isDisabled(control) || (isCheckable(control) && !control.checked)) return [];
  if (control.type === 'file') return [...(control.files ?? [])];
  const chosen = optionsOf(control)?.filter((option) => option.selected && !option.matches(':disabled'));
  return (chosen ?? [control]).map(({ value }) => value);
}

/** Whether a field takes no part in the form. */
export const isOff = ({ inputs, controls }: PageField): boolean => (inputs[0] ? inputs : controls).every(isDisabled);

/** The value of an unticked checkbox that has no working hidden input, though its spec counts on one. */
function impliedValue({ model, controls }: PageField): string | undefined {
  const enabled = model?.hasHiddenInput ? controls.filter((control) => !isDisabled(control)) : [];
  const isUnticked = ({ type, checked }: Control) => type === 'checkbox' && !checked;
  return enabled[0] && enabled.every(isUnticked) ? model?.uncheckedValue : undefined;
}

/** Whether a field is a disabled checkbox whose hidden input, left enabled, would tell the server that it is unticked. */
function isMisreported(field: PageField): boolean {
  const { model, inputs } = field;
  const value = inputs[0]?.type === 'checkbox' && isOff(field) && readField(field);
  // A hidden input that holds the box's own value is a page's way of sending it all the same.
  return value === model?.uncheckedValue && value !== inputs[0]?.value;
}

/** One field's value as the server will read it, or undefined when it sends none. */
export function readField(field: PageField): unknown {
  const entries = field.controls.flatMap((control) => {
    const name = control.name === `${field.name}[]` ? 'value[]' : 'value';
    return rawValues(control).map((value): Entry => [name, toServerValue(value, control, field.model?.format)]);
  });
  return nestFields(entries).value ?? impliedValue(field);
}

/** Rewrites the entries that a browser collected as those that `readField` judges. */
export function rewriteEntries(formData: FormData, fields: Map<string, PageField>): void {
  const entries = [...formData];
  // Deleting by name is linear in the number of entries, so the usual case of nothing to rewrite is spared it.
  const rewritten = entries.map(([name, value]): Entry => {
    const field = fields.get(fieldName(name)) ?? fields.get(`${fieldName(name)}[0]`);
    return [name, toServerValue(value, field?.inputs[0], field?.model?.format)];
  });
  if (rewritten.some(([, value], index) => value !== entries[index]?.[1])) {
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of rewritten) formData.append(name, value);
  }
  for (const field of fields.values()) {
    const value = impliedValue(field);
    if (value !== undefined) formData.append(field.name, value);
    else if (field.model && isMisreported(field)) formData.delete(field.name);
  }
}
