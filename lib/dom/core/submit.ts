import type { FormResult } from '../../forms/engine/form.js';
import type { ShownIssue } from '../binding.js';
import { swapAttribute } from './controls.js';
import { askParts, isBound, listen, type Page } from './page.js';
import { namesWhere, readSubmission } from './read-submission.js';
import { isOff } from './read-values.js';
import { failureOf, showResult, showServerIssues } from './show-issues.js';
import { refresh } from './track-fields.js';

type Button = HTMLButtonElement | null;

/** A button may have been removed meanwhile, and happy-dom gives the form itself when there was none. */
const ownButton = ({ element }: Page, button: HTMLElement | null): Button =>
  (button as Button)?.form === element ? (button as Button) : null;

/**
 * How long a native submit is taken to be under way, since no event says that it ended in a download or a 204. Only a
 * POST that is to replace this page gets long: a GET does no harm twice, and another window shows that the click took.
 */
function navigationTime({ dom }: Page, submitter: Button): number {
  const method = submitter?.formMethod || dom.method;
  const staysHere = /^(_self|_top|_parent)?$/.test(submitter?.formTarget || dom.target);
  return method === 'dialog' ? 0 : method === 'post' && staysHere ? 10_000 : 1000;
}

function isRepeat(page: Page, { submitter, timeStamp }: SubmitEvent): boolean {
  if (!page.sent) return false;
  const { event, edits } = page.sent;
  const isNavigating =
    !event.defaultPrevented && timeStamp - event.timeStamp < navigationTime(page, ownButton(page, submitter));
  return page.clicks > 1 || (isNavigating && edits === page.edits && submitter === event.submitter);
}

function fail(page: Page, error: unknown): void {
  const issues = (error as { issues?: ShownIssue[] } | undefined)?.issues;
  const hasIssues = Array.isArray(issues) && issues.length > 0;
  if (!hasIssues || !isBound(page)) page.report(error);
  if (!isBound(page)) return;
  refresh(page);
  showServerIssues(page, hasIssues ? issues : [failureOf(page)]);
}

/** Ignores submits until `promise` settles. `onValue` isn't called if the wait has been ended by then. */
function waitFor<Value>(page: Page, promise: PromiseLike<Value>, onValue?: (value: Value) => void): void {
  const unmark = swapAttribute(page.dom, 'data-submitting', isBound(page) ? '' : null);
  function end(): boolean {
    if (page.endWait !== end) return false;
    page.endWait = page.edited = undefined;
    unmark();
    return true;
  }
  page.endWait = end;
  page.edited = onValue ? undefined : new Map();
  promise.then(
    (value) => end() && onValue?.(value),
    (error) => {
      if (page.endWait === end) fail(page, error);
      else page.report(error);
      end();
    },
  );
}

/** Submits again once asynchronous rules have answered. */
function replayAfter(page: Page, answer: Promise<FormResult>, submitter: Button): void {
  const { edits } = page;
  // A browser ignores requestSubmit until this event is over, which a microtask may be too early for.
  const later = answer.then((result) => new Promise<FormResult>((resolve) => setTimeout(resolve, 0, result)));
  waitFor(page, later, (result) => {
    page.replay = { result, edits };
    page.dom.requestSubmit(ownButton(page, submitter) ?? undefined);
    page.replay = undefined;
  });
}

/** Whether a submit by this button is not validated. */
export const skipsRules = (page: Page, button: Button): boolean =>
  !!button && (button.hasAttribute('formnovalidate') || !!askParts(page, 'skipsRules', button));

/** Whether a submit may go on. */
function admit(page: Page, event: SubmitEvent): boolean {
  const { onSubmit, onRefused, validate = true } = page.options;
  const submitter = ownButton(page, event.submitter);
  const isSkipping = skipsRules(page, submitter);
  if (submitter?.formMethod === 'dialog' || (isSkipping && !submitter?.formMethod && page.dom.method === 'dialog')) {
    // This is a dialog's Cancel, which also calls off a submit that waits for the rules.
    if (!page.edited) page.endWait?.();
    return true;
  }
  refresh(page);
  if (page.endWait || isRepeat(page, event)) return false;
  page.sent = undefined;
  const { edits, replay } = page;
  const validated = validate && !isSkipping;

  if (validated || onSubmit) {
    const submission = readSubmission(page, submitter);
    const result = replay?.edits === edits ? replay.result : page.validate(submission.data, namesWhere(page, isOff));
    if (result instanceof Promise) {
      replayAfter(page, result, submitter);
      return false;
    }
    if (!validated) showServerIssues(page, []);
    const issues = validated ? showResult(page, result.issues, [...page.dom.elements]) : [];
    if (issues[0]) {
      onRefused?.(issues);
      return false;
    }
    // A page that now empties its fields for the next entry must not be told that they are required.
    for (const field of page.fields.values()) field.eager &&= !!field.issues[0];
    if (onSubmit) {
      event.preventDefault();
      const outcome = onSubmit(result.values, { ...submission, submitter, validated }) as PromiseLike<unknown>;
      if (typeof outcome?.then === 'function') waitFor(page, outcome);
    }
  }
  page.sent = { event, edits };
  return true;
}

/** Validates a submit, and stops it unless it may go on. Returns whether it may. */
export function guardSubmit(page: Page, event: SubmitEvent): boolean {
  try {
    if (admit(page, event)) return true;
  } catch (error) {
    fail(page, error);
  }
  // As with the browser's own validation, later listeners never learn of a submit that was refused.
  event.preventDefault();
  event.stopImmediatePropagation();
  return false;
}

/** Takes charge of a form's submits. */
export function guardSubmits(page: Page): void {
  const { element, dom } = page;
  listen(page, ['submit'], (event) => {
    if (event.target === element && !askParts(page, 'defersSubmit', event)) guardSubmit(page, event);
  });
  // A reset calls off a submit that waits for the rules, but what onSubmit has begun can't be called back.
  listen(page, ['reset'], ({ target }) => target === element && !page.edited && page.endWait?.());
  // The Back button brings the page back just as it was left, or loads it anew and refills it without an event.
  function comeBack(): void {
    page.edits++;
    refresh(page);
  }
  listen(page, ['pageshow'], comeBack, { on: dom.ownerDocument.defaultView ?? undefined });
  page.cleanups.push(swapAttribute(dom, 'novalidate', ''), () => page.endWait?.());
}
