import type { Form } from '../../forms/engine/form.js';
import type { Binding, BindOptions } from '../binding.js';
import { unshadowed } from './controls.js';
import { followEdits } from './edits.js';
import { trackFields } from './fields.js';
import { askParts, isBound, type Page, type Part, refresh } from './page.js';
import { showServerIssues } from './show-issues.js';
import { guardSubmits } from './submit.js';
import { updateField } from './validate.js';
import { readSubmission, rewriteSubmissions, writeValue } from './values.js';

/** Where a binding holds its state, for functions such as `validateStep` that take a binding. */
export const pageKey: unique symbol = /* @__PURE__ */ Symbol();

function noCollection(name: string): never {
  throw new Error(`The form has no collection "${name}".`);
}

function toBinding(page: Page): Binding & { [pageKey]: Page } {
  /** Wraps a method so that it sees the page as it is, leaves it validated, and does nothing after `destroy`. */
  const current =
    <Arguments extends unknown[], Result>(method: (...args: Arguments) => Result) =>
    (...args: Arguments): Result => {
      if (!isBound(page)) return undefined as Result;
      refresh(page);
      const result = method(...args);
      refresh(page);
      return result;
    };

  return {
    [pageKey]: page,
    showIssues: current((issues = []) => {
      if (!Array.isArray(issues)) {
        throw new TypeError("showIssues needs a list of { name, message }. For Laminas's, use issuesFromMessages.");
      }
      showServerIssues(page, issues);
    }),
    setValues: current((values) => {
      page.acting = 'write';
      try {
        writeValue(page, '', values);
      } finally {
        page.acting = undefined;
      }
    }),
    read: () => readSubmission(page),
    check: current(() => {
      for (const field of page.fields.values()) updateField(page, field, true);
    }),
    addRow: current((name) => askParts(page, 'addRow', name) ?? noCollection(name)),
    removeRow: current((name, index) => askParts(page, 'removeRow', name, index) ?? noCollection(name)),
    destroy() {
      for (const cleanup of page.cleanups.splice(0)) cleanup();
    },
  };
}

/** `bindForm` with these parts alone, and those of `options.parts`. */
export function bindWith<Values>(
  parts: readonly Part[],
  element: HTMLFormElement,
  form: Form<Values, unknown>,
  options: BindOptions<Values> = {},
): Binding {
  if (!element || unshadowed(element).localName !== 'form') {
    throw new TypeError('bindForm needs a <form> element as its first argument.');
  }
  const added = (options.parts ?? []).map((part) => part?.attach as Part);
  if (!added.every(Boolean)) throw new TypeError('bindForm: "parts" needs a list such as [errorSummary()].');
  const page: Page = {
    element,
    dom: unshadowed(element),
    form,
    options: options as BindOptions<unknown>,
    parts: [],
    cleanups: [],
    fields: new Map(),
    tree: new Map(),
    fieldOf: new WeakMap(),
    readers: new Map(),
    edits: 0,
    catchUp() {},
    slots: new Map(),
    notices: new Map(),
    submits: {},
  };
  trackFields(page);
  page.parts.push(...[...added, ...parts].flatMap((attach) => attach(page)));
  followEdits(page);
  guardSubmits(page);
  rewriteSubmissions(page);
  refresh(page);
  askParts(page, 'onStart');
  return toBinding(page);
}
