// Following a person who types, leaves fields and presses the mouse button.
import { type Control, controlName, hasFocus, isCustom } from './controls.js';
import { flush, paint } from './messages.js';
import { documentOf, findField, listen, noteEdit, type Page } from './page.js';
import { abandon, updateField } from './validate.js';

/** A select's menu or a drag can swallow the mouseup, so a press is given up after this many milliseconds. */
const longestPress = 1000;

/** A date picker or the like may set a value without an event, so a click or key elsewhere is reason to look. */
function reviewShown(page: Page): void {
  page.catchUp();
  for (const field of page.fields.values())
    if ((field.shown || field.eager) && !field.composing) updateField(page, field);
}

function takeIn(page: Page, event: Event): void {
  if (page.acting) return;
  const { type, relatedTarget, isComposing } = event as FocusEvent & InputEvent;
  const control = event.target as Control;
  // A custom element that is defined late joins the form without a trace.
  page.catchUp(isCustom(control) && !!controlName(control) && !findField(page, control) && page.dom.contains(control));
  const field = event
    .composedPath()
    .map((target) => findField(page, target))
    .find(Boolean);
  if (!field) {
    if (type === 'keyup') reviewShown(page);
    return;
  }
  if (type === 'input') noteEdit(page, field);
  field.composing = isComposing;
  if (isComposing) {
    abandon(field);
    field.snapshot = undefined;
    return;
  }
  // Going to another window, or to another button of the same group, isn't leaving.
  const isWindowLeft = hasFocus(control) && !documentOf(page).hasFocus();
  const isLeft =
    /blur|focusout/.test(type) && !isWindowLeft && !field.inputs.some((input) => input.contains(relatedTarget as Node));
  // Nobody will leave a control that autofill changed from afar, and choosing a file is a finished act.
  const isFinished = type === 'change' && (!hasFocus(control) || control.type === 'file');
  updateField(page, field, isLeft || isFinished);
}

/** A dialog focuses a field by itself, and closing it counts as leaving. That must not greet whoever opens it next. */
function hideErrors(page: Page): void {
  for (const field of page.fields.values()) {
    if (field.external) continue;
    field.shown = field.eager = false;
    paint(page, field);
  }
}

/**
 * Follows the mouse button, and a tap, which sends the same events. Pressing a button makes a field lose focus, and if
 * its message then moved the button from under the pointer, the click would be lost.
 */
function watchPress(page: Page): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function hold({ type, detail }: MouseEvent): void {
    const isDown = type === 'mousedown';
    if (isDown) page.press = { held: new Set(), ...page.press, clicks: detail };
    clearTimeout(timer);
    timer = setTimeout(release, isDown ? longestPress : 0);
  }
  function release(): void {
    reviewShown(page);
    flush(page);
    page.press = undefined;
  }
  listen(page, ['mousedown', 'mouseup'], hold, { on: documentOf(page) });
  page.cleanups.push(() => clearTimeout(timer));
}

/** Validates a field as a person types in it and leaves it. */
export function followEdits(page: Page): void {
  const listener = (event: Event) => takeIn(page, event);
  // A date control fires no input event while it is half typed, hence keyup.
  listen(page, ['input', 'change', 'keyup', 'compositionend', 'blur', 'focusout'], listener);
  // The page's own listener, a mask or a framework's, may have rewritten what was typed.
  listen(page, ['input'], listener, { capture: false });
  const dialog = page.dom.closest('dialog');
  if (dialog) listen(page, ['close'], ({ target }) => target === dialog && hideErrors(page), { on: dialog });
  watchPress(page);
}
