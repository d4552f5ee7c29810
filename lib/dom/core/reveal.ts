// Bringing an error into sight, and moving the focus to it.
import { type Control, hasFocus, unshadowed } from './controls.js';
import { flush, showTop } from './messages.js';
import { askParts, documentOf, isBound, type Page, type PageField } from './page.js';

/** How long a framework gets to open a tab, in milliseconds. */
const renderTime = 50;

const isRendered = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;

/** An animated accordion folds a panel to no height, and the browser still counts its content as visible. */
function isFoldedAway(element: Element): boolean {
  const box = unshadowed(element).parentElement;
  if (!box) return false;
  return (!unshadowed(box).clientHeight && getComputedStyle(box).overflowY === 'hidden') || isFoldedAway(box);
}

/** Whether an element can be seen. A form that is in no page, or in one without layout, counts as seen. */
export const isVisible = (page: Page, element: Element | null | undefined): boolean =>
  !!element &&
  ((isRendered(unshadowed(element)) && !isFoldedAway(element)) ||
    !page.dom.isConnected ||
    !isRendered(documentOf(page).body));

/** Whether a person can see a field's messages, and tell what they are about. */
function isSeen(page: Page, { holder, inputs, culprits = inputs }: PageField): boolean {
  const isShown = (element: Element | undefined) => isVisible(page, element);
  const isNamed = (control: Control) =>
    isShown(control) || isShown(askParts(page, 'widgetOf', control)) || [...(control.labels ?? [])].some(isShown);
  return isShown(holder) && culprits.some(isNamed);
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
function focusTargetsOf(
  page: Page,
  { inputs, culprits = inputs, holder }: PageField,
): (HTMLElement | null | undefined)[] {
  return [...(askParts(page, 'focusTargetsIn', culprits[0]) ?? []), ...culprits, holder];
}

/** Whether an element's top or bottom is off the screen, or under something such as a fixed header. */
function isCovered(page: Page, element: Element): boolean {
  const { x, width, top, bottom } = element.getBoundingClientRect();
  const { elementFromPoint } = documentOf(page);
  return [top + 2, bottom - 2].some((y) => !element.contains(elementFromPoint?.(x + width / 2, y)));
}

/** Moves the focus to the first of these that can take it. */
function focusAny(page: Page, targets: (HTMLElement | null | undefined)[]): void {
  for (const target of targets) {
    target?.focus({ preventScroll: true });
    if (!target || !hasFocus(target)) continue;
    // The browser would stop at the edge of the screen, where a header or footer may be fixed.
    const messages = page.fieldOf.get(target)?.holder ?? target;
    if (isCovered(page, target) || isCovered(page, messages)) target.scrollIntoView({ block: 'center' });
    return;
  }
}

/** The control that a field's messages are about, or the first of several. */
const firstControl = ({ inputs, culprits = inputs }: PageField): Control => culprits[0] as Control;

/** Brings a field into sight together with its label, and focuses it. */
export function focusField(page: Page, field: PageField): void {
  const control = firstControl(field);
  function focus(): void {
    const label = field.inputs[1] ? control.closest('fieldset') : control.labels?.[0];
    label?.scrollIntoView({ block: 'center' });
    focusAny(page, focusTargetsOf(page, field));
  }
  if (!isSeen(page, field)) reveal(control);
  if (isSeen(page, field)) focus();
  else setTimeout(focus, renderTime);
}

/** Makes sure that the errors of `fields` can be seen, and moves the focus to the first. */
export function pointOutErrors(page: Page, fields: Iterable<PageField>): void {
  flush(page);
  const invalid = [...fields].filter(({ holder, issues }) => holder && issues[0]);
  const [first] = invalid;

  function listAndFocus(): void {
    for (const field of invalid) field.unseen = !isSeen(page, field);
    showTop(page);
    const controls = invalid.flatMap((field) => focusTargetsOf(page, field));
    focusAny(page, [
      askParts(page, 'focusTarget'),
      ...controls,
      ...[...page.notices.values()].map(({ holder }) => holder),
    ]);
  }

  // Backwards, since opening one `details` of a group closes the others.
  for (const field of [...invalid].reverse()) openAround(firstControl(field));
  if (first && !isSeen(page, first)) reveal(firstControl(first));
  listAndFocus();
  if (first?.unseen) {
    setTimeout(() => isBound(page) && isSeen(page, first) && listAndFocus(), renderTime);
  }
}
