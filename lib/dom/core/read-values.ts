import { nestFields } from '../../php/nest-fields.js';
import { type Control, controlName, isCheckable, isCustom, isDisabled, isWithin } from './controls.js';
import { askParts, type Page } from './page.js';
import type { PageField } from './page-field.js';

type Entry = [name: string, value: FormDataEntryValue];

/** An entry as the server will get it. */
function toServerEntry(page: Page, [name, value]: Entry): Entry {
  if (typeof value !== 'string') return [name, value];
  return [name, askParts(page, 'toServer', value, name) ?? value.replace(/\r\n?|\n/g, '\r\n')];
}

/** The options of a select, or undefined for any other control. */
export function optionsOf(control: Control): HTMLOptionElement[] | undefined {
  return control.localName === 'select' ? [...control.querySelectorAll('option')] : undefined;
}

function valuesOf(control: Control): FormDataEntryValue[] {
  if (isDisabled(control) || (isCheckable(control) && !control.checked)) return [];
  if (control.type === 'file') return [...(control.files ?? [])];
  const chosen = optionsOf(control)?.filter((option) => option.selected && !option.matches(':disabled'));
  return (chosen ?? [control]).map(({ value }) => value);
}

/** What a custom element gave to `setFormValue` shows nowhere but among the whole form's entries. */
function customEntries(page: Page, { name }: PageField): Entry[] {
  const { collecting } = page;
  page.isPeeking = true;
  const entries = [...(collecting?.eventPhase ? collecting.formData : new FormData(page.element))];
  page.isPeeking = false;
  return entries.filter(([key]) => isWithin(key, name));
}

/** The names and values that a field sends. */
export function entriesOf(page: Page, field: PageField): Entry[] {
  const entries = field.controls.some(isCustom)
    ? customEntries(page, field)
    : field.controls.flatMap((control) => valuesOf(control).map((value): Entry => [controlName(control), value]));
  return entries.map((entry) => toServerEntry(page, entry));
}

/** Whether a field takes no part in the form. */
export const isOff = ({ inputs, controls }: PageField): boolean => (inputs[0] ? inputs : controls).every(isDisabled);

/** One field's value as the server will read it, or undefined when it sends none. */
export function readField(page: Page, field: PageField): unknown {
  // What follows the field's name, such as `[]` or `[day]`, gives the value its shape.
  const entries = entriesOf(page, field).map(
    ([name, value]): Entry => [`value${name.slice(field.name.length)}`, value],
  );
  return nestFields(entries).value ?? askParts(page, 'impliedValue', field);
}

/** Rewrites the entries that a browser collected as those that `readField` reads. */
export function rewriteEntries(page: Page, formData: FormData): void {
  const entries = [...formData];
  const rewritten = entries.map((entry) => toServerEntry(page, entry));
  // Deleting by name is linear in the number of entries, so the usual case of nothing to rewrite is spared it.
  if (rewritten.some(([, value], index) => value !== entries[index]?.[1])) {
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of rewritten) formData.append(name, value);
  }
  askParts(page, 'onFormData', formData);
}
