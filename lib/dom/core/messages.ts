// Writing messages into the page: beside a control, in a slot, or at the top of the form.
import type { ShownIssue } from '../binding.js';
import { type Control, isCheckable, swapAttribute, wordsOf } from './controls.js';
import { askParts, documentOf, type MessageTarget, type Page, type PageField } from './page.js';

/** An id that no other binding in the page will make, nor another copy of this library. */
const uniqueId = (prefix: string): string => `xnode-${prefix}-${Math.random().toString(36).slice(2)}`;

export const messagesOf = (issues: readonly ShownIssue[]): string[] => issues.map(({ message }) => message);

/** The element after which a control's messages go: outside its label, or they would become part of its name. */
function anchorOf(page: Page, control: Control): Element {
  const shown = askParts(page, 'widgetOf', control) ?? control;
  const next = shown.nextElementSibling as HTMLLabelElement | null;
  return askParts(page, 'anchorOf', control) ?? control.closest('label') ?? (next?.control === control ? next : shown);
}

const describedBy = (control: Element): string[] => control.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];

/** Takes the ids that start with `prefix` out of a control's description. Returns whether there were any. */
export function untie(control: Element, prefix: string): boolean {
  const ids = describedBy(control);
  const others = ids.filter((id) => !id.startsWith(prefix));
  if (others.length === ids.length) return false;
  swapAttribute(control, 'aria-describedby', others.join(' ') || null);
  return true;
}

/** Marks a target's controls as invalid and as described by `holder`. Returns a function that takes the marks off. */
function tie(page: Page, target: MessageTarget, holder: Element): () => void {
  target.holder = holder as HTMLElement;
  // When no control can take the focus, the messages themselves do.
  const undo = [swapAttribute(holder, 'tabindex', '-1'), swapAttribute(holder, 'id', holder.id || uniqueId('errors'))];
  const { id } = holder;
  for (const input of target.culprits ?? target.inputs) {
    const control = (input.type === 'hidden' && askParts(page, 'widgetOf', input)) || input;
    undo.push(swapAttribute(control, 'aria-invalid', 'true'));
    if (describedBy(control).includes(id)) continue;
    control.setAttribute('aria-describedby', [...describedBy(control), id].join(' '));
    undo.push(() => untie(control, id));
  }
  return () => {
    for (const step of undo) step();
  };
}

function insertMessages(page: Page, target: MessageTarget, messages: string[]): void {
  const { createElement } = documentOf(page);
  const slot = page.slots.get(target.name);
  const holder = slot?.parentNode ? slot : createElement('div');
  const list = holder.localName === 'ul' ? holder : holder.appendChild(createElement('ul'));
  for (const message of messages) list.appendChild(createElement('li')).textContent = message;
  if (holder !== slot) {
    holder.id = uniqueId('alert');
    holder.setAttribute('data-errors-for', target.name);
    // Of the live regions, only an alert is announced when it arrives together with its text.
    holder.setAttribute('role', 'alert');
    const control = target.culprits?.find((culprit) => !isCheckable(culprit)) ?? target.inputs.at(-1);
    if (control) anchorOf(page, control).after(holder);
    else page.dom.prepend(holder);
  }
  const unmark = tie(page, target, holder);
  target.hide = () => {
    unmark();
    holder.removeAttribute('data-advice');
    if (holder === slot) holder.replaceChildren();
    else holder.remove();
  };
}

/** Shows messages in the target's slot, or else in a new element after its control or at the top of the form. */
function showMessages(page: Page, target: MessageTarget, messages: string[]): void {
  const { holder, culprits = [], inputs } = target;
  const text = messages[0] ? [...messages, ...culprits.map((each) => inputs.indexOf(each))].join('\n') : '';
  // A script that redraws the form may have thrown the messages out.
  const isLost = holder && !(holder.parentNode && holder.firstChild);
  if (text !== (target.displayed ?? '') || isLost) {
    target.hide?.();
    target.hide = target.disown = target.holder = undefined;
    target.displayed = text;
    if (text) insertMessages(page, target, messages);
  }
  askParts(page, 'onPaint', target);
}

/** Laminas's formRow marks the control with a class, and follows it, or its fieldset, with a bare list. */
function formRowErrors(page: Page, { inputs }: MessageTarget): Element | undefined {
  const control = inputs.at(-1);
  if (!control?.matches('.input-error')) return undefined;
  return [anchorOf(page, control), inputs[1] && control.closest('fieldset')]
    .map((element) => element?.nextElementSibling)
    .find((next): next is Element => next?.localName === 'ul');
}

/** Takes charge of the messages that a server rendered, so that they go when the field is mended. Returns them. */
export function adoptMessages(page: Page, target: MessageTarget): string[] {
  const slot = page.slots.get(target.name);
  const usual = slot ?? formRowErrors(page, target);
  const holders = (!slot && askParts(page, 'serverErrorsOf', target, usual)) || (usual ? [usual] : []);
  const messages = holders.flatMap((holder) => {
    const items = [...holder.querySelectorAll('li')];
    return (items[0] || slot ? items : [holder]).map(({ textContent }) => textContent);
  });
  const [first] = holders;
  if (!first || !messages[0]) return [];

  target.displayed = messages.join('\n');
  target.disown = tie(page, target, first);
  target.hide = () => {
    const { id } = first;
    target.disown?.();
    if (slot) slot.replaceChildren();
    else for (const holder of holders) holder.remove();
    for (const control of target.inputs) {
      if (!slot) control.classList.remove('input-error');
      control.removeAttribute('aria-invalid');
      untie(control, id);
    }
  };
  return messages;
}

/** Takes the binding's messages out of the page, and leaves a server's as they came. */
export const eraseMessages = ({ disown, hide }: MessageTarget): void => (disown ?? hide)?.();

/** What a field is called: by its label or its group's legend, else by the spec, else by its name. */
export function labelOf({ model, inputs: [control, second], name }: PageField): string {
  const label = second ? control?.closest('fieldset')?.querySelector('legend') : control?.labels?.[0];
  return wordsOf(label)?.replace(/[ :*]{1,4}$/, '') || control?.getAttribute('aria-label') || model?.label || name;
}

function noticeFor(page: Page, name: string): MessageTarget {
  let notice = page.notices.get(name);
  if (!notice) {
    notice = { name, inputs: [], issues: [] };
    adoptMessages(page, notice);
    page.notices.set(name, notice);
  }
  return notice;
}

/** The issues that are shown for the form and its groups, and not beside a control. */
export const noticedIssues = ({ notices }: Page): ShownIssue[] => [...notices.values()].flatMap(({ issues }) => issues);

/** Lists at the top of the form the issues that have no other place, or none that can be seen. */
export function showTop(page: Page): void {
  if (askParts(page, 'showSummary')) return;
  const top = noticeFor(page, '');
  const unseen = [...page.fields.values()].flatMap((field) =>
    field.unseen && field.holder ? field.issues.map(({ message }) => `${labelOf(field)}: ${message}`) : [],
  );
  showMessages(page, top, [...messagesOf(top.issues), ...unseen]);
}

/** Replaces the messages of groups and of the form with those that `sorted` has under their names. */
export function showNotices(page: Page, sorted?: Map<unknown, ShownIssue[]>): void {
  for (const name of ['', ...page.slots.keys()]) if (!page.fields.get(name)?.inputs[0]) noticeFor(page, name);
  for (const notice of page.notices.values()) {
    notice.issues = sorted?.get(notice.name) ?? [];
    // Taking them out first has a repeated failure announced again.
    showMessages(page, notice, []);
    if (notice.name) showMessages(page, notice, messagesOf(notice.issues));
  }
  showTop(page);
}

function showField(page: Page, field: PageField): void {
  const issues = askParts(page, 'adviceOn', field) ?? field.issues;
  const messages = askParts(page, 'pointToItems', field, issues) ?? messagesOf(issues);
  if (field.shown && issues[0]) field.eager = true;
  showMessages(page, field, field.shown && field.inputs[0] ? messages : []);
  field.holder?.toggleAttribute('data-advice', !field.issues[0]);
  if (field.unseen) showTop(page);
}

/** Writes into the page the messages that were held back. */
export function flush(page: Page): void {
  for (const field of page.press?.held ?? []) showField(page, field);
  page.press?.held.clear();
}

/** Shows a field's issues, or holds them back while the mouse button is down. */
export function paint(page: Page, field: PageField): void {
  const { name, issues, shown = false, external = false, browserMessage = '' } = field;
  if (shown && issues[0]) field.eager = true;
  if (page.press?.clicks) page.press.held.add(field);
  else showField(page, field);
  const pending = !!(field.awaited ?? field.timer);
  page.options.onVerdict?.({ name, issues, shown, external, browserMessage, pending });
}
