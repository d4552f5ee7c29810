// Deciding whether a submit goes on, waits or is refused.
import type { FormResult } from '../../forms/engine/form.js';
import type { ShownIssue } from '../binding.js';
import { type Control, swapAttribute, unshadowed } from './controls.js';
import {
  askParts,
  type Button,
  controlsOf,
  documentOf,
  isBound,
  listen,
  type Page,
  refresh,
  report,
  rootOf,
} from './page.js';
import { failureOf, showResult, showServerIssues } from './show-issues.js';
import { validateForm } from './validate.js';
import { readSubmission } from './values.js';

/**
 * Lets a part look at a submit before the page's handlers have had it. It is given the issues, and returns those to
 * refuse the submit with, or undefined to let it go on with nothing shown and nothing sent.
 */
export type Preview = (issues: readonly ShownIssue[], controls: Control[]) => readonly ShownIssue[] | undefined;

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
  if (!page.submits.sent) return false;
  const { event, edits } = page.submits.sent;
  const isNavigating =
    !event.defaultPrevented && timeStamp - event.timeStamp < navigationTime(page, ownButton(page, submitter));
  return (page.press?.clicks ?? 0) > 1 || (isNavigating && edits === page.edits && submitter === event.submitter);
}

function fail(page: Page, error: unknown): void {
  const issues = (error as { issues?: ShownIssue[] } | undefined)?.issues;
  const hasIssues = Array.isArray(issues) && issues.length > 0;
  if (!hasIssues || !isBound(page)) report(page, error);
  if (!isBound(page)) return;
  refresh(page);
  showServerIssues(page, hasIssues ? issues : [failureOf(page)]);
}

/** Ignores submits until `promise` settles. `onValue` isn't called if the wait has been ended by then. */
function waitFor<Value>(page: Page, promise: PromiseLike<Value>, onValue?: (value: Value) => void): void {
  const unmark = swapAttribute(page.dom, 'data-submitting', isBound(page) ? '' : null);
  const { submits } = page;
  function end(): boolean {
    if (submits.endWait !== end) return false;
    submits.endWait = submits.edited = undefined;
    unmark();
    return true;
  }
  submits.endWait = end;
  submits.edited = onValue ? undefined : new Map();
  promise.then(
    (value) => end() && onValue?.(value),
    (error) => {
      if (submits.endWait === end) fail(page, error);
      else report(page, error);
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
    page.submits.replay = { result, edits };
    page.dom.requestSubmit(ownButton(page, submitter) ?? undefined);
    page.submits.replay = undefined;
  });
}

/** Whether a submit by this button is not validated. */
export const skipsRules = (page: Page, button: Button): boolean =>
  !!button && (button.hasAttribute('formnovalidate') || !!askParts(page, 'skipsRules', button));

/** Shows what is wrong, if anything is, and tells `onRefused`. Returns whether something is. */
export function refuse(page: Page, issues: readonly ShownIssue[], controls: Control[]): boolean {
  const found = showResult(page, issues, controls);
  if (found[0]) page.options.onRefused?.(found);
  return !!found[0];
}

/** Whether a submit may go on. */
function admit(page: Page, event: SubmitEvent, preview: Preview | undefined): boolean {
  const { submits, options } = page;
  const { onSubmit, validate = true } = options;
  const submitter = ownButton(page, event.submitter);
  const isSkipping = skipsRules(page, submitter);
  if (submitter?.formMethod === 'dialog' || (isSkipping && !submitter?.formMethod && page.dom.method === 'dialog')) {
    // This is a dialog's Cancel, which also calls off a submit that waits for the rules.
    if (!submits.edited) submits.endWait?.();
    return true;
  }
  refresh(page);
  if (submits.endWait || isRepeat(page, event)) return false;
  submits.sent = undefined;
  const { edits } = page;
  const { replay } = submits;
  const validated = validate && !isSkipping;

  const submission = (validated || onSubmit) && readSubmission(page, submitter);
  const result = submission && (replay?.edits === edits ? replay.result : validateForm(page, submission.data));
  if (result instanceof Promise) {
    replayAfter(page, result, submitter);
    return false;
  }
  const controls = controlsOf(page).filter(
    (control) => validated || (validate && askParts(page, 'holdsBack', control, submitter as HTMLButtonElement)),
  );
  const excess = askParts(page, 'formExcess', submitter, validated) ?? [];
  const found = [validated && result ? result.issues : [], excess].flat();
  const issues = preview ? preview(found, controls) : found;
  if (!issues) return true;
  if (!validated && onSubmit) showServerIssues(page, []);
  if ((validated || issues[0] || controls[0]) && refuse(page, issues, controls)) return false;
  if (preview) return true;

  // A page that now empties its fields for the next entry must not be told that they are required.
  for (const field of page.fields.values()) field.eager &&= !!field.issues[0];
  askParts(page, 'onSent');
  if (onSubmit && submission && result) {
    event.preventDefault();
    const outcome = onSubmit(result.values, { ...submission, submitter, validated }) as PromiseLike<unknown>;
    if (typeof outcome?.then === 'function') waitFor(page, outcome);
  }
  submits.sent = { event, edits };
  return true;
}

/** Validates a submit, and stops it unless it may go on. Returns whether it may. */
export function guardSubmit(page: Page, event: SubmitEvent, preview?: Preview): boolean {
  try {
    if (admit(page, event, preview)) return true;
  } catch (error) {
    fail(page, error);
  }
  // As with the browser's own validation, later listeners never learn of a submit that was refused.
  event.preventDefault();
  event.stopImmediatePropagation();
  return false;
}

/** Listens on the window, and so ahead of even the document's capturing listeners, unless the form is in a shadow root. */
export const listenToSubmits = (page: Page, listener: (event: SubmitEvent) => void): void =>
  listen(page, ['submit'], listener, { on: unshadowed(rootOf(page) as Document).defaultView });

/** Takes charge of a form's submits. */
export function guardSubmits(page: Page): void {
  const { element, submits } = page;
  listenToSubmits(page, (event) => {
    if (event.target === element && !askParts(page, 'defersSubmit', event)) guardSubmit(page, event);
  });
  // A reset calls off a submit that waits for the rules, but what onSubmit has begun can't be called back.
  listen(page, ['reset'], ({ target }) => target === element && !submits.edited && submits.endWait?.());
  // The Back button brings the page back just as it was left, or loads it anew and refills it without an event.
  function comeBack(): void {
    page.edits++;
    refresh(page);
  }
  listen(page, ['pageshow'], comeBack, { on: documentOf(page).defaultView });
  page.cleanups.push(() => submits.endWait?.());
}
