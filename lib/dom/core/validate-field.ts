import type { ShownIssue } from '../binding.js';
import { nameChain } from './controls.js';
import { paint } from './display.js';
import { liveData } from './live-data.js';
import { askParts, type Page } from './page.js';
import type { PageField } from './page-field.js';
import { isOff } from './read-values.js';
import { browserIssues, hasChanged, isHalfTyped, setValidity } from './validity.js';

/** Makes sure that no answer which a field is waiting for will be used. */
export function abandon(field: PageField): void {
  clearTimeout(field.timer);
  field.timer = field.awaited = undefined;
}

/** Gives a field the issues that its rules or a server found, together with what the browser says. */
export function settle(page: Page, field: PageField, issues: readonly ShownIssue[] = [], external = false): void {
  const own = browserIssues(page, field);
  // The rules took half-typed text for an empty field, so what they say of it is beside the point.
  const isBrowsers = page.options.validate !== false && !external && (!issues[0] || isHalfTyped(field));
  field.issues = isBrowsers ? own : issues;
  field.external = external;
  if (!isBrowsers) setValidity(field, issues.map(({ message }) => message).join(' '));
  paint(page, field);
}

/** Runs a field's rules. With `later`, the asynchronous ones wait for a pause in typing. */
export function validateField(page: Page, field: PageField, later?: boolean): void {
  abandon(field);
  const { name } = field;
  const { readers } = page;
  let issues: readonly ShownIssue[] | undefined;
  if (page.options.validate !== false && !isOff(field) && !isHalfTyped(field)) {
    const data = liveData(page, (read) => readers.set(read, (readers.get(read) ?? new Set<string>()).add(name)));
    try {
      const answer = askParts(page, 'runRules', field, data, later) ?? page.form.validateField(name, data);
      // Without the part for slow rules, a promise is waited for on submit only.
      if (answer instanceof Promise) answer.catch(page.report);
      else issues = answer;
    } catch (error) {
      page.report(error);
    }
  }
  settle(page, field, issues);
}

/** Validates again the fields whose rules read one of `names`, or listed a group that holds one. */
export function validateReaders(page: Page, names: string[]): void {
  page.edits += names.length;
  const touched = new Set(names.flatMap((name) => ['', ...nameChain(name)]));
  const stale = new Set([...touched].flatMap((name) => [...(page.readers.get(name) ?? [])]));
  for (const name of names) stale.delete(name);
  for (const name of stale) {
    const field = page.fields.get(name);
    if (field) validateField(page, field, true);
  }
}

/** Brings one field up to date after an edit, or after it was left, which also shows its issues. */
export function updateField(page: Page, field: PageField, left?: boolean): void {
  const changed = hasChanged(page, field);
  if (left || changed) field.shown = left || !!field.eager;
  if (changed || (left && field.timer)) validateField(page, field, !left);
  else if (left) paint(page, field);
  if (changed) validateReaders(page, [field.name]);
  if (left) askParts(page, 'onLeave', field);
}
