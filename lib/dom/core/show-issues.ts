// Showing the result of a whole form, or a server's issues: each goes to its field, to a group's slot or to the top.
import type { ShownIssue } from '../binding.js';
import { type Control, wordsOf } from './controls.js';
import { noticedIssues, showNotices } from './messages.js';
import { askParts, fieldFor, findField, type Page, type PageField, toPageName } from './page.js';
import { isVisible, pointOutErrors, reveal } from './reveal.js';
import { abandon, differs, isRefused, objectionTo, settle, toReadable, validateField } from './validate.js';
import { isOff } from './values.js';

/** What the top of the form says when a submit fails and there is no issue to show for it. */
export const failureOf = ({ options }: Page): ShownIssue => ({
  name: '',
  message: options.failureMessage ?? 'The form could not be sent. Try again.',
});

/** Sorts issues by the field that can show them, and the rest by the name of the slot that will. */
function sortIssues(
  page: Page,
  issues: readonly ShownIssue[],
  external: boolean,
): Map<PageField | string, ShownIssue[]> {
  const sorted = new Map<PageField | string, ShownIssue[]>();
  for (const given of issues) {
    const name = toPageName(page, given.name ?? '');
    const field = fieldFor(page, given.name);
    const issue = toReadable(page, given, field);
    const model = name ? page.form.field(name) : undefined;
    const isMissing = !external && !field && model && !model.row && !model.fields[0];
    if (isMissing) {
      console.warn(
        `The form can't be sent, as it has no control named "${name}". Add one, or make that field optional.`,
      );
    }

    const place = field?.inputs[0] && !isOff(field) ? field : !field && page.slots.has(name) ? name : '';
    // At the top of the form, a message alone wouldn't say what it is about.
    const label = !place && (model?.label || ((isMissing || (field && !external)) && name));
    const placed = label ? { ...issue, message: `${label}: ${issue.message}` } : issue;
    sorted.set(place, [...(sorted.get(place) ?? []), placed]);
  }
  return sorted;
}

/** Shows the issues that the rules found in `fields`, or with `external` those that a server found. */
function showIssues(page: Page, issues: readonly ShownIssue[], external: boolean, fields: Iterable<PageField>): void {
  const sorted = sortIssues(page, issues, external);
  // What a server says of a value that has been edited since is no longer true.
  for (const [field, sent] of page.submits.edited ?? []) if (differs(field, sent)) sorted.delete(field);
  if (issues[0] && !sorted.size) sorted.set('', [failureOf(page)]);
  // Or the list at the top would be written anew for each of them.
  for (const field of page.fields.values()) field.unseen = false;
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
export function showResult(page: Page, issues: readonly ShownIssue[], controls: Control[]): ShownIssue[] {
  askParts(page, 'onResult', issues, controls);
  const fields = new Set(controls.flatMap((control) => findField(page, control) ?? []));
  showIssues(page, issues, false, fields);
  const found = [...noticedIssues(page), ...[...fields].flatMap((field) => field.issues)];
  if (found[0]) {
    pointOutErrors(page, fields);
    return found;
  }
  const unnamed = controls.find((control) => isRefused(page, control));
  return unnamed ? reportUnnamed(page, unnamed) : [];
}
