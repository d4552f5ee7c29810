// Running the rules, and joining what they find with what the browser says of a control's attributes.
import { validateNowOrLater } from '../../forms/engine/validate.js';
import type { ShownIssue } from '../binding.js';
import { type Control, isCustom, nameChain, pathOf } from './controls.js';
import { messagesOf, paint } from './messages.js';
import { type Answer, askParts, type FieldSnapshot, type Page, type PageField, report } from './page.js';
import { entriesOf, isOff, liveData } from './values.js';

const validityFlags = [
  'badInput',
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
] as const;

/** Whether a number or date control holds text that it can't give as a value. */
export const isHalfTyped = ({ inputs }: PageField): boolean => inputs.some(({ validity }) => validity?.badInput);

/** Whether the browser would refuse to submit a control. */
export function isRefused(page: Page, control: Control): boolean {
  const isInvalid = isCustom(control) ? control.matches(':invalid') : control.willValidate && !control.validity.valid;
  return isInvalid && !askParts(page, 'excuses', control);
}

/** What the browser says of a control that it refuses. Emulated browsers and some custom elements have no wording. */
export const objectionTo = (control: Control): string => control.validationMessage || 'Check this value.';

/** Puts a message into the Constraint Validation API, or takes ours out. One that the page set itself stays. */
export function setValidity(field: PageField, message: string): void {
  for (const control of field.inputs) {
    // A control that the browser doesn't validate, such as a disabled one, hides its message.
    if (message || !control.willValidate || control.validationMessage === field.validity) {
      control.setCustomValidity?.(message);
    }
  }
  field.validity = message;
}

/** The browser's own objection to a field, from its controls' attributes. Its code is the `ValidityState` flag. */
function browserIssues(page: Page, field: PageField): ShownIssue[] {
  setValidity(field, '');
  const control = field.inputs.find((input) => isRefused(page, input));
  const excess = askParts(page, 'fieldExcess', field);
  field.browserMessage = control?.validationMessage ?? excess?.message ?? '';
  if (!control) return excess ? [excess] : [];

  const { name } = field;
  const code = validityFlags.find((flag) => control.validity?.[flag]) ?? 'customError';
  return [{ name, path: pathOf(name), code, message: objectionTo(control) }];
}

/** An issue in the words that visitors get. */
export const toReadable = (page: Page, issue: ShownIssue, field: PageField | undefined): ShownIssue =>
  askParts(page, 'reword', issue, field?.inputs[0]) ?? issue;

/** Notes what a field holds, and tells whether that differs from the last time. */
export function hasChanged(page: Page, field: PageField): boolean {
  const { name, controls } = field;
  const now = [name, isOff(field), isHalfTyped(field), ...controls, ...entriesOf(page, field).flat()] as const;
  const changed = differs(field, now);
  if (changed) field.snapshot = now;
  return changed;
}

/** Whether what was last noted of a field is other than `then`. */
export const differs = ({ snapshot }: PageField, then: FieldSnapshot | undefined): boolean =>
  snapshot?.length !== then?.length || !!then?.some((item, at) => item !== snapshot?.[at]);

/** Makes sure that no answer which a field is waiting for will be used. */
export function abandon(field: PageField): void {
  clearTimeout(field.timer);
  field.timer = field.awaited = undefined;
}

/** Gives a field the issues that its rules or a server found, together with what the browser says. */
export function settle(page: Page, field: PageField, issues: readonly ShownIssue[] = [], external = false): void {
  const own = browserIssues(page, field);
  // The rules took half-typed text for an empty field, so what they say of it is beside the point.
  const isBrowsers = page.options.validate !== false && !external && (!issues[0] || isHalfTyped(field));
  field.issues = (isBrowsers ? own : issues).map((issue) => toReadable(page, issue, field));
  field.external = external;
  if (!isBrowsers) setValidity(field, messagesOf(field.issues).join(' '));
  paint(page, field);
}

/** Runs a field's rules. With `later`, the asynchronous ones wait for a pause in typing. */
export function validateField(page: Page, field: PageField, later?: boolean): void {
  abandon(field);
  let issues: readonly ShownIssue[] | undefined;
  if (page.options.validate !== false && !isOff(field) && !isHalfTyped(field)) {
    const data = liveData(page, field);
    try {
      const answer = askParts(page, 'runRules', field, data, later) ?? page.form.validateField(field.name, data);
      // Without the part for slow rules, a promise is waited for on submit only.
      if (answer instanceof Promise) answer.catch((error) => report(page, error));
      else issues = answer;
    } catch (error) {
      report(page, error);
    }
  }
  settle(page, field, issues);
}

/** Validates again the fields whose rules read one of `names`, or listed a group that holds one. */
export function validateReaders(page: Page, names: string[]): void {
  page.edits += names.length;
  const touched = new Set(names.flatMap((name) => ['', ...nameChain(name)]));
  const stale = new Set([...touched].flatMap((name) => [...(page.readers.get(name) ?? [])]));
  for (const name of names) stale.delete(name);
  for (const name of stale) {
    const field = page.fields.get(name);
    if (field) validateField(page, field, true);
  }
}

/** Brings one field up to date after an edit, or after it was left, which also shows its issues. */
export function updateField(page: Page, field: PageField, left?: boolean): void {
  const changed = hasChanged(page, field);
  if (left || changed) field.shown = left || !!field.eager;
  if (changed || (left && field.timer)) validateField(page, field, !left);
  else if (left) paint(page, field);
  if (changed) validateReaders(page, [field.name]);
  if (left) askParts(page, 'onLeave', field);
}

/** The fields that pass a test, and the groups that hold no others: a disabled collection is not an emptied one. */
export function namesWhere({ fields }: Page, test: (field: PageField) => boolean): string[] {
  const namesOf = (passes: boolean) =>
    [...fields.values()].flatMap((field) => (test(field) === passes ? nameChain(field.name) : []));
  const others = new Set(namesOf(false));
  return namesOf(true).filter((name) => !others.has(name));
}

/** Validates the whole form, or with `only` the fields in that set. */
export function validateForm(page: Page, data: object, only?: Set<unknown>): Answer {
  const except = namesWhere(page, (field) => isOff(field) || only?.has(field) === false);
  const validate = page.parts.reduce<() => Answer>(
    (next, part) => () => part.validateForm?.(next, except) ?? next(),
    () => validateNowOrLater(page.form, data, { except }),
  );
  return validate();
}
