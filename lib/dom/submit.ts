import { fromFormData } from '../form-data/from-form-data.js';
import type { FormResult } from '../forms/form.js';
import { judgeForm } from '../forms/judge-form.js';
import type { ShownIssue, Submission } from './binding.js';
import { nameChain, swapAttribute } from './controls.js';
import type { Fields } from './fields.js';
import { isBound, type Page } from './page.js';
import { isOff, rewriteEntries } from './read-values.js';

/**
 * How long a native submit is taken to be under way, since no event says that it ended in a download or a 204. Only a
 * POST that is to replace this page gets long: a GET does no harm twice, and another window shows that the click took.
 */
function navigationTime(form: HTMLFormElement, submitter: HTMLButtonElement | null): number {
  const method = submitter?.formMethod || form.method;
  const staysHere = /^(_self|_top|_parent)?$/.test(submitter?.formTarget || form.target);
  return method === 'dialog' ? 0 : method === 'post' && staysHere ? 10_000 : 1000;
}

/** The disabled fields, and the groups that hold no others: a disabled collection must not pass for an emptied one. */
function disabledNames({ fields }: Page): string[] {
  const namesOf = (off: boolean) =>
    [...fields.values()].flatMap((field) => (isOff(field) === off ? nameChain(field.name) : []));
  const enabled = new Set(namesOf(false));
  return namesOf(true).filter((name) => !enabled.has(name));
}

/** Takes charge of a form's submits. Returns the function that reads what it would send. */
export function guardSubmits(page: Page, fields: Fields): (submitter?: HTMLElement | null) => Submission {
  const { element, dom, options } = page;
  const { onSubmit, validate = true } = options;
  /** Ends the wait for the rules or for `onSubmit`, while there is one. */
  let finish: (() => void) | undefined;
  /** The verdict that a replayed submit was waiting for, and the count of edits that it holds for. */
  let replay: [result: FormResult<unknown>, edits: number] | undefined;
  /** The last submit that went through, and the count of edits then. */
  let sent: [event: SubmitEvent, edits: number] | undefined;
  let isRewritten = false;

  // A button may have been removed meanwhile, and happy-dom gives the form itself when there was none.
  const ownButton = (button: HTMLElement | null) =>
    (button as HTMLButtonElement)?.form === element ? (button as HTMLButtonElement) : null;

  function read(submitter?: HTMLElement | null): Submission {
    fields.catchUp();
    isRewritten = false;
    const formData = new FormData(element, submitter);
    // Emulated browsers fire no formdata event.
    if (!isRewritten) rewriteEntries(formData, page.fields);
    return { formData, data: fromFormData(formData, { maxPairs: Infinity }) };
  }

  function fail(error: unknown): void {
    const issues = (error as { issues?: ShownIssue[] } | undefined)?.issues;
    const hasIssues = Array.isArray(issues) && issues.length > 0;
    if (!hasIssues || !isBound(page)) page.report(error);
    if (!isBound(page)) return;
    fields.refresh();
    fields.show(hasIssues ? issues : [fields.failure], true);
  }

  /** Ignores submits until `promise` settles. `onValue` isn't called if the wait has been ended by then. */
  function waitFor<Value>(promise: PromiseLike<Value>, onValue?: (value: Value) => void): void {
    const unmark = swapAttribute(dom, 'data-submitting', isBound(page) ? '' : null);
    function end(): boolean {
      if (finish !== end) return false;
      finish = page.edited = undefined;
      unmark();
      return true;
    }
    finish = end;
    page.edited = onValue ? undefined : new Map();
    promise.then(
      (value) => end() && onValue?.(value),
      (error) => {
        if (finish === end) fail(error);
        else page.report(error);
        end();
      },
    );
  }

  function isRepeat({ submitter, timeStamp }: SubmitEvent): boolean {
    if (!sent) return false;
    const [last, edits] = sent;
    const isNavigating =
      !last.defaultPrevented && timeStamp - last.timeStamp < navigationTime(dom, ownButton(submitter));
    const isSame = edits === page.edits && submitter === last.submitter;
    return page.clicks > 1 || (isNavigating && isSame);
  }

  /** Whether a submit may go on to the page's own listeners. */
  function admit(event: SubmitEvent): boolean {
    const submitter = ownButton(event.submitter);
    const validated = validate && !submitter?.hasAttribute('formnovalidate');
    fields.refresh();
    if (finish || isRepeat(event)) return false;
    sent = undefined;
    const { edits } = page;

    if (validated || onSubmit) {
      const submission = read(submitter);
      const except = disabledNames(page);
      const result = replay?.[1] === edits ? replay[0] : judgeForm(page.form, submission.data, { except });
      if (result instanceof Promise) {
        // A browser ignores requestSubmit until this event is over, which a microtask may be too early for.
        const later = result.then((value) => new Promise<typeof value>((resolve) => setTimeout(resolve, 0, value)));
        waitFor(later, (value) => {
          replay = [value, edits];
          dom.requestSubmit(ownButton(submitter) ?? undefined);
          replay = undefined;
        });
        return false;
      }
      fields.show(validated ? result.issues : [], !validated);
      const hasError = result.issues[0] || [...page.fields.values()].some(({ issues }) => issues[0]);
      // What is left for the browser to report are the controls that have no name, and custom elements.
      if (validated && (hasError || !dom.reportValidity())) return false;
      // A page that now empties its fields for the next entry must not be told that they are required.
      for (const field of page.fields.values()) field.eager &&= !!field.issues[0];
      if (onSubmit) {
        event.preventDefault();
        const outcome = onSubmit(result.values, { ...submission, submitter, validated }) as PromiseLike<unknown>;
        if (typeof outcome?.then === 'function') waitFor(outcome);
      }
    }
    sent = [event, edits];
    return true;
  }

  page.listen(['submit'], (event) => {
    if (event.target !== element) return;
    try {
      if (admit(event)) return;
    } catch (error) {
      fail(error);
    }
    // As with the browser's own validation, the page never hears of a submit that was refused.
    event.preventDefault();
    event.stopImmediatePropagation();
  });
  page.listen(['formdata'], ({ target, formData }) => {
    if (target !== element) return;
    fields.catchUp();
    rewriteEntries(formData, page.fields);
    isRewritten = true;
  });
  // A reset calls off a submit that waits for the rules, but what onSubmit has begun can't be called back.
  page.listen(['reset'], ({ target }) => target === element && !page.edited && finish?.());
  // The Back button brings the page back just as it was left, or loads it anew and refills it without an event.
  function comeBack(): void {
    page.edits++;
    fields.refresh();
  }
  page.listen(['pageshow'], comeBack, dom.ownerDocument.defaultView ?? undefined);
  page.cleanups.push(swapAttribute(dom, 'novalidate', ''), () => finish?.());
  return read;
}
