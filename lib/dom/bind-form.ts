import type { Form } from '../forms/form.js';
import { isArray } from '../php/types.js';
import type { Binding, BindOptions } from './binding.js';
import { findCollection, requireCollection, watchRowButtons } from './collections.js';
import { unshadowed } from './controls.js';
import { trackFields } from './fields.js';
import { abandon } from './judge.js';
import { createPage, findField, isBound, noteEdit } from './page.js';
import { appendRow, deleteRow } from './rows.js';
import { guardSubmits } from './submit.js';
import { writeField } from './write-values.js';

/**
 * Makes a `<form>` follow a form's rules. A field is judged when it is left, on every keystroke once it has had an
 * error, and with all the others on submit.
 */
export function bindForm<Values>(
  element: HTMLFormElement,
  form: Form<Values, unknown>,
  options: BindOptions<Values> = {},
): Binding {
  if (!element || unshadowed(element).localName !== 'form')
    throw new TypeError('bindForm needs a <form> element as its first argument.');
  if (!form?.validateField) throw new TypeError('bindForm needs the result of createForm(spec), not the spec.');
  const page = createPage(element, form, options as BindOptions<unknown>);
  const fields = trackFields(page);
  const read = guardSubmits(page, fields);
  let isWriting = false;

  function hear(event: Event): void {
    if (isWriting) return;
    fields.catchUp();
    const { type, target, relatedTarget, isComposing } = event as FocusEvent & InputEvent;
    const control = target as HTMLInputElement;
    const field = findField(page, control);
    if (!field) return;
    if (type === 'input') noteEdit(page, field);
    field.composing = isComposing;
    if (isComposing) {
      abandon(field);
      field.snapshot = [];
      return;
    }
    const hasFocus = (control.getRootNode() as Document).activeElement === control;
    // Going to another window, or to another button of the same group, isn't leaving.
    const isLeaving =
      !(hasFocus && !control.ownerDocument.hasFocus()) && !field.inputs.includes(relatedTarget as never);
    // Nobody will leave a control that autofill changed from afar, and choosing a file is a finished act.
    const isFinished = type === 'change' && (!hasFocus || control.type === 'file');
    fields.update(field, isFinished || (/blur|focusout/.test(type) && isLeaving));
  }

  // A date control fires no input event while it is half typed, hence keyup.
  page.listen(['input', 'change', 'keyup', 'compositionend', 'blur', 'focusout'], hear);
  // The page's own listener, a mask or a framework's, may have rewritten what was typed.
  page.listen(['input'], hear, page.root, false);
  watchRowButtons(page, fields);
  fields.refresh();

  function write(name: string, value: unknown): void {
    if (value === undefined) return;
    const field = page.fields.get(name);
    if (field) {
      field.composing = false;
      writeField(field, value);
    } else if (value === null && !form.field(name)?.row) {
      for (const each of page.fields.keys()) if (each.startsWith(`${name}[`)) write(each, null);
    } else if (value === null || isArray(value)) {
      const entries = Object.entries(value ?? []);
      let collection = name && form.field(name)?.row ? findCollection(page, name) : undefined;
      while (collection && collection.rows.size !== entries.length) {
        const { size } = collection.rows;
        if (!(size < entries.length ? appendRow(collection) : deleteRow(collection, size - 1))) break;
        collection = findCollection(page, name);
      }
      fields.catchUp();
      const keys = collection && [...collection.rows.keys()];
      for (const [index, [key, item]] of entries.entries())
        write(name ? `${name}[${keys?.[index] ?? key}]` : key, item);
    }
  }

  /** Wraps a method so that it sees the page as it is, leaves it judged, and does nothing once the binding is gone. */
  const current =
    <Arguments extends unknown[], Result>(method: (...args: Arguments) => Result) =>
    (...args: Arguments): Result => {
      if (!isBound(page)) return undefined as Result;
      fields.refresh();
      const result = method(...args);
      fields.refresh();
      return result;
    };

  return {
    showIssues: current((issues = []) => {
      if (!Array.isArray(issues))
        throw new TypeError("showIssues needs a list of { name, message }. For Laminas's, use issuesFromMessages.");
      fields.show(issues, true);
    }),
    setValues: current((values) => {
      isWriting = true;
      try {
        write('', values);
      } finally {
        isWriting = false;
      }
    }),
    read: () => read(),
    check: current(() => {
      for (const field of page.fields.values()) fields.update(field, true);
    }),
    addRow: current((name) => !!appendRow(requireCollection(page, name))),
    removeRow: current((name, index) => deleteRow(requireCollection(page, name), index)),
    destroy() {
      for (const cleanup of page.cleanups.splice(0)) cleanup();
    },
  };
}
