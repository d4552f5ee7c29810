import type { ShownIssue } from './binding.js';
import { unshadowed } from './controls.js';
import { createDisplay } from './display.js';
import { abandon, createJudge } from './judge.js';
import { adoptMessages } from './messages.js';
import { type Page, scanFields, scanSlots } from './page.js';
import type { PageField } from './page-field.js';

const watchedAttributes = 'name form type disabled readonly required pattern min max step minlength maxlength';
const watchedElements = 'input,select,textarea,option';

/** Whether a change to the page may bear on a form, as a message of ours coming or going doesn't. */
function concernsControls({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const nodes = (type === 'attributes' ? [target] : [...addedNodes, ...removedNodes]) as Element[];
  return nodes.map(unshadowed).some((node) => node.matches?.(watchedElements) || node.querySelector?.(watchedElements));
}

/** Keeps every field of a form judged as controls come, go and are reset. */
export function trackFields(page: Page) {
  const display = createDisplay(page);
  const { judge, settle, judgeReaders, hasChanged, update } = createJudge(page, display);
  let reset: Event | undefined;
  let resetTimer: ReturnType<typeof setTimeout> | undefined;

  function release(field: PageField): void {
    abandon(field);
    display.erase(field);
  }

  /** Looks at the whole form again, and judges what is new or has changed. */
  function scan(): void {
    const before = new Map(page.fields);
    scanFields(page);
    scanSlots(page);
    const { fields } = page;
    const changed = [...before.keys()].filter((name) => !fields.has(name));
    for (const field of before.values()) if (fields.get(field.name) !== field) release(field);

    for (const field of fields.values()) {
      const { name, snapshot, browserMessage } = field;
      const messages = snapshot || !field.inputs[0] ? [] : adoptMessages(field, page.slots.get(name));
      if (hasChanged(field)) {
        changed.push(name);
        field.shown ||= !!messages[0];
        const adopted = messages.map((message) => ({ name, message }));
        if (adopted[0]) settle(field, adopted, true);
        else judge(field, true);
      } else if (!field.foreign && (field.issues[0] ? browserMessage : !field.inputs.every(isValid))) {
        // An attribute such as `required` may have come or gone.
        judge(field, true);
      }
    }
    judgeReaders(changed);
  }

  const observer = new MutationObserver((records) => catchUp(records.some(concernsControls)));

  /** Takes in what has happened to the page but hasn't been heard of yet. `mustScan` also finds silent changes. */
  function catchUp(mustScan?: boolean): void {
    // A reset event comes before the values are put back, and may still be cancelled.
    const wasReset = reset && !reset.eventPhase && !reset.defaultPrevented;
    if (wasReset) {
      reset = undefined;
      display.showNotices();
      for (const field of page.fields.values()) {
        field.shown = field.eager = false;
        field.snapshot = [];
      }
    }
    if (observer.takeRecords().some(concernsControls) || wasReset || mustScan) scan();
  }

  /** Shows a set of issues: the whole form's verdict, or with `foreign` those that were handed in. */
  function show(issues: readonly ShownIssue[], foreign: boolean): void {
    const sorted = display.sort(issues);
    for (const field of page.fields.values()) {
      const own = sorted.get(field);
      if (own || !foreign) {
        abandon(field);
        field.shown = true;
        settle(field, own, foreign);
      } else if (field.foreign) judge(field);
    }
    const notices = display.showNotices(sorted);
    if (issues[0] || !foreign) display.focusFirst(notices);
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
    reset = undefined;
    page.fields.forEach(release);
    page.fields.clear();
  });
  return { refresh: () => catchUp(true), catchUp, update, show, showNotices: display.showNotices };
}

const isValid = ({ willValidate, validity }: HTMLInputElement): boolean => !willValidate || validity.valid;

/** What `trackFields` returns. */
export type Fields = ReturnType<typeof trackFields>;
