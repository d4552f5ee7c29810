import { toBrowserDate } from '../forms/browser-date.js';
import { type Control, isCheckable } from './controls.js';
import type { PageField } from './page-field.js';
import { optionsOf } from './read-values.js';

/** Puts a value, in the server's format, into a field's controls. */
export function writeField({ controls, inputs, model }: PageField, value: unknown): void {
  const items = [value ?? []].flat();
  const texts = items.map((item) => `${typeof item === 'boolean' ? +item : item}`);
  const targets = inputs[0] ? inputs : controls;

  for (const [index, control] of targets.entries()) {
    // React watches a control's own setters, and ignores an event for a value that it has seen being set.
    const set = (key: keyof Control, to: unknown) => Reflect.set(Object.getPrototypeOf(control), key, to, control);
    // Frameworks keep their own copy of a value, and would write it back.
    const fire = (type: string) => control.dispatchEvent(new Event(type, { bubbles: true }));
    const options = optionsOf(control);
    const text = (targets[1] ? texts[index] : texts.join()) ?? '';
    if (options) {
      set('value', text);
      for (const option of options) if (texts.includes(option.value)) option.selected = true;
    } else if (isCheckable(control)) {
      const checked = (value === true && !targets[1]) || texts.includes(control.value);
      if (checked === control.checked) continue;
      set('checked', checked);
      // Frameworks take any event on a radio button to mean that it was chosen.
      if (!checked && control.type === 'radio') continue;
      // React hears of a tick only by a click. One that is no MouseEvent ticks nothing itself.
      fire('click');
    } else if (control.type === 'file') {
      const transfer = new DataTransfer();
      for (const item of items) if (item instanceof File) transfer.items.add(item);
      control.files = transfer.files;
    } else set('value', model && /date|time/.test(control.type) ? toBrowserDate(model, text) : text);
    fire('input');
    fire('change');
  }
}

/** Shows a date that a server rendered in the element's own format, which the browser has thrown away. */
export function recoverDate({ inputs: [control], model }: PageField): void {
  if (!model || !control?.defaultValue || control.value || !/date|time/.test(control.type)) return;
  control.value = toBrowserDate(model, control.defaultValue);
}
