import { warnOfUnknownOptions } from '../../options/spelling.js';
import type { BindPart } from '../binding.js';
import { askParts, type MessageTarget, type PageField, type Part } from '../core/page.js';

/** Options of {@link classNames}. Each class option may hold several classes, with spaces between them. */
export interface ClassNamesOptions {
  /** For a control while its error is displayed. */
  invalid?: string;
  /** For a control that has been left and passes the page's rules. */
  valid?: string;
  /** For the element around a field's or a group's messages. */
  messages?: string;
  /** For the element around the messages at the top of the form. */
  formMessages?: string;
  /** For the `<ul>` inside either. */
  list?: string;
  /** A selector. A control inside such an element has its messages after that element. */
  after?: string;
}

const bootstrap: ClassNamesOptions = {
  invalid: 'is-invalid',
  // Bootstrap hides feedback that doesn't follow an invalid sibling, as it can't after a label that wraps the control.
  messages: 'invalid-feedback d-block',
  formMessages: 'alert alert-danger',
  list: 'list-unstyled mb-0',
  after: '.input-group,.btn-group,.form-check-inline',
};

/** Bootstrap has a group's messages inside it, above the group's margin, unless the group can't wrap. */
const wrappingGroup = '.input-group:not(.flex-nowrap)';

const split = (classes: string | undefined): string[] => classes?.match(/\S+/g) ?? [];

/** Returns a function that removes again those of the classes that were new. */
function addClasses(element: Element | null | undefined, classes: string | undefined): () => void {
  const added = split(classes).filter((name) => !element?.classList.contains(name));
  if (added[0]) element?.classList.add(...added);
  return () => {
    if (added[0]) element?.classList.remove(...added);
    if (added[0] && element?.className === '') element.removeAttribute('class');
  };
}

/**
 * Gives controls and messages the classes of a style sheet: your own, or Bootstrap 5's.
 *
 * @example
 * ```ts no-run
 * import { bindForm, classNames } from 'xnode-sdk/dom';
 * import { createForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * bindForm(document.forms[0]!, form, { parts: [classNames('bootstrap')] });
 * ```
 */
export function classNames(options: ClassNamesOptions | 'bootstrap'): BindPart {
  const names = options === 'bootstrap' ? bootstrap : options;
  if (typeof names !== 'object' || !names) {
    throw new TypeError('classNames needs "bootstrap", or classes such as { invalid: "is-invalid" }.');
  }
  warnOfUnknownOptions('classNames', names, ['invalid', 'valid', 'messages', 'formMessages', 'list', 'after']);

  const groupOf = (element: Element) => (names === bootstrap ? element.closest(wrappingGroup) : undefined);
  function anchorOf(control: Element): Element | undefined {
    const around = names.after ? control.closest(names.after) : undefined;
    return groupOf(control)?.lastElementChild ?? around ?? undefined;
  }

  const attach: Part = (page) => {
    const applied = new Map<MessageTarget, (() => void)[]>();
    const firstSnapshots = new WeakMap<MessageTarget, unknown>();
    function removeClasses(target: MessageTarget): void {
      for (const undo of applied.get(target) ?? []) undo();
      applied.delete(target);
    }
    page.cleanups.push(() => [...applied.keys()].forEach(removeClasses));

    function onPaint(target: MessageTarget & Partial<PageField>): void {
      const { name, holder, inputs, culprits = inputs, snapshot, shown, awaited, timer } = target;
      removeClasses(target);
      if (!firstSnapshots.has(target)) firstSnapshots.set(target, snapshot);
      const controls = culprits.flatMap((control) => [control, askParts(page, 'widgetOf', control) ?? []].flat());
      // A class that the server rendered is about the value that it rendered.
      if (!holder && snapshot !== firstSnapshots.get(target)) {
        for (const control of controls) if (control.className) control.classList.remove(...split(names.invalid));
      }
      const isValid = shown && !awaited && !timer;
      if (!holder && !isValid) return;
      applied.set(target, [
        ...controls.map((control) => addClasses(control, holder ? names.invalid : names.valid)),
        addClasses(holder, name ? names.messages : names.formMessages),
        addClasses(holder?.localName === 'ul' ? holder : holder?.querySelector('ul'), names.list),
        addClasses(holder && groupOf(holder), 'has-validation'),
      ]);
    }

    return { onPaint, onRelease: removeClasses, anchorOf };
  };
  return { attach };
}
