import { type Control, controlName, fieldName, isFieldControl, swapAttribute } from './controls.js';
import { toFieldTree } from './live-data.js';
import { askParts, type Page } from './page.js';

/** Groups the form's controls into fields anew. A field keeps its state when its row is renumbered. */
export function scanFields(page: Page): void {
  const { form, fieldOf } = page;
  const groups = new Map<string, Control[]>();
  askParts(page, 'onScan');
  for (const control of ([...page.dom.elements] as Control[]).filter(isFieldControl)) {
    const name = askParts(page, 'fieldNameOf', control) ?? fieldName(controlName(control));
    groups.set(name, [...(groups.get(name) ?? []), control]);
  }

  const unclaimed = new Set(page.fields.values());
  page.fields = new Map();
  for (const [name, controls] of groups) {
    const known = controls.map((control) => fieldOf.get(control)).find((field) => field && unclaimed.delete(field));
    const inputs = controls.filter(({ type }) => type !== 'hidden');
    const field = Object.assign(known ?? { issues: [] }, { name, controls, inputs, model: form.field(name) });
    page.fields.set(name, field);
    for (const control of controls) fieldOf.set(control, field);
  }
  page.tree = toFieldTree(page.fields.values());
}

/** Finds the places that the markup keeps for messages: in the form, or in no form, as beside a `form=` control. */
export function scanSlots({ root, element, slots, cleanups }: Page): void {
  slots.clear();
  for (const slot of root.querySelectorAll('[data-errors-for]:not([id^=xnode-alert])')) {
    const name = fieldName(slot.getAttribute('data-errors-for') as string);
    const owner = slot.closest('form');
    if (owner ? owner !== element : slots.has(name)) continue;
    slots.set(name, slot);
    if (!slot.matches('[aria-live],[role]')) cleanups.push(swapAttribute(slot, 'aria-live', 'polite'));
  }
}
