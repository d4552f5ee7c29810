import type { ShownIssue } from '../binding.js';
import { fieldName, nameChain, wordsOf } from './controls.js';
import { adoptMessages, showMessages } from './messages.js';
import { askParts, type Page } from './page.js';
import type { MessageTarget, PageField } from './page-field.js';
import { isOff } from './read-values.js';

/** What a field is called: by its label or its group's legend, else by the spec, else by its name. */
export function labelOf({ model, inputs: [control, second], name }: PageField): string {
  const label = second ? control?.closest('fieldset')?.querySelector('legend') : control?.labels?.[0];
  return wordsOf(label)?.replace(/[ :*]{1,4}$/, '') || control?.getAttribute('aria-label') || model?.label || name;
}

/** The name under which the page knows what an issue or a caller names. */
export const toPageName = (page: Page, name: string): string =>
  askParts(page, 'pageNameOf', fieldName(name)) ?? fieldName(name);

/** The field that a name in the page leads to. One item of a list, such as `tags[1]`, belongs to the list's controls. */
export const fieldFor = ({ fields }: Page, name: string): PageField | undefined =>
  nameChain(name)
    .map((each) => fields.get(each))
    .findLast(Boolean);

/** Sorts issues by the field that can show them, and the rest by the name of the slot that will. */
export function sortIssues(
  page: Page,
  issues: readonly ShownIssue[],
  external: boolean,
): Map<PageField | string, ShownIssue[]> {
  const sorted = new Map<PageField | string, ShownIssue[]>();
  for (const issue of issues) {
    const name = toPageName(page, issue.name ?? '');
    const field = fieldFor(page, name);
    const model = name ? page.form.field(name) : undefined;
    const isMissing = !external && !field && model && !model.row && !model.fields[0];
    if (isMissing)
      console.warn(
        `The form can't be sent, as it has no control named "${name}". Add one, or make that field optional.`,
      );

    const place = field?.inputs[0] && !isOff(field) ? field : !field && page.slots.has(name) ? name : '';
    // At the top of the form, a message alone wouldn't say what it is about.
    const label = !place && (model?.label || (isMissing && name));
    const placed = label ? { ...issue, message: `${label}: ${issue.message}` } : issue;
    sorted.set(place, [...(sorted.get(place) ?? []), placed]);
  }
  return sorted;
}

function noticeFor(page: Page, name: string): MessageTarget {
  let notice = page.notices.get(name);
  if (!notice) {
    notice = { name, inputs: [] };
    adoptMessages(page, notice);
    page.notices.set(name, notice);
  }
  return notice;
}

const noticedMessages = ({ noticed }: Page, name: string): string[] =>
  noticed?.get(name)?.map(({ message }) => message) ?? [];

/** The issues that are shown for the form and its groups, and not beside a control. */
export const noticedIssues = (page: Page): ShownIssue[] =>
  [...(page.noticed ?? [])].flatMap(([place, own]) => (typeof place === 'string' ? own : []));

/** Lists at the top of the form the issues that have no other place, or none that can be seen. */
export function showTop(page: Page): void {
  if (askParts(page, 'showSummary')) return;
  const unseen = page.unseen.flatMap((field) =>
    field.holder ? field.issues.map(({ message }) => `${labelOf(field)}: ${message}`) : [],
  );
  showMessages(page, noticeFor(page, ''), [...noticedMessages(page, ''), ...unseen]);
}

/** Replaces the messages of groups and of the form with those among `sorted`. */
export function showNotices(page: Page, sorted?: Page['noticed']): void {
  page.noticed = sorted;
  for (const name of ['', ...page.slots.keys()]) if (!page.fields.get(name)?.inputs[0]) noticeFor(page, name);
  for (const notice of page.notices.values()) {
    // Taking them out first has a repeated failure announced again.
    showMessages(page, notice, []);
    if (notice.name) showMessages(page, notice, noticedMessages(page, notice.name));
  }
  showTop(page);
}
