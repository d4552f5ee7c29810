import { askParts, isBound, type Page, type PageField, type Part, refresh } from '../../core/page.js';
import { refuse } from '../../core/submit.js';
import { setValidity, validateField } from '../../core/validate.js';
import { beforeJQuerySubmit, screenRequests } from '../page-scripts.js';
import { isConcealed } from './page-handlers.js';
import type { ExistingPageOptions } from './submit-as-before.js';

/** Whether an editor in the form may hold text that it hasn't copied yet. Some keep theirs where it can't be read. */
const mayHoldText = ({ dom }: Page): boolean =>
  [...dom.querySelectorAll('[contenteditable],iframe,textarea:not([name])')].some(
    (editor) => !editor.matches('[contenteditable]') || editor.textContent.trim(),
  );

const isInvalid = ({ issues, external, inputs }: PageField): boolean => !!issues[0] && !external && !!inputs[0];

/** Stops a request that a handler starts while one of `doubted`, or an editor's field, is invalid. */
function screen(page: Page, doubted: PageField[]): void {
  const fields = [...page.fields.values()];
  const suspects = fields.filter((field) => doubted.includes(field) || (field.inputs[0] && isConcealed(page, field)));
  if (!suspects[0]) return;
  // A handler that fills a field and then calls checkValidity() must not find what was said of the old value.
  for (const field of suspects) setValidity(field, '');

  function mustStop(): boolean {
    refresh(page);
    // A handler may empty the form once it has read it.
    if (fields.some((field) => isInvalid(field) && !suspects.includes(field))) return false;
    for (const field of suspects) validateField(page, field, true);
    const issues = suspects.flatMap((field) => field.issues);
    if (!issues[0]) return false;
    setTimeout(askParts, 0, page, 'onStopped');
    return refuse(
      page,
      issues,
      suspects.flatMap(({ controls }) => controls),
    );
  }
  let verdict: boolean | undefined;
  screenRequests(page, () => {
    verdict ??= isBound(page) && mustStop();
    return verdict;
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
        screen(page, [...page.fields.values()].filter(isInvalid));
      });
    }
    return {
      beforeHandlers: (doubted) => screen(page, doubted),
      isUnread: (field) => (field && isConcealed(page, field) && mayHoldText(page)) || undefined,
    };
  };
