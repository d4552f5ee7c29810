import type { ShownIssue } from './binding.js';
import { fieldName, nameChain } from './controls.js';
import { adoptMessages, showMessages } from './messages.js';
import type { Page } from './page.js';
import type { MessageTarget, PageField } from './page-field.js';
import { watchPress } from './press.js';
import { isOff } from './read-values.js';
import { setValidity } from './validity.js';

/** Keeps the messages in the page in step with the fields' verdicts. */
export function createDisplay(page: Page) {
  const { dom, slots } = page;
  /** Messages that belong to no control: those of a fieldset, a collection or the form. */
  const notices = new Map<string, MessageTarget>();
  const waiting = new Set<PageField>();

  function noticeFor(name: string): MessageTarget {
    const notice = notices.get(name) ?? { name, inputs: [] };
    if (!notices.has(name)) adoptMessages(notice, slots.get(name));
    notices.set(name, notice);
    return notice;
  }

  function flush(): void {
    for (const field of waiting) {
      const messages = field.shown && field.inputs[0] ? field.issues.map(({ message }) => message) : [];
      showMessages(field, messages, dom, slots.get(field.name));
    }
    waiting.clear();
  }

  /** Shows a field's issues, or holds them back while the mouse button is down. */
  function paint(field: PageField): void {
    const { name, issues, shown = false, external = false, browserMessage = '' } = field;
    if (shown && issues[0]) field.eager = true;
    waiting.add(field);
    if (!page.clicks) flush();
    page.options.onVerdict?.({
      name,
      issues,
      shown,
      external,
      browserMessage,
      pending: !!(field.awaited ?? field.timer),
    });
  }

  /** Sorts issues by the field that can show them, and the rest by the name of the slot that will. */
  function sort(issues: readonly ShownIssue[]): Map<PageField | string, ShownIssue[]> {
    const sorted = new Map<PageField | string, ShownIssue[]>();
    for (const issue of issues) {
      const name = fieldName(issue.name ?? '');
      // An issue with one item of a list, such as `tags[1]`, belongs to the list's controls.
      const field = nameChain(name)
        .map((each) => page.fields.get(each))
        .findLast(Boolean);
      const isVisible = field?.inputs[0] && !isOff(field);
      const place = isVisible ? (field as PageField) : !field && slots.has(name) ? name : '';
      const label = !place && name && page.form.field(name)?.label;
      // At the top of the form, a message alone wouldn't say what it is about.
      const placed = label ? { ...issue, message: `${label}: ${issue.message}` } : issue;
      sorted.set(place, [...(sorted.get(place) ?? []), placed]);
    }
    return sorted;
  }

  /** Replaces the notices with those among `sorted`, and returns the elements that show them. */
  function showNotices(sorted?: ReturnType<typeof sort>): Element[] {
    for (const name of ['', ...slots.keys()]) if (!page.fields.get(name)?.inputs[0]) noticeFor(name);
    return [...notices.values()].flatMap((notice) => {
      const slot = slots.get(notice.name);
      const messages = sorted?.get(notice.name)?.map(({ message }) => message) ?? [];
      // Taking them out first has a repeated failure announced again.
      showMessages(notice, [], dom, slot);
      return showMessages(notice, messages, dom, slot) ?? [];
    });
  }

  /** Moves focus to the first control with an error that can take it, or else to the first of `fallbacks`. */
  function focusFirst(fallbacks: Element[]): void {
    flush();
    const controls = [...page.fields.values()].flatMap((field) => (field.displayed ? field.inputs : []));
    for (const target of [...controls, ...fallbacks] as HTMLElement[]) {
      target.focus();
      if ((target.getRootNode() as Document).activeElement === target) break;
    }
  }

  /** Takes the marks of a field out of the page. */
  function erase(field: PageField): void {
    waiting.delete(field);
    setValidity(field, '');
    (field.disown ?? field.hide)?.();
  }

  watchPress(page, flush);
  page.cleanups.push(() => {
    for (const notice of notices.values()) (notice.disown ?? notice.hide)?.();
  });
  return { paint, sort, showNotices, focusFirst, erase };
}

/** What `createDisplay` returns. */
export type Display = ReturnType<typeof createDisplay>;
