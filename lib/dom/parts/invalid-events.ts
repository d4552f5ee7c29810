import { fieldFor, findField, listen, type Part } from '../core/page.js';
import { isRefused, validateField } from '../core/validate.js';

/** Fires `invalid` as the browser does when it refuses a submit. A page opens its tab then, or words the message. */
export const invalidEvents: Part = (page) => {
  // Such a page takes its own validity back in a listener that runs after the binding's.
  function review({ target }: Event): void {
    const field = findField(page, target);
    if (field?.issues[0]?.code === 'customError') validateField(page, field, true);
  }
  listen(page, ['input', 'change'], review, { capture: false });

  return {
    onResult(issues, controls) {
      const named = new Set(issues.map(({ name }) => fieldFor(page, name)));
      for (const control of controls) {
        const field = findField(page, control);
        // A validity of the binding's own may be stale, and a file past PHP's limits has none.
        const isStale = field?.validity && !named.has(field) && !field.browserMessage;
        const isInvalid = (isRefused(page, control) && !isStale) || (control.files?.[0] && field?.browserMessage);
        if (isInvalid) control.dispatchEvent(new Event('invalid', { cancelable: true }));
      }
    },
  };
};
