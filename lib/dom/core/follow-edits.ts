import { type Control, controlName, hasFocus, isCustom } from './controls.js';
import { paint } from './display.js';
import { findField, listen, noteEdit, type Page } from './page.js';
import { watchPress } from './press.js';
import { catchUp } from './track-fields.js';
import { abandon, updateField } from './validate-field.js';

/** A date picker or the like may set a value without an event, so a click or key elsewhere is reason to look. */
function reviewShown(page: Page): void {
  catchUp(page);
  for (const field of page.fields.values()) if (field.shown && !field.composing) updateField(page, field);
}

function takeIn(page: Page, event: Event): void {
  if (page.isWriting) return;
  const { type, relatedTarget, isComposing } = event as FocusEvent & InputEvent;
  const control = event.target as Control;
  // A custom element that is defined late joins the form without a trace.
  catchUp(page, isCustom(control) && !!controlName(control) && !findField(page, control) && page.dom.contains(control));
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
  const isWindowLeft = hasFocus(control) && !control.ownerDocument.hasFocus();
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

/** Validates a field as a person types in it and leaves it. */
export function followEdits(page: Page): void {
  const listener = (event: Event) => takeIn(page, event);
  // A date control fires no input event while it is half typed, hence keyup.
  listen(page, ['input', 'change', 'keyup', 'compositionend', 'blur', 'focusout'], listener);
  // The page's own listener, a mask or a framework's, may have rewritten what was typed.
  listen(page, ['input'], listener, { capture: false });
  const dialog = page.dom.closest('dialog');
  if (dialog) listen(page, ['close'], ({ target }) => target === dialog && hideErrors(page), { on: dialog });
  watchPress(page, () => reviewShown(page));
}
