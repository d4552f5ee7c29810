// A page's own submit handlers are of two kinds, which can't be told apart. Some send the form, and must not run for an
// invalid one. Others fill a field, as an editor does, and must run before that field is judged.
import { validateQuickly } from '../../../forms/engine/validate.js';
import type { ShownIssue } from '../../binding.js';
import { type Control, isButton, unshadowed } from '../../core/controls.js';
import {
  type Answer,
  askParts,
  type Button,
  controlsOf,
  fieldFor,
  findField,
  type Hooks,
  isBound,
  isInForm,
  listen,
  type Page,
  type PageField,
  refresh,
} from '../../core/page.js';
import { isVisible } from '../../core/reveal.js';
import { guardSubmit, type Preview, skipsRules } from '../../core/submit.js';
import { isRefused, updateField } from '../../core/validate.js';
import { liveData } from '../../core/values.js';
import { listenToJQuery } from '../page-scripts.js';

/** Calls `then` when an event has reached the last listener that it will reach, before the browser acts on it. */
function afterListeners(event: Event, then: () => void): void {
  const path = event.composedPath();
  const done = new AbortController();
  function listener(heard: Event): void {
    const isLast = event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1);
    if (heard !== event || !isLast) return;
    done.abort();
    then();
  }
  // Added now, each comes after those that the page has on the same element.
  for (const target of path) unshadowed(target).addEventListener(event.type, listener, { signal: done.signal });
  setTimeout(() => done.abort());
}

/** Whether the browser alone would stop a submit for this control, whatever the rules say of it. */
export function failsInBrowser(page: Page, control: Control): boolean {
  const field = findField(page, control);
  return field?.validity ? !!field.browserMessage : isRefused(page, control);
}

/** Whether the page itself, and not a server, objects to a field that a person fills in. */
export const isInvalid = ({ issues, external, inputs }: PageField): boolean => !!issues[0] && !external && !!inputs[0];

/** Whether a text control is rendered where nobody can type in it: off the page, shrunk to a dot, or transparent. */
function isTuckedAway(control: Control): boolean {
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = control;
  if (!/^text/.test(control.type) || !offsetWidth) return false;
  const isOffPage = offsetLeft + offsetWidth < 0 || offsetTop + offsetHeight < 0;
  return isOffPage || offsetHeight < 10 || getComputedStyle(control).opacity === '0';
}

/** Whether a field is kept out of sight, as an editor keeps its own. A closed tab hides what is around a control too. */
export function isConcealed(page: Page, { inputs: [control] }: PageField): boolean {
  if (!control || isTuckedAway(control)) return true;
  if (control.localName === 'select' || isVisible(page, control)) return false;
  return control.localName === 'textarea' || isVisible(page, control.parentElement);
}

/** Whether a field would pass without the spaces and signs that an input mask takes out on submit. */
function looksMasked(page: Page, field: PageField): boolean {
  const { value = '', type } = field.inputs[0] ?? {};
  const bare = value.replace(/[^\p{L}\d]/gu, '');
  if (!/text$|tel/.test(`${type}`) || bare === value || !/^\d+$/.test(bare)) return false;
  const { issues } = validateQuickly(page.form, field.name, liveData(page, field, bare));
  return Array.isArray(issues) && !issues[0];
}

/**
 * Validates a submit around the page's own handlers. One with an error that only the person can mend never reaches
 * them, unless `areAlwaysFirst`. Any other is validated after them, or when one of them starts a request.
 */
export function pageHandlers(page: Page, areAlwaysFirst: boolean, keepsAttributes: boolean): Partial<Hooks> {
  const { submits } = page;
  /** The fields that a handler has been seen to change. */
  const filledBefore = new WeakSet<PageField>();
  let enabledButtons: Control[] = [];
  /** Whether the handlers have had the submit that is waiting for a rule. */
  let haveRun = false;
  /** Whether this is a submit that the browser would not have validated. */
  let isScripted = false;
  /** The submit that the handlers have, with what the rules said before them. That holds until something is edited. */
  let current: { event: Event; edits?: number; answer?: Answer } | undefined;

  function noteButtons(): void {
    const images = page.dom.querySelectorAll<Control>('[type=image]');
    enabledButtons = [...controlsOf(page), ...images].filter((button) => isButton(button) && !button.disabled);
  }

  /** A handler that disabled the buttons against a second click expects the page to be replaced. */
  function giveButtonsBack(): void {
    for (const button of enabledButtons) button.disabled = false;
  }

  function guard(event: SubmitEvent): void {
    haveRun = true;
    if (!guardSubmit(page, event)) giveButtonsBack();
  }

  /**
   * A list box may have all of its options selected on submit, and a read-only control is a script's to fill. An editor
   * may leave its textarea in view.
   */
  const mayBeFilled = (field: PageField | undefined): boolean =>
    !!field &&
    (filledBefore.has(field) ||
      isConcealed(page, field) ||
      !!field.inputs[0]?.matches('select[multiple],[readonly]') ||
      (field.inputs[0]?.localName === 'textarea' && !!page.dom.querySelector('[contenteditable]')) ||
      looksMasked(page, field));

  const preview: Preview = (issues, controls) => {
    const fieldOf = ({ name }: ShownIssue) => fieldFor(page, name);
    const isEditors = (control: Control) =>
      control.localName === 'textarea' && !isVisible(page, control) && isVisible(page, control.parentElement);
    const isSure =
      issues.some((issue) => !mayBeFilled(fieldOf(issue))) ||
      controls.some((control) => failsInBrowser(page, control) && !isEditors(control)) ||
      controls.some((control) => control.files && findField(page, control)?.browserMessage);
    if (!isSure) {
      if (controls[0])
        askParts(
          page,
          'beforeHandlers',
          issues.flatMap((issue) => fieldOf(issue) ?? []),
        );
      return undefined;
    }
    return issues.filter((issue) => !askParts(page, 'isUnread', fieldOf(issue)));
  };

  noteButtons();
  // jQuery tells of its submit only afterwards, so the buttons are noted at the click or key that leads to it.
  listen(page, ['click', 'keydown'], ({ type, key }: Partial<KeyboardEvent>) => {
    if (type === 'click' || key === 'Enter') noteButtons();
  });
  listenToJQuery(page, 'submit', (trigger) => {
    if (trigger.target !== page.element || trigger.isDefaultPrevented()) return;
    const event = Object.assign(new Event('submit', { cancelable: true }), { submitter: null });
    isScripted = !keepsAttributes;
    guard(event);
    isScripted = false;
    if (event.defaultPrevented) trigger.preventDefault();
  });

  return {
    validateForm(next) {
      if (!current?.event.eventPhase) return next();
      if (current.edits !== page.edits) Object.assign(current, { edits: page.edits, answer: next() });
      return current.answer as Answer;
    },
    onStopped: giveButtonsBack,
    excuses: ({ validity }) => (isScripted && !validity?.badInput) || undefined,
    defersSubmit(event) {
      if (submits.replay && haveRun) {
        event.stopImmediatePropagation();
        return undefined;
      }
      if (!submits.endWait) haveRun = false;
      current = { event };
      if (!areAlwaysFirst && !guardSubmit(page, event, preview)) return true;
      noteButtons();
      refresh(page);
      const before = [...page.fields.values()].map((field) => ({ field, ...field }));
      afterListeners(event, () => {
        if (!isBound(page)) return;
        if (!event.defaultPrevented) {
          guard(event);
          for (const { field, snapshot } of before) if (field.snapshot !== snapshot) filledBefore.add(field);
          return;
        }
        // The page sends the form itself, or has called it off. What was wrong and still is can be shown even so.
        if (skipsRules(page, event.submitter as Button)) return;
        const invalid = before.filter(({ field, issues }) => issues[0] && isInForm(page, field));
        for (const { field } of invalid) updateField(page, field, true);
        if (!invalid.some(({ field }) => field.issues[0])) askParts(page, 'onSent');
      });
      return true;
    },
  };
}
