import type { Part } from '../core/page.js';

/** Under `wrap_elements` a control is named `login[email]`, while values and a server's messages say `email`. */
export const wrappedNames: Part = ({ form }) => ({
  pageNameOf(name) {
    // The form's name may be a field's too, as in `search[search]`.
    if (form.fields.some((field) => `${name}[`.startsWith(`${field.name}[`))) return undefined;
    const top = form.fields.find(({ key }) => `${name}[`.startsWith(`${key}[`));
    return top && top.name + name.slice(top.key.length);
  },
});
