import type { ShownIssue } from './binding.js';
import { createDisplay } from './display.js';
import { abandon, createJudge } from './judge.js';
import { adoptMessages } from './messages.js';
import { reachOf, watchedAttributes } from './mutations.js';
import { isBound, noteEdit, type Page, scanFields, scanSlots } from './page.js';
import type { PageField } from './page-field.js';
import { differs, hasChanged, isRefused } from './validity.js';
import { recoverDate } from './write-values.js';

/** Keeps every field of a form judged as controls come, go and are reset. */
export function trackFields(page: Page) {
  const display = createDisplay(page);
  const { judge, settle, judgeReaders, update } = createJudge(page, display);
  const failure = { name: '', message: page.options.failureMessage ?? 'The form could not be sent. Try again.' };
  let reset: Event | undefined;
  let resetTimer: ReturnType<typeof setTimeout> | undefined;

  function release(field: PageField): void {
    abandon(field);
    display.erase(field);
  }

  /** Looks at the whole form again. */
  function scan(): void {
    const before = page.fields;
    scanFields(page);
    const { fields } = page;
    for (const field of before.values()) if (fields.get(field.name) !== field) release(field);
    scanSlots(page);
    const gone = [...before.keys()].filter((name) => !fields.has(name));
    review(fields.values(), gone);
  }

  /** Judges those of `fields` that are new or that a script has changed, and the fields that depend on them. */
  function review(fields: Iterable<PageField>, changed: string[]): void {
    for (const field of fields) {
      if (field.composing) continue;
      const { name, snapshot, browserMessage } = field;
      if (!snapshot?.[0]) recoverDate(field);
      // A renumbered row is no longer the one that the server knows by its name.
      else if (snapshot[0] !== name) noteEdit(page, field);
      const messages = snapshot || !field.inputs[0] ? [] : adoptMessages(field, page.slots.get(name));
      if (hasChanged(field)) {
        changed.push(name);
        field.shown = field.eager || !!messages[0];
        const adopted = messages.map((message) => ({ name, message }));
        if (adopted[0]) settle(field, adopted, true);
        else judge(field, true);
      } else if (!field.external && (field.issues[0] ? browserMessage : field.inputs.some(isRefused))) {
        // An attribute such as `required` may have come or gone.
        judge(field, true);
      }
    }
    judgeReaders(changed);
  }

  const observer = new MutationObserver((records) => catchUp(false, records));

  /** Takes in what has happened to the page but hasn't been heard of yet. `mustScan` also finds silent changes. */
  function catchUp(mustScan?: boolean, records = observer.takeRecords()): void {
    if (!isBound(page)) return;
    // A reset event comes before the values are put back, and may still be cancelled.
    const wasReset = reset && !reset.eventPhase && !reset.defaultPrevented;
    if (wasReset) {
      reset = undefined;
      display.showNotices();
      for (const field of page.fields.values()) {
        field.shown = field.eager = field.composing = false;
        field.snapshot = [];
      }
    }
    const reach = new Set(records.map((record) => reachOf(page, record)));
    reach.delete(false);
    if (wasReset || mustScan || reach.has(true)) scan();
    else review(reach as Set<PageField>, []);
  }

  /** Shows a set of issues: the whole form's verdict, or with `external` those that were handed in. */
  function show(issues: readonly ShownIssue[], external: boolean): void {
    const sorted = display.sort(issues);
    // What a server says of a value that has been edited since is no longer true.
    for (const [field, sent] of page.edited ?? []) if (differs(field, sent)) sorted.delete(field);
    if (issues[0] && !sorted.size) sorted.set('', [failure]);
    for (const field of page.fields.values()) {
      const own = sorted.get(field);
      if (own || !external) {
        abandon(field);
        field.shown = true;
        settle(field, own, external);
      } else if (field.external) judge(field);
    }
    const notices = display.showNotices(sorted);
    if (issues[0] || !external) display.focusFirst(notices);
  }

  observer.observe(page.root === page.dom ? page.element : page.root, {
    subtree: true,
    childList: true,
    attributeFilter: watchedAttributes.split(' '),
  });
  page.listen(['reset'], (event) => {
    if (event.target !== page.element) return;
    reset = event;
    // The microtask serves a script's reset. After a click it comes too early, and the timer serves.
    queueMicrotask(catchUp);
    clearTimeout(resetTimer);
    resetTimer = setTimeout(catchUp);
  });
  page.cleanups.push(() => {
    observer.disconnect();
    clearTimeout(resetTimer);
    page.fields.forEach(release);
    page.fields.clear();
  });
  return { refresh: () => catchUp(true), catchUp, update, show, failure, showNotices: display.showNotices };
}

/** What `trackFields` returns. */
export type Fields = ReturnType<typeof trackFields>;
