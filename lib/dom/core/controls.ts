import { formatFieldName, parseFieldName } from '../../php/field-name.js';

/**
 * An element whose value a form sends. Selects and textareas are read through the members they share with inputs.
 * A custom element may have none of those members.
 */
export type Control = HTMLInputElement;

/**
 * A view of a form or a document that no name can shadow. On the form itself, a control named `elements` hides the member
 * of that name, as an image named `body` does on the document.
 */
export function unshadowed<Kind extends EventTarget>(element: Kind): Kind {
  // A proxy checks each answer against its target's own properties, for which a form searches all its controls.
  return new Proxy({} as Kind, {
    get(_, key) {
      const member = Reflect.get(Object.getPrototypeOf(element), key, element);
      return typeof member === 'function' ? member.bind(element) : member;
    },
  });
}

/** Whether something is a form-associated custom element. */
export const isCustom = (target: EventTarget): boolean => 'formAssociated' in target.constructor;

/** A control's `name`, which a custom element need not offer as a property. */
export const controlName = (control: Element): string => control.getAttribute('name') ?? '';

/** Whether an element is a button of any kind. */
export const isButton = (control: Control): boolean => /submit|reset|button|image/.test(control.type);

/** Whether one of a form's elements has a name and is no button. */
export const isFieldControl = (control: Control): boolean =>
  !!controlName(control) && (isCustom(control) || control.matches('input,select,textarea')) && !isButton(control);

/** The name under which a control's issues are reported: `tags[]` gives `tags`. */
export const fieldName = (name: string): string => name.replace(/\[]$/, '');

/** A name and those of the groups around it, outermost first: `a[b]` gives `a` and `a[b]`. */
export const nameChain = (name: string): string[] =>
  parseFieldName(name).map((_, depth, path) =>
    path[depth + 1] === undefined ? name : formatFieldName(path.slice(0, depth + 1)),
  );

/** Whether a name is `group` itself, or that of something inside it. */
export const isWithin = (name: string, group: string): boolean => `${name}[`.startsWith(`${group}[`);

/** A name as an issue's `path`, in which a row's index is a number. */
export const pathOf = (name: string): (string | number)[] =>
  parseFieldName(name).map((key) => (/\D/.test(key) ? key : +key));

/** Whether a control is disabled, by its own attribute or by a fieldset's. */
export const isDisabled = (control: Control): boolean =>
  // The second test is for happy-dom, whose `:disabled` doesn't look at fieldsets.
  control.matches(':disabled') || (!!control.closest('fieldset[disabled]') && !control.closest('legend'));

/** Whether a control is a checkbox or a radio button. */
export const isCheckable = (control: Control): boolean => /checkbox|radio/.test(control.type);

/** The options of a select, or undefined for any other control. */
export function optionsOf(control: Control): HTMLOptionElement[] | undefined {
  return control.localName === 'select' ? [...control.querySelectorAll('option')] : undefined;
}

/** Whether an element has the focus, in its document or its shadow root. */
export const hasFocus = (element: Element): boolean =>
  unshadowed(element.getRootNode() as Document).activeElement === element;

/** An element's words, without those of any control or list of messages inside it. */
export function wordsOf(element: Element | null | undefined): string | undefined {
  const copy = element?.cloneNode(true) as Element | undefined;
  for (const inner of copy?.querySelectorAll('select,textarea,ul') ?? []) inner.remove();
  return copy?.textContent.replace(/\s+/g, ' ').trim() || undefined;
}

/** Sets or, given null, removes an attribute. Returns a function that puts back what was there. */
export function swapAttribute(element: Element, name: string, value: string | null): () => void {
  const before = element.getAttribute(name);
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
  return () => swapAttribute(element, name, before);
}

/** Whether a form is sent as UTF-8: by the first encoding in its `accept-charset`, or else by its page's. */
export const isSentAsUtf8 = ({ acceptCharset, ownerDocument }: HTMLFormElement): boolean =>
  /^utf-?(8|16)/i.test(acceptCharset?.trim() || unshadowed(ownerDocument).characterSet || 'utf-8');
