import type { Hooks } from '../../core/hooks.js';
import { findField, isBound, listen, type Page } from '../../core/page.js';
import { guardSubmit, skipsRules } from '../../core/submit.js';
import { refresh } from '../../core/track-fields.js';
import { updateField } from '../../core/validate-field.js';
import { listenToJQuery } from '../jquery-events.js';

/** Calls `then` when an event has reached the last listener that it will reach, before the browser acts on it. */
function afterListeners(event: Event, then: () => void): void {
  const path = event.composedPath();
  const done = new AbortController();
  function listener(heard: Event): void {
    const isLast = event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1);
    if (heard !== event || !isLast) return;
    done.abort();
    then();
  }
  // Added now, each comes after those that the page has on the same element.
  for (const target of path) target.addEventListener(event.type, listener, { signal: done.signal });
  setTimeout(() => done.abort());
}

/** Validates a submit after the page's own handlers have had it, since editors copy their text into a field there. */
export function handlersFirst(page: Page): Partial<Hooks> {
  let enabledButtons: HTMLButtonElement[] = [];
  function noteButtons(): void {
    enabledButtons = ([...page.dom.elements] as HTMLButtonElement[]).filter(
      (button) => /submit|button/.test(button.type) && !button.disabled,
    );
  }

  function guard(event: SubmitEvent): void {
    // A handler that disabled the buttons against a second click expects the page to be replaced.
    if (!guardSubmit(page, event)) for (const button of enabledButtons) button.disabled = false;
  }

  noteButtons();
  // jQuery tells of its submit only afterwards, so the buttons are noted at the click or key that leads to it.
  listen(page, ['click', 'keydown'], ({ type, key }: Partial<KeyboardEvent>) => {
    if (type === 'click' || key === 'Enter') noteButtons();
  });
  listenToJQuery(page, 'submit', (trigger) => {
    if (trigger.target !== page.element || trigger.isDefaultPrevented()) return;
    const event = Object.assign(new Event('submit', { cancelable: true }), { submitter: null });
    guard(event);
    if (event.defaultPrevented) trigger.preventDefault();
  });

  return {
    defersSubmit(event) {
      if (page.replay) {
        // The handlers have had this submit once already.
        event.stopImmediatePropagation();
        return undefined;
      }
      noteButtons();
      refresh(page);
      const invalid = [...page.fields.values()].filter(({ issues }) => issues[0]);
      afterListeners(event, () => {
        if (!isBound(page)) return;
        if (!event.defaultPrevented) guard(event);
        // The page sends the form itself, or has called it off. What was wrong and still is can be shown even so.
        else if (!skipsRules(page, event.submitter as HTMLButtonElement | null)) {
          for (const field of invalid) if (findField(page, field.controls[0] ?? null)) updateField(page, field, true);
        }
      });
      return true;
    },
  };
}
