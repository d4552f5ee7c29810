import { adoptMessages, eraseMessages } from './messages.js';
import { reachOf, watchedAttributes } from './mutations.js';
import { showNotices, showTop } from './notices.js';
import { askParts, isBound, listen, noteEdit, type Page } from './page.js';
import type { PageField } from './page-field.js';
import { scanFields, scanSlots } from './scan.js';
import { abandon, settle, validateField, validateReaders } from './validate-field.js';
import { hasChanged, isRefused, setValidity } from './validity.js';

/** Takes the marks of a field out of the page. */
function release(page: Page, field: PageField): void {
  abandon(field);
  page.unpainted.delete(field);
  setValidity(field, '');
  eraseMessages(field);
  field.holder = undefined;
  askParts(page, 'onRelease', field);
}

/** Validates those of `fields` that are new or that a script has changed, and the fields that depend on them. */
function review(page: Page, fields: Iterable<PageField>, changed: string[] = []): void {
  for (const field of fields) {
    if (field.composing) continue;
    const { name, snapshot, browserMessage } = field;
    if (!snapshot) askParts(page, 'onFresh', field);
    // A renumbered row is no longer the one that the server knows by its name.
    else if (snapshot.name !== name) noteEdit(page, field);
    const isNew = field.shown === undefined;
    const messages = isNew && field.inputs[0] ? adoptMessages(page, field) : [];
    if (hasChanged(page, field)) {
      changed.push(name);
      field.shown = field.eager || !!messages[0];
      const adopted = messages.map((message) => ({ name, message }));
      if (adopted[0]) settle(page, field, adopted, true);
      else validateField(page, field, true);
    } else if (
      !field.external &&
      (field.issues[0] ? browserMessage : field.inputs.some((input) => isRefused(page, input)))
    ) {
      // An attribute such as `required` may have come or gone.
      validateField(page, field, true);
    }
  }
  validateReaders(page, changed);
}

function scan(page: Page): void {
  const before = page.fields;
  scanFields(page);
  const { fields } = page;
  for (const field of before.values()) if (fields.get(field.name) !== field) release(page, field);
  scanSlots(page);
  const gone = [...before.keys()].filter((name) => !fields.has(name));
  review(page, fields.values(), gone);
  if (gone[0] && page.unseen[0]) showTop(page);
}

/** Takes in the changes to the page that the observer has noted. `mustScan` also finds those that leave no record. */
export function catchUp(page: Page, mustScan?: boolean, records = page.observer?.takeRecords() ?? []): void {
  if (!isBound(page)) return;
  const { reset } = page;
  // A reset event comes before the values are put back, and may still be cancelled.
  const wasReset = reset && !reset.eventPhase && !reset.defaultPrevented;
  if (wasReset) {
    page.reset = undefined;
    showNotices(page);
    for (const field of page.fields.values()) {
      field.shown = field.eager = field.composing = false;
      field.snapshot = undefined;
    }
  }
  const reach = new Set(records.map((record) => reachOf(page, record)));
  reach.delete(false);
  if (wasReset || mustScan || reach.has(true)) scan(page);
  else review(page, reach as Set<PageField>);
}

/** Looks at the whole form again. */
export const refresh = (page: Page): void => catchUp(page, true);

/** Keeps every field of a form validated as controls come, go and are reset. */
export function trackFields(page: Page): void {
  const observer = new MutationObserver((records) => catchUp(page, false, records));
  page.observer = observer;
  observer.observe(page.root === page.dom ? page.element : page.root, {
    subtree: true,
    childList: true,
    attributeFilter: watchedAttributes,
  });

  let resetTimer: ReturnType<typeof setTimeout> | undefined;
  listen(page, ['reset'], (event) => {
    if (event.target !== page.element) return;
    page.reset = event;
    // The microtask serves a script's reset. After a click it comes too early, and the timer serves.
    queueMicrotask(() => catchUp(page));
    clearTimeout(resetTimer);
    resetTimer = setTimeout(catchUp, 0, page);
  });
  page.cleanups.push(() => {
    observer.disconnect();
    clearTimeout(resetTimer);
    for (const field of page.fields.values()) release(page, field);
    page.fields.clear();
    page.notices.forEach(eraseMessages);
  });
}
