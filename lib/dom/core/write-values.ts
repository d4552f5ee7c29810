import { isArray } from '../../php/types.js';
import { type Control, isCheckable, isWithin } from './controls.js';
import { toPageName } from './notices.js';
import { askParts, type Page } from './page.js';
import type { PageField } from './page-field.js';
import { optionsOf } from './read-values.js';

/** Puts a value, in the server's format, into a field's controls. */
function writeField(page: Page, field: PageField, value: unknown): void {
  const items = askParts(page, 'splitValue', value, field) ?? [value ?? []].flat();
  const texts = items.map((item) => `${typeof item === 'boolean' ? +item : item}`);
  const targets = field.inputs[0] ? field.inputs : field.controls;
  field.composing = false;

  for (const [index, control] of targets.entries()) {
    // React watches a control's own setters, and ignores an event for a value that it has seen being set.
    const set = (key: keyof Control, to: unknown) => Reflect.set(Object.getPrototypeOf(control), key, to, control);
    // Frameworks keep their own copy of a value, and would write it back.
    const fire = (type: string) => control.dispatchEvent(new Event(type, { bubbles: true }));
    const text = (targets[1] ? texts[index] : texts.join()) ?? '';
    const options = optionsOf(control);
    if (options) {
      set('value', text);
      // Of several selects with one name, each has taken its own item.
      const chosen = targets[1] && !control.multiple ? [] : texts;
      for (const option of options) if (chosen.includes(option.value)) option.selected = true;
    } else if (isCheckable(control)) {
      const checked = (value === true && !targets[1]) || texts.includes(control.value);
      if (checked === control.checked) continue;
      set('checked', checked);
      // Frameworks take any event on a radio button to mean that it was chosen.
      if (!checked && control.type === 'radio') continue;
      // React learns of a tick only by a click. One that is no MouseEvent ticks nothing itself.
      fire('click');
    } else if (control.type === 'file') {
      const transfer = new DataTransfer();
      for (const item of items) if (item instanceof File) transfer.items.add(item);
      control.files = transfer.files;
    } else set('value', askParts(page, 'toBrowser', text, field) ?? text);
    fire('input');
    fire('change');
  }
}

/** Sets the field with this name, or the fields inside the group with this name. The whole form's is `''`. */
export function writeValue(page: Page, name: string, value: unknown): void {
  if (value === undefined) return;
  const field = page.fields.get(name);
  if (field) writeField(page, field, value);
  else if (value === null && !page.form.field(name)?.row) {
    for (const inner of page.fields.keys()) if (isWithin(inner, name)) writeValue(page, inner, null);
  } else if (value === null || isArray(value)) {
    const entries = Object.entries(value ?? []);
    const keys = askParts(page, 'setRowCount', name, entries.length);
    for (const [index, [key, item]] of entries.entries()) {
      writeValue(page, name ? `${name}[${keys?.[index] ?? key}]` : toPageName(page, key), item);
    }
  }
}
