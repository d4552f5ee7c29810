// select2, date pickers and rich-text editors hide a control, and show beside it something focusable that has no name.
import type { Control } from '../core/controls.js';
import { paint, showTop } from '../core/messages.js';
import { fieldFor, findField, listen, type Page, type PageField, type Part } from '../core/page.js';
import { updateField } from '../core/validate.js';
import { listenToJQuery } from './page-scripts.js';

const focusable = 'input:not([type=submit],[type=button]),iframe,[tabindex],[contenteditable]';

/** How often a widget's control is looked at while it shows an error, in milliseconds. */
const pollTime = 250;

const has = (element: Element | null, selector: string): boolean =>
  !!(element?.matches(selector) || element?.querySelector(selector));

const isHidden = (control: Element): boolean =>
  control.matches('[type=hidden],[hidden],[aria-hidden=true],select[tabindex="-1"]') ||
  getComputedStyle(control).display === 'none';

/** The element before this one, leaving out any messages. */
function before({ previousElementSibling: previous }: Element): Element | null {
  return previous?.matches('[data-errors-for]') ? before(previous) : previous;
}

function widgetOf(control: Control): HTMLElement | undefined {
  const previous = before(control);
  // An editor may stand before its control, unless it follows a control of its own.
  const isAhead = previous && has(previous, '[contenteditable]') && !before(previous)?.matches('[name]');
  const widget = (isAhead ? previous : control.nextElementSibling) as HTMLElement;
  return has(widget, focusable) && !has(widget, '[name],[data-errors-for]') && isHidden(control) ? widget : undefined;
}

/** An editor's toolbar can take the focus too, but the error is about its text. */
function focusTargetsIn(control: Control | undefined): HTMLElement[] | undefined {
  const widget = control && widgetOf(control);
  const find = (selector: string) => [...(widget?.querySelectorAll<HTMLElement>(selector) ?? [])];
  return widget && [...find('[contenteditable]:not([contenteditable=false]),iframe'), widget, ...find(focusable)];
}

/** Takes what the top of the form says of a hidden input away, now that a script has mended it. */
export function dropNotices(page: Page, field: PageField): void {
  const top = page.notices.get('');
  const others = top?.issues.filter(({ name }) => fieldFor(page, name) !== field) ?? [];
  if (!top || others.length === top.issues.length) return;
  top.issues = others;
  showTop(page);
}

/** An editor may not copy its text until the form is submitted, so the error is about text that is gone. */
export function hideError(page: Page, field: PageField): void {
  field.shown = false;
  paint(page, field);
}

/** Makes the stand-in that a library shows for a control behave as the control would. */
export const widgets: Part = (page) => {
  /** The fields that show an error by a widget, which may mend it at any time and without an event. */
  const watched = new Map<PageField, AbortController>();
  /** What each field held when it was last painted, or when this part came. */
  const painted = new WeakMap([...page.fields.values()].map((field) => [field, field.snapshot]));
  let timer: ReturnType<typeof setTimeout> | undefined;

  function poll(): void {
    for (const field of [...watched.keys()]) updateField(page, field);
    clearTimeout(timer);
    if (watched.size) timer = setTimeout(poll, pollTime);
  }

  function unwatch(field: PageField): void {
    watched.get(field)?.abort();
    watched.delete(field);
  }

  function watch(field: PageField): void {
    const [control] = field.inputs;
    if (!control && field.snapshot !== painted.get(field) && !field.issues[0]) dropNotices(page, field);
    painted.set(field, field.snapshot);
    const widget = field.holder && control && widgetOf(control);
    if (!widget) unwatch(field);
    if (!widget || watched.has(field)) return;
    const done = new AbortController();
    watched.set(field, done);
    clearTimeout(timer);
    timer = setTimeout(poll, pollTime);
    const editor = widget.querySelector('iframe')?.contentDocument ?? widget;
    if (control.localName !== 'select')
      editor.addEventListener('input', () => hideError(page, field), { signal: done.signal });
  }

  listenToJQuery(page, 'change', ({ target }) => {
    const field = findField(page, target);
    if (field && !page.acting) updateField(page, field);
  });
  listen(page, ['focusout'], (event) => {
    for (const widget of event.composedPath() as Element[]) {
      const control = widget.previousElementSibling as Control;
      const field = findField(page, control);
      // Only a select is sure to be up to date when its widget is left.
      if (!field || control.localName !== 'select' || widgetOf(control) !== widget) continue;
      // select2 moves the focus to its open list, at the end of the page.
      const isInUse = widget.contains(event.relatedTarget as Node) || widget.querySelector('[aria-expanded=true]');
      if (!isInUse) updateField(page, field, true);
    }
  });
  /** A click holds the painting back, and what a submit handler has changed by then is not mended. */
  function onResult(): void {
    for (const field of page.fields.values()) painted.set(field, field.snapshot);
  }
  return { widgetOf, focusTargetsIn, onResult, onPaint: (target) => watch(target as PageField), onRelease: unwatch };
};
