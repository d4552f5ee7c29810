import {
  askParts,
  documentOf,
  isBound,
  listen,
  type Page,
  type PageField,
  type Part,
  refresh,
} from '../../core/page.js';
import { refuse } from '../../core/submit.js';
import { setValidity, updateField, validateField } from '../../core/validate.js';
import { aroundValidityChecks, beforeJQuerySubmit, type Outgoing, screenRequests } from '../page-scripts.js';
import { dropNotices, hideError } from '../widgets.js';
import { failsInBrowser, isConcealed, isInvalid } from './page-handlers.js';
import { treatmentOf } from './sent-values.js';
import type { ExistingPageOptions } from './submit-as-before.js';

const editors = '[contenteditable],iframe,textarea:not([name])';

/** Whether an editor in the form may hold text that it hasn't copied yet. Some keep theirs where it can't be read. */
const mayHoldText = ({ dom }: Page): boolean =>
  [...dom.querySelectorAll(editors)].some(
    (editor) => !editor.matches('[contenteditable]') || editor.textContent.trim(),
  );

const isUnread = (page: Page, field: PageField): boolean => isConcealed(page, field) && mayHoldText(page);

/**
 * Stops a handler's request that sends an invalid value of one of `doubted`, or of an editor's field. `isChecked` tells
 * whether the browser would have checked this submit.
 */
function screen(page: Page, doubted: PageField[], isChecked: boolean): void {
  const fields = [...page.fields.values()];
  const suspects = fields.filter((field) => doubted.includes(field) || (field.inputs[0] && isConcealed(page, field)));
  if (!suspects[0]) return;
  // A handler that fills a field and then calls checkValidity() must not find what was said of the old value.
  for (const field of suspects) setValidity(field, '');

  function mustStop(request: Outgoing | undefined): boolean {
    refresh(page);
    // A handler may empty the form once it has read it.
    if (fields.some((field) => isInvalid(field) && !suspects.includes(field))) return false;
    for (const field of suspects) validateField(page, field, true);
    const wrong = suspects.filter((field) => {
      const treatment = request && field.issues[0] && treatmentOf(page, field, request);
      // The error is about a value that isn't sent. It is shown once the handlers have run, hence the timer.
      if (treatment === 'replaces') setTimeout(hideError, 0, page, field);
      // The browser alone would have let no handler run.
      return treatment === 'sends' || (isChecked && field.controls.some((control) => failsInBrowser(page, control)));
    });
    if (!wrong[0]) return false;
    setTimeout(askParts, 0, page, 'onStopped');
    return refuse(
      page,
      wrong.flatMap(({ issues }) => issues),
      wrong.flatMap(({ controls }) => controls),
    );
  }
  screenRequests(page, (request) => isBound(page) && mustStop(request));
}

/**
 * Answers a script that calls `checkValidity()` on the form. It may just have filled a field without an event, or an
 * editor may not have filled its own yet.
 */
function checkAfresh(page: Page, check: () => unknown): unknown {
  refresh(page);
  const fields = [...page.fields.values()];
  const unread = fields.filter((field) => isUnread(page, field)).map((field) => [field, field.validity] as const);
  for (const [field] of unread) setValidity(field, '');
  const isValid = check();
  for (const [field, validity = ''] of unread) setValidity(field, validity);
  // A button that sends only a valid form would seem dead, where the server used to say what is wrong.
  if (!isValid && documentOf(page).defaultView?.event?.type === 'click') {
    for (const field of fields) if (field.validity && !isUnread(page, field)) updateField(page, field, true);
  }
  return isValid;
}

/** Typing in an editor that is not beside its control may mend any of the fields that have no widget. */
function hideErrorsOnTyping(page: Page): void {
  listen(page, ['input'], ({ target }) => {
    if (!page.dom.contains(target as Node) || !(target as Element).matches(editors)) return;
    for (const field of page.fields.values()) {
      const [control] = field.inputs;
      if (!control) dropNotices(page, field);
      else if (isConcealed(page, field) && !askParts(page, 'widgetOf', control)) hideError(page, field);
    }
  });
}

/** Validates the fields that a submit handler may fill, as an editor does, at the moment when a handler sends them. */
export const filledFields =
  ({ handlersFirst }: ExistingPageOptions): Part =>
  (page) => {
    // jQuery runs its handlers before anything can refuse the submit, so every invalid field is in doubt.
    if (handlersFirst === undefined && page.options.validate !== false) {
      beforeJQuerySubmit(page, () => {
        refresh(page);
        screen(page, [...page.fields.values()].filter(isInvalid), false);
      });
    }
    aroundValidityChecks(page, (check) => checkAfresh(page, check));
    hideErrorsOnTyping(page);
    return {
      beforeHandlers: (doubted) => screen(page, doubted, true),
      isUnread: (field) => (field && isUnread(page, field)) || undefined,
    };
  };
