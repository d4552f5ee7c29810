import { type Control, hasFocus } from './controls.js';
import { flush } from './display.js';
import { showTop } from './notices.js';
import { askParts, isBound, type Page } from './page.js';
import type { PageField } from './page-field.js';

/** How long a framework gets to open a tab, in milliseconds. */
const renderTime = 50;

const isRendered = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;

/** An animated accordion folds a panel to no height, and the browser still counts its content as visible. */
function isFoldedAway({ parentElement: box }: Element): boolean {
  if (!box) return false;
  return (!box.clientHeight && getComputedStyle(box).overflowY === 'hidden') || isFoldedAway(box);
}

/** Whether an element can be seen. A form that is in no page, or in one without layout, counts as seen. */
export const isVisible = ({ dom }: Page, element: Element | undefined): boolean =>
  !!element &&
  ((isRendered(element) && !isFoldedAway(element)) || !dom.isConnected || !isRendered(dom.ownerDocument.body));

/** Whether a person can see a field's messages, and tell what they are about. */
function isSeen(page: Page, { holder, inputs }: PageField): boolean {
  const isShown = (element: Element | undefined) => isVisible(page, element);
  const isNamed = (control: Control) =>
    isShown(control) || isShown(askParts(page, 'widgetOf', control)) || [...(control.labels ?? [])].some(isShown);
  return isShown(holder) && inputs.some(isNamed);
}

/** Opens what the browser would open around an element that it found a search term in. */
function openAround(element: Element | null | undefined): void {
  const closed = element?.closest('details:not([open]),[hidden=until-found]');
  if (!closed) return;
  if (closed.matches('[hidden=until-found]')) {
    closed.dispatchEvent(new Event('beforematch', { bubbles: true }));
    closed.removeAttribute('hidden');
  } else closed.setAttribute('open', '');
  openAround(closed);
}

/** Brings a control into sight as far as the platform can, and asks the page to do the rest. */
export function reveal(control: Element): void {
  openAround(control);
  control.dispatchEvent(new Event('xnode:reveal', { bubbles: true, composed: true }));
}

/** Where the focus may go for a field, best first. */
function focusTargetsOf(page: Page, { inputs, holder }: PageField): (HTMLElement | null | undefined)[] {
  const widget = inputs[0] && askParts(page, 'widgetOf', inputs[0]);
  return [widget, widget?.querySelector<HTMLElement>('input,[tabindex],[contenteditable]'), ...inputs, holder];
}

/** Moves the focus to the first of these that can take it. */
function focusAny(targets: (HTMLElement | null | undefined)[]): void {
  for (const target of targets) {
    target?.focus();
    if (target && hasFocus(target)) break;
  }
}

/** Brings a field into sight together with its label, and focuses it. */
export function focusField(page: Page, field: PageField): void {
  const control = field.inputs[0] as Control;
  function focus(): void {
    const label = field.inputs[1] ? control.closest('fieldset') : control.labels?.[0];
    label?.scrollIntoView();
    focusAny(focusTargetsOf(page, field));
  }
  if (!isSeen(page, field)) reveal(control);
  if (isSeen(page, field)) focus();
  else setTimeout(focus, renderTime);
}

/** Makes sure that the errors of `fields` can be seen, and moves the focus to the first. */
export function pointOutErrors(page: Page, fields: Iterable<PageField>): void {
  flush(page);
  const invalid = [...fields].filter(({ holder }) => holder);
  const [first] = invalid;

  function listAndFocus(): void {
    page.unseen = invalid.filter((field) => !isSeen(page, field));
    showTop(page);
    const controls = invalid.flatMap((field) => focusTargetsOf(page, field));
    focusAny([askParts(page, 'focusTarget'), ...controls, ...[...page.notices.values()].map(({ holder }) => holder)]);
  }

  // Backwards, since opening one `details` of a group closes the others.
  for (const { inputs } of [...invalid].reverse()) openAround(inputs[0]);
  if (first && !isSeen(page, first)) reveal(first.inputs[0] as Element);
  listAndFocus();
  if (first && page.unseen[0] === first) {
    setTimeout(() => isBound(page) && isSeen(page, first) && listAndFocus(), renderTime);
  }
}
