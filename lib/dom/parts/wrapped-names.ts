import { isWithin } from '../core/controls.js';
import type { Part } from '../core/page.js';

/**
 * Under `wrap_elements` a control is named `login[email]`, while values and a server's messages say `email`. A view
 * that doesn't call `prepare()` leaves the controls unwrapped all the same.
 */
export const wrappedNames: Part = (page) => ({
  pageNameOf(name) {
    const { fields } = page.form;
    // The form's name may be a field's too, as in `search[search]`, so the wrapped spelling is tried first.
    const wrapped = fields.find((field) => isWithin(name, field.name));
    const top = wrapped ?? fields.find(({ key }) => isWithin(name, key));
    if (!top) return undefined;
    const isPageWrapped = page.tree.has(top.name.split('[')[0] as string);
    return (isPageWrapped ? top.name : top.key) + name.slice((wrapped ? top.name : top.key).length);
  },
});
