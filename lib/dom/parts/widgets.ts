import type { Control } from '../core/controls.js';
import { findField, listen, type Part } from '../core/page.js';
import { updateField } from '../core/validate-field.js';
import { listenToJQuery } from './jquery-events.js';

const focusable = 'input,iframe,[tabindex],[contenteditable]';

/** select2, chosen and rich-text editors hide a control, and put after it something focusable that has no name. */
function widgetOf(control: Control): HTMLElement | undefined {
  const next = control.nextElementSibling as HTMLElement | null;
  if (!next || !(control.style.display === 'none' || control.matches('[hidden],[aria-hidden=true]'))) return undefined;
  const has = (selector: string) => next.matches(selector) || next.querySelector(selector);
  return has(focusable) && !has('[name],[data-errors-for]') ? next : undefined;
}

/** Makes the stand-in that a library shows for a control behave as the control would. */
export const widgets: Part = (page) => {
  listenToJQuery(page, 'change', ({ target }) => {
    const field = findField(page, target);
    if (field && !page.isWriting) updateField(page, field);
  });
  listen(page, ['focusout'], (event) => {
    for (const widget of event.composedPath() as Element[]) {
      const control = widget.previousElementSibling as Control;
      const field = findField(page, control);
      // An editor may not copy its text into the textarea until the form is submitted.
      if (!field || control.localName !== 'select' || widgetOf(control) !== widget) continue;
      // select2 moves the focus to its open list, at the end of the page.
      const isInUse = widget.contains(event.relatedTarget as Node) || widget.querySelector('[aria-expanded=true]');
      if (!isInUse) updateField(page, field, true);
    }
  });
  return { widgetOf };
};
