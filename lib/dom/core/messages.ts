import { type Control, swapAttribute } from './controls.js';
import { askParts, type Page } from './page.js';
import type { MessageTarget } from './page-field.js';

/** An id that no other binding in the page will make, nor another copy of this library. */
export const uniqueId = (prefix: string): string => `xnode-${prefix}-${Math.random().toString(36).slice(2)}`;

/** The element after which a control's messages go: outside its label, or they would become part of its name. */
function anchorOf(page: Page, control: Control): Element {
  const shown = askParts(page, 'widgetOf', control) ?? control;
  const next = shown.nextElementSibling as HTMLLabelElement | null;
  return askParts(page, 'anchorOf', control) ?? control.closest('label') ?? (next?.control === control ? next : shown);
}

const describedBy = (control: Control): string[] => control.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];

function untie(control: Control, id: string): void {
  const others = describedBy(control).filter((other) => other !== id);
  swapAttribute(control, 'aria-describedby', others.join(' ') || null);
}

/** Marks controls as invalid and as described by `holder`. Returns a function that takes the marks off. */
export function tie(holder: Element, inputs: Control[]): () => void {
  // When no control can take the focus, the messages themselves do.
  const undo = [swapAttribute(holder, 'tabindex', '-1'), swapAttribute(holder, 'id', holder.id || uniqueId('errors'))];
  const { id } = holder;
  for (const control of inputs) {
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
  const create = (tag: string) => page.dom.ownerDocument.createElement(tag);
  const slot = page.slots.get(target.name);
  const holder = slot?.parentNode ? (slot as HTMLElement) : create('div');
  const list = holder.localName === 'ul' ? holder : holder.appendChild(create('ul'));
  for (const message of messages) list.appendChild(create('li')).textContent = message;
  if (holder !== slot) {
    holder.id = uniqueId('alert');
    holder.setAttribute('data-errors-for', target.name);
    // Of the live regions, only an alert is announced when it arrives together with its text.
    holder.setAttribute('role', 'alert');
    const control = target.inputs.at(-1);
    if (control) anchorOf(page, control).after(holder);
    else page.dom.prepend(holder);
  }
  const unmark = tie(holder, target.inputs);
  target.holder = holder;
  target.hide = () => {
    unmark();
    if (holder === slot) holder.replaceChildren();
    else holder.remove();
  };
}

/** Shows messages in the target's slot, or else in a new element after its control or at the top of the form. */
export function showMessages(page: Page, target: MessageTarget, messages: string[]): void {
  const text = messages.join('\n');
  if (text !== (target.displayed ?? '')) {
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
  const { inputs } = target;
  const slot = page.slots.get(target.name);
  const holder = slot ?? formRowErrors(page, target) ?? askParts(page, 'serverErrorsOf', target);
  if (!holder) return [];
  const items = [...holder.querySelectorAll('li')];
  const messages = (items[0] || slot ? items : [holder]).map(({ textContent }) => textContent);
  if (!messages[0]) return [];

  target.holder = holder as HTMLElement;
  target.displayed = messages.join('\n');
  target.disown = tie(holder, inputs);
  target.hide = () => {
    target.disown?.();
    if (slot) slot.replaceChildren();
    else holder.remove();
    for (const control of inputs) {
      if (!slot) control.classList.remove('input-error');
      control.removeAttribute('aria-invalid');
      untie(control, holder.id);
    }
  };
  return messages;
}

/** Takes the binding's messages out of the page, and leaves a server's as they came. */
export const eraseMessages = ({ disown, hide }: MessageTarget): void => (disown ?? hide)?.();
