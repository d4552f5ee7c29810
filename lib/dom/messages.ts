import { type Control, swapAttribute } from './controls.js';
import type { MessageTarget } from './page-field.js';

let idCount = 0;

/** The element after which a field's messages go: outside its label, or they would become part of its name. */
function anchorOf({ inputs }: MessageTarget): Element | undefined {
  const control = inputs.at(-1);
  const next = control?.nextElementSibling;
  return control?.closest('label') ?? (next && (next as HTMLLabelElement).control === control ? next : control);
}

const describedBy = (control: Control): string[] => control.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];

function untie(control: Control, id: string): void {
  const others = describedBy(control).filter((other) => other !== id);
  swapAttribute(control, 'aria-describedby', others.join(' ') || null);
}

/** Marks controls as invalid and as described by `holder`. Returns a function that takes the marks off. */
function tie(holder: Element, inputs: Control[]): () => void {
  const undo = holder.id ? [] : [swapAttribute(holder, 'id', `xnode-errors-${++idCount}`)];
  // With no control to take the focus, the messages themselves do.
  if (!inputs[0]) undo.push(swapAttribute(holder, 'tabindex', '-1'));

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

/**
 * Shows messages in `slot`, or else in a new element after the control or at the top of `form`. Returns the element
 * that holds them, unless the page already shows the same.
 */
export function showMessages(
  target: MessageTarget,
  messages: string[],
  form: HTMLFormElement,
  slot: Element | undefined,
): Element | undefined {
  const text = messages.join('\n');
  if (text === (target.displayed ?? '')) return undefined;
  target.hide?.();
  target.hide = target.disown = undefined;
  target.displayed = text;
  if (!text) return undefined;

  const create = (tag: string) => form.ownerDocument.createElement(tag);
  const holder = slot?.parentNode ? slot : create('div');
  const list = holder.localName === 'ul' ? holder : holder.appendChild(create('ul'));
  for (const message of messages) list.appendChild(create('li')).textContent = message;
  if (holder !== slot) {
    holder.id = `xnode-alert-${++idCount}`;
    holder.setAttribute('data-errors-for', target.name);
    // Of the live regions, only an alert is announced when it arrives together with its text.
    holder.setAttribute('role', 'alert');
    const anchor = anchorOf(target);
    if (anchor) anchor.after(holder);
    else form.prepend(holder);
  }
  const unmark = tie(holder, target.inputs);
  target.hide = () => {
    unmark();
    if (holder === slot) holder.replaceChildren();
    else holder.remove();
  };
  return holder;
}

/** Takes charge of the messages that a server rendered, so that they go when the field is mended. Returns them. */
export function adoptMessages(target: MessageTarget, slot: Element | undefined): string[] {
  const { inputs } = target;
  // Laminas's formRow marks the control with a class, and follows it with a bare list.
  const next = inputs.at(-1)?.matches('.input-error') && anchorOf(target)?.nextElementSibling;
  const holder = slot ?? (next && next.localName === 'ul' ? next : undefined);
  const messages = [...(holder?.querySelectorAll('li') ?? [])].map(({ textContent }) => textContent);
  if (holder && messages[0]) {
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
  }
  return messages;
}
