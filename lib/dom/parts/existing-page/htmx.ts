import type { Control } from '../../core/controls.js';
import { hasNovalidate } from '../../core/fields.js';
import { controlsOf, documentOf, listen, type Page, type Part, refresh } from '../../core/page.js';
import { guardSubmit } from '../../core/submit.js';
import { failsInBrowser, isInvalid } from './page-handlers.js';

/** Whether a button is the one way to submit a form that has no address of its own. */
const isOnlyWayOut = (page: Page, button: Control): boolean =>
  !page.dom.matches('[action]:not([action=""]),[hx-post],[data-hx-post],[hx-put],[data-hx-put]') &&
  controlsOf(page).every((control) => control === button || control.type !== 'submit');

/** Covers the two ways in which htmx sends a form with no submit event. */
export const htmxRequests: Part = (page) => {
  listen(page, ['htmx:configRequest'], (event) => {
    const { elt, path, verb, triggeringEvent } = event.detail;
    const { element, dom } = page;
    if (elt === element && triggeringEvent?.type !== 'submit' && !hasNovalidate(page)) {
      // htmx would have held `hx-trigger="change"` to the attributes, but for the binding's own novalidate.
      refresh(page);
      if (controlsOf(page).some((control) => failsInBrowser(page, control))) event.preventDefault();
    }
    // A submit button with an address of its own is like one with `formaction`, and isn't held to the form's rules.
    const isSubmit = (elt as Control).form === element && elt.type === 'submit' && verb !== 'get';
    if (isSubmit && (new URL(path, documentOf(page).baseURI).href === dom.action || isOnlyWayOut(page, elt))) {
      const submit = new SubmitEvent('submit', { cancelable: true, submitter: elt });
      refresh(page);
      // Nothing could repeat this request after a wait, so only what is known at once counts.
      const hasErrors = [...page.fields.values()].some(isInvalid);
      if (hasErrors && !guardSubmit(page, submit, (issues) => issues)) event.preventDefault();
    }
  });
  return {};
};
