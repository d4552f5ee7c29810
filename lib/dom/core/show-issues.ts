import type { ShownIssue } from '../binding.js';
import { type Control, wordsOf } from './controls.js';
import { noticedIssues, showNotices, sortIssues } from './notices.js';
import { findField, type Page } from './page.js';
import type { PageField } from './page-field.js';
import { isVisible, pointOutErrors, reveal } from './reveal.js';
import { abandon, settle, validateField } from './validate-field.js';
import { differs, isRefused, objectionTo } from './validity.js';

/** What the top of the form says when a submit fails and there is no issue to show for it. */
export const failureOf = ({ options }: Page): ShownIssue => ({
  name: '',
  message: options.failureMessage ?? 'The form could not be sent. Try again.',
});

/** Shows the issues that the rules found in `fields`, or with `external` those that a server found. */
function showIssues(page: Page, issues: readonly ShownIssue[], external: boolean, fields: Iterable<PageField>): void {
  const sorted = sortIssues(page, issues, external);
  // What a server says of a value that has been edited since is no longer true.
  for (const [field, sent] of page.edited ?? []) if (differs(field, sent)) sorted.delete(field);
  if (issues[0] && !sorted.size) sorted.set('', [failureOf(page)]);
  // Or the list at the top would be written anew for each of them.
  page.unseen = [];
  for (const field of fields) {
    const own = sorted.get(field);
    if (own || !external) {
      abandon(field);
      field.shown = true;
      settle(page, field, own, external);
    } else if (field.external) validateField(page, field);
  }
  showNotices(page, sorted);
}

/** Shows a server's issues, and moves the focus to the first. */
export function showServerIssues(page: Page, issues: readonly ShownIssue[]): void {
  showIssues(page, issues, true, page.fields.values());
  if (issues[0]) pointOutErrors(page, page.fields.values());
}

/** A control without a name is left to the browser's own message, if the browser can show it. */
function reportUnnamed(page: Page, control: Control): ShownIssue[] {
  const label = wordsOf(control.labels?.[0]);
  const issues = [{ name: '', message: label ? `${label}: ${objectionTo(control)}` : objectionTo(control) }];
  if (!isVisible(page, control)) reveal(control);
  if (isVisible(page, control) && control.reportValidity) control.reportValidity();
  else showServerIssues(page, issues);
  return issues;
}

/** Shows what the rules found, and what the browser says of `controls`. Returns all that is wrong. */
export function showResult(page: Page, issues: readonly ShownIssue[], controls: Element[]): ShownIssue[] {
  const fields = new Set(controls.flatMap((control) => findField(page, control) ?? []));
  showIssues(page, issues, false, fields);
  const found = [...noticedIssues(page), ...[...fields].flatMap((field) => field.issues)];
  if (found[0]) {
    pointOutErrors(page, fields);
    return found;
  }
  const unnamed = (controls as Control[]).find((control) => isRefused(page, control));
  return unnamed ? reportUnnamed(page, unnamed) : [];
}
